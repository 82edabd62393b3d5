' Recursive calls: on floats, on integers, and with a result passed back by reference.
Input rounds%
For round% = 1 To rounds%
  moves% = 0
  Hanoi 12 + round% Mod 2, 1, 3, moves%
  total% = total% + Fibonacci(19 + round% Mod 2) + Takeuchi%(14 + round% Mod 2, 10, 5) + moves%
Next
Print total%

Function Fibonacci(n)
  If n < 2 Then Fibonacci = n Else Fibonacci = Fibonacci(n - 1) + Fibonacci(n - 2)
End Function

Function Takeuchi%(x%, y%, z%)
  If y% >= x% Then Takeuchi% = z% : Exit Function
  Takeuchi% = Takeuchi%(Takeuchi%(x% - 1, y%, z%), Takeuchi%(y% - 1, z%, x%), Takeuchi%(z% - 1, x%, y%))
End Function

Sub Hanoi discs%, source%, target%, sum%
  If discs% = 0 Then Exit Sub
  Hanoi discs% - 1, source%, 6 - source% - target%, sum%
  sum% = sum% + target%
  Hanoi discs% - 1, 6 - source% - target%, target%, sum%
End Sub
