' Omitted arguments, conversions, and the ways to write types and brackets.
Show 1, 2, "three"
REM @output  1 2[three]
Show(1.5, 2.5)
REM @output  1.5 3[]
Show , , "only"
REM @output  0 0[only]
Show
REM @output  0 0[]
Show (1 + 1) * 2, (3)
REM @output  4 3[]
Print Sum(1, 2, 3); Sum(1); Sum(, 5); Sum()
REM @output  6 1 5 0
Print Label(3, "x"); Whole(2.4); Whole%(7); Nothing(); "["; Blank$(); "]"
REM @output xxx 5 14 0[]
Sub Show(a, b As Integer, c As String)
  Print a; b; "["; c; "]"
  a = 99 : c = "left over"
End Sub
Function Sum(a, b, c)
  Sum = a + b + c
End Function
Function Label(n%, s$) As String
  Label = String$(n%, s$)
End Function
Function Whole(x As Float) As Integer
  Whole = x * 2
  Exit Function
  Whole = 0
End Function
Function Nothing()
End Function
Function Blank$()
End Function
