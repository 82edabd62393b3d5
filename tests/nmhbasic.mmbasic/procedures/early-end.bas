' END SUB after THEN only leaves, and each call has a new local array.
Show 0 : Show 1 : Show 0 : Print
REM @output  0 0
Sub Show(leaves)
  If leaves Then End Sub
  Local a%(3)
  Print a%(1); : a%(1) = 4
End Sub
