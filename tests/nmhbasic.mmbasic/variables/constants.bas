' CONST takes its type from its value, which is worked out when the statement runs.
Option Explicit
Dim seed = 4
Const BIG = 12345678, HALF = 1 / 2, WHO = "me", TYPED% = 3, TEXT$ = WHO + "!"
Const COPY = seed, SQUARED = Square(seed + 1)
seed = 9
Dim a(TYPED%)
Print BIG; HALF; WHO; TYPED%; TEXT$; COPY; SQUARED; BIG \ 1000; a(3)
REM @output  12345678 0.5me 3me! 4 25 12345 0
Hide 1 : Hide 2 : Print WHO
REM @output local 10 0.5
REM @output local 20 0.5
REM @output me
' A constant is passed by value.
Spoil BIG : Print BIG
REM @output  12345678
Function Square(x)
  Square = x * x
End Function
Sub Hide n
  Const WHO = "local", TENFOLD = n * 10
  Print WHO; TENFOLD; HALF
End Sub
Sub Spoil n%
  n% = 0
End Sub
