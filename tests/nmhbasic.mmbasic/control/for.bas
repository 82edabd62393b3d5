' FOR and NEXT.
For i = 1 To 3 : Print i; : Next : Print i
REM @output  1 2 3 4
For k% = 10 To 1 Step -4 : Print k%; : Next k% : Print k%
REM @output  10 6 2-2
For x = 0 To 1 Step 0.25 : Print x; : Next x : Print
REM @output  0 0.25 0.5 0.75 1
' An empty range is skipped, with whatever is nested in it.
For i = 5 To 1
  For j = 1 To 2 : Print "never" : Next j
Next i
Print i
REM @output  5
For i = 1 To 2 : For j = 1 To 2 : Print i * 10 + j; : Next j, i : Print
REM @output  11 12 21 22
For i = 1 To 2 : For j = 1 To 2 : Print i * 10 + j; : Next i, j : Print
REM @output  11 12 21 22
' A NEXT may stand within an IF.
For i = 1 To 3
  If i = 2 Then Next i
  Print i;
Next i
Print
REM @output  1 3
' The limit and the step are worked out once, but the counter may be changed.
n = 6 : s = 1
For i = 1 To n Step s : n = 0 : s = 9 : Print i; : i = i + 1 : Next : Print
REM @output  1 3 5
For s = -1 To 1 Step 2 : For i = 0 To 2 * s Step s : Print i; : Next : Next : Print
REM @output  0-1-2 0 1 2
For i = 1 To 9
  If i Mod 2 = 0 Then Continue For
  For j = 1 To 9
    If j = 2 Then Exit For
  Next
  If i > 5 Then Exit For
  Print i; j;
Next
Print i
REM @output  1 2 3 2 5 2 7
For k% = 9007199254740992 To 9007199254740993 : Print k%; : Next : Print
REM @output  9007199254740992 9007199254740993
