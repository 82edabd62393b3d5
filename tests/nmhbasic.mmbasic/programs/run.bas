' RUN with a name starts another program with no variables. The extension may be left off.
REM @file second.bas Print "second"; x : x = 2
REM @file second.bas Load "third.bas", R
REM @file second.bas Print "not reached"
REM @file third.bas Print "third"; x
REM @file third.bas Print 1 / x
x = 1
On Error Skip
Run "missing"
Print MM.ErrNo
REM @output  53
Run "second"
Print "not reached"
REM @output second 0
REM @output third 0
REM @error third.bas:2: error: division by zero
REM @error     Print 1 / x
