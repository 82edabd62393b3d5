' With --defer-errors a fault waits until it is reached, and can be survived like any error.
REM @options --defer-errors
If MM.Device$ <> "DOS" Then SetPin 1, 8
On Error Skip
Print 1 +* 2
Print MM.ErrNo
REM @output  2
On Error Skip
x = "text"
Print MM.ErrNo
REM @output  13
If 0 Then GoTo nowhere
Inc x
REM @error deferred.bas:13: error: INC belongs to a later version of MMBasic than 5.04 for DOS
REM @error     Inc x
REM @warning deferred.bas:3:29: warning: SETPIN needs the hardware of a Micromite or its kin, and is not in MMBasic for DOS
REM @warning   If MM.Device$ <> "DOS" Then SetPin 1, 8
REM @warning                               ^~~~~~
REM @warning deferred.bas:5:10: warning: expected an expression, not '*'
REM @warning   Print 1 +* 2
REM @warning            ^
REM @warning deferred.bas:9:5: warning: type mismatch: a string where a number is needed
REM @warning   x = "text"
REM @warning       ^~~~~~
REM @warning deferred.bas:12:16: warning: there is no label nowhere
REM @warning   If 0 Then GoTo nowhere
REM @warning                  ^~~~~~~
REM @warning deferred.bas:13:1: warning: INC belongs to a later version of MMBasic than 5.04 for DOS
REM @warning   Inc x
REM @warning   ^~~
