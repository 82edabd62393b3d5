' Lines that could be read in two ways.
Dim str$(1) = ("x", "y")
Dim n = 2, word$ Length n + 1 = "abc", same = n = 2
Print str$(1); word$; same
Show (1), 2
Show (3, 4)
Show (1 + 2) * 2, -1
Save "mine"
If n = 2 Then Show 5 Else If n = 3 Then Show 6 Else Show 7
If n = 3 Then ' a block, since only a remark follows
  Print "no"
Else Print "else"
EndIf
If(n)Then Print"a";n"b"
name = 1 : len = 2 : files = 3
?name + len + files
If n =< 2 GoTo edit
Print "skipped"
edit: Print "a label"

Sub Show a, b
  Print a; b
End Sub

Sub Save what$
  Print "saving "; what$
End Sub
REM @output yabc 1
REM @output  1 2
REM @output  3 4
REM @output  6-1
REM @output saving mine
REM @output  5 0
REM @output else
REM @output a 2b
REM @output  6
REM @output a label
