' LOCAL hides a global from this procedure alone, and starts afresh at each call.
x = 1 : s$ = "global"
Outer : Outer
Print x; s$; made; shared(1)
REM @output  0 1 5local 3
REM @output  0 1 5local 3
REM @output  1global 2 4
Sub Outer
  Local x, s$
  Local Integer table(1) = (2, 3)
  Print x; s$;
  x = 5 : s$ = "local"
  Inner
  Print x; s$; table(1)
  table(1) = 0
  ' Without LOCAL a new name is global, and so is what DIM makes.
  made = made + 1
  If made = 1 Then Dim shared(1) = (3, 4)
End Sub
Sub Inner
  Print x;
End Sub
' A name is global until its LOCAL is reached.
Late
REM @output  1 7
Sub Late
  Print x;
  Local x = 7
  Print x
End Sub
' A procedure may have labels and GOSUBs of its own.
Print Jumpy(3)
REM @output  6
Function Jumpy(n)
  Local k = n
more: GoSub add
  k = k - 1
  If k > 0 Then GoTo more
  Exit Function
add: Jumpy = Jumpy + k
  Return
End Function
' In a SUB with no GOSUB open, RETURN is EXIT SUB.
Early : Print "after"
REM @output before after
Sub Early
  Print "before ";
  Return
  Print "never"
End Sub
