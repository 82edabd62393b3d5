For n = -1 To 7
  Select Case n * 2
    Case 0
      Print "zero ";
    Case 2, 6
      Print "listed ";
    Case 4 To 8
      Select Case n
        Case 2
          Print "inner ";
        Case 99
          Print "never ";
      End Select
      Print "range ";
    Case If > 12
      Print "big"
    Case If < 0
      Print "minus ";
    Case Else
      Print "else ";
  End Select
Next
For n = 1 To 3
  Read w$
  Select Case w$
    Case "ash"
      Print "first ";
    Case If <> "elm"
      Print "other ";
    Case Else
      Print "elm"
  End Select
Next
Data ash, oak, elm
REM @output minus zero listed inner range listed range else else big
REM @output first other elm
