Rem DEF and FUNCTION are one: either may have one line or many.
Def Mean(a, b) = (a + b) / 2
Function Twice(a) = 2 * a
Def FNwrap$(a$, n) = String$(n, "(") + a$ + String$(n, ")")
Function Fibonacci(n)
  If n < 2 Then
    Fibonacci = n
  Else
    Fibonacci = Fibonacci(n - 1) + Fibonacci(n - 2)
  End If
End Function
Def Backward$(a$)
  If a$ = "" Then Exit Function
  Backward$ = Backward$(Mid$(a$, 2)) + Left$(a$, 1)
End Function
Function Total(n)
  For i = 1 To n: Total = Total + i: Next
  n = 0
End Function
Print Mean(3, 4); Twice(Mean(1, 2)); FNwrap$("x", 2) + FNwrap$("y", 1)
Print Fibonacci(15); Backward$("stop")
k = 4: Print Total(k); k; i
REM @output  3.5  3 ((x))(y)
REM @output  610 pots
REM @output  10  0  5\s
