' Whole arrays as arguments, and local arrays.
Dim Integer short(2), long(5), grid(1, 2)
Dim names$(1) = ("a", "b")
Fill short(), 2 : Fill long(), 5
Print Total(short(), 2); Total(long(), 5)
REM @output  5 55
Corner grid() : Print grid(1, 2)
REM @output  9
Turn names$() : Print names$(0); names$(1)
REM @output ba
Nest 3 : Print
REM @output  1 5 14
Sub Fill a%(), last
  Local i
  For i = 0 To last : a%(i) = i * i : Next
End Sub
Function Total(a() As Integer, last)
  If last >= 0 Then Total = a(last) + Total(a(), last - 1)
End Function
Sub Corner(g%())
  g%(1, 2) = 9
End Sub
Sub Turn(s$())
  Local first$ = s$(0)
  s$(0) = s$(1) : s$(1) = first$
End Sub
Sub Nest n
  Local Integer mine(n)
  Fill mine(), n
  If n > 1 Then Nest n - 1
  Print Total(mine(), n);
End Sub
