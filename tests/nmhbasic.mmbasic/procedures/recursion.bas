' Each call has its own locals, loops and strings.
Print Factorial%(20); Ackermann(2, 3); IsEven(10); IsEven(7); Depth(999)
REM @output  2432902008176640000 9 1 0 999
Print Reverse$("stressed"); " "; Binary$(37); " "; Reverse$("ab") + Reverse$("cd") + Reverse$("ef")
REM @output desserts 100101 badcfe
Permute "", "abc" : Print
REM @output  abc acb bac bca cab cba
Function Factorial%(n%)
  If n% < 2 Then Factorial% = 1 Else Factorial% = n% * Factorial%(n% - 1)
End Function
Function Ackermann(m, n)
  If m = 0 Then Ackermann = n + 1 : Exit Function
  If n = 0 Then Ackermann = Ackermann(m - 1, 1) : Exit Function
  Ackermann = Ackermann(m - 1, Ackermann(m, n - 1))
End Function
Function IsEven(n)
  If n = 0 Then IsEven = 1 Else IsEven = IsOdd(n - 1)
End Function
Function IsOdd(n)
  If n > 0 Then IsOdd = IsEven(n - 1)
End Function
Function Depth(n)
  If n > 0 Then Depth = Depth(n - 1) + 1
End Function
Function Reverse$(s$)
  If s$ <> "" Then Reverse$ = Reverse$(Mid$(s$, 2)) + Left$(s$, 1)
End Function
Function Binary$(n%)
  Binary$ = Str$(n% And 1)
  If n% > 1 Then Binary$ = Binary$(n% >> 1) + Binary$
End Function
Sub Permute done$, rest$
  Local i
  If rest$ = "" Then Print " "; done$;
  For i = 1 To Len(rest$)
    Permute done$ + Mid$(rest$, i, 1), Left$(rest$, i - 1) + Mid$(rest$, i + 1)
  Next
End Sub
