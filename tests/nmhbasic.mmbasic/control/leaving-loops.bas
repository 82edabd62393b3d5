' Jumping out of loops leaks nothing, however often it is done.
again:
For i = 1 To 10
  Do
    For j = 1 To 10
      n% = n% + 1
      If n% < 100000 Then GoTo again
      GoTo done
    Next
  Loop
Next
done: Print n%
REM @output  100000
For k = 1 To 100000 : GoSub search : Leave : Next
Print k; i; found%
REM @output  100001 3 100000
' A jump within a loop, and one out of an inner loop to the end of the outer.
For i = 1 To 3
  For j = 1 To 3
    If j = 2 Then GoTo skip
    If j > i Then GoTo onward
    Print i * 10 + j;
skip: Next j
onward: Next i
Print
REM @output  11 21 31 33
Quit
Print "not reached"
search:
For i = 1 To 10
  If i = 3 Then Return
Next
Sub Leave
  Local a
  For a = 1 To 5
    Do While 1
      found% = found% + 1
      Exit Sub
    Loop
  Next
End Sub
