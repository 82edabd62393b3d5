' What is known of a subscript must take in what every caller and every callee does to it.
Dim a(9), i, g, k
For i = 0 To 9 : a(i) = 10 * i : Next
Print Pick(2); Pick(2.75); Whole(3); Whole(4)
g = 3 : Print a(g); : Halve : Print a(g); g
k = 2 : Lend k : Print a(k); k
Print Deep(0)

Function Pick(n) : Pick = a(n) + n : End Function
Function Whole(n) : Whole = a(n * 2) + n / 2 : End Function
Sub Halve : g = g / 4 : End Sub
Sub Lend x : x = x + 0.25 : End Sub
Function Deep(n)
  Local here = n
  If n < 3 Then Deep = Deep(n + 1)
  Deep = Deep + a(here)
End Function
REM @output  22 32.75 61.5 82
REM @output  30 10 0.75
REM @output  20 2.25
REM @output  60
