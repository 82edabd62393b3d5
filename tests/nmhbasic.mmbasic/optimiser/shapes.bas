' An array whose DIM may be passed by, repeated or undone keeps its errors and its new bounds.
Input n
Dim fixed(2), lent(2), words$(1, 1)
If n = 0 Then GoTo skipped
Dim maybe(3)
skipped:
fixed(2) = 5 : words$(1, 1) = "w" : lent(2) = 7
Remake lent()
Dim lent(4)
Print fixed(2); lent(2); lent(4); words$(1, 1)
Print maybe(1)

Sub Remake b()
  Erase lent
End Sub
REM @input 0
REM @output ?  5 0 0w
REM @error shapes.bas:11: error: the array has not been dimensioned
REM @error     Print maybe(1)
