' A variable or an element of the right type is passed by reference, and all else by value.
Dim a(2), n%, s$, words$(1)
Bump x : Bump(x) : Bump a(1) : Bump x + 0 : Bump 5 : Print x; a(1)
REM @output  2 1
Bump n% : Print n%
REM @output  0
Pair (x), y : Print x; y
REM @output  2 1
Shout s$ : Shout words$(1) : Shout s$ + "" : Shout "k" : Print s$; words$(1)
REM @output !!
' Two parameters, or a parameter and a global, may be one variable.
x = 1 : Pair x, x : Print x
REM @output  3
x = 1 : Watch x
REM @output  10 20
' A reference can be handed on, and a subscript is worked out at the call.
x = 0 : Twice x : Print x
REM @output  2
i = 0 : Move a(i) : Print a(0); a(2); i
REM @output  7 0 2
' Operands are taken from the left, before a call changes them.
x = 1 : Print x + Raised(x) + x
REM @output  23
Own
REM @output  2!
Sub Bump v
  v = v + 1
End Sub
Sub Pair p, q
  p = p + 1 : q = q + 1
End Sub
Sub Shout t$
  t$ = t$ + "!"
End Sub
Sub Watch v
  v = 10 : Print x;
  x = 20 : Print v
End Sub
Sub Twice(v)
  Bump v : Bump v
End Sub
Sub Move v
  i = 2 : v = 7
End Sub
Function Raised(v)
  v = v + 10
  Raised = v
End Function
Sub Own
  Local mine, text$
  Twice mine : Shout text$
  Print mine; text$
End Sub
