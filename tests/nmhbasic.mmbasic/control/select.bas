' SELECT CASE on each type, with every kind of test.
limit = 40
For n% = 1 To 11
  Read v%
  Select Case v%
    Case 4, 9, 20 To 22 : Print "a";
    Case Is < 0, > 100
      Print "b";
    Case limit * 2, Is = 7
      Print "c";
    Case 4
      Print "never";
    Case Else
      Select Case v% / 2
        Case 2.5 : Print "d";
        Case Is <> 3 : Print "e";
      End Select
      Print ".";
  End Select
Next
Print
Data 4, 9, 20, 22, -1, 101, 80, 7, 5, 6, 23
REM @output aaaabbccd..e.
For n% = 1 To 4
  Read s$
  Select Case LCase$(s$)
    Case "yes", "y" : Print "agreed ";
    Case "aa" To "cc" : Print "early ";
    Case Is >= "x" : Print "late ";
  End Select
Next
Print "."
Data "Y", "Bee", "no", "zoo"
REM @output agreed early late .
' The value is worked out once, and is kept even if a test changes its variable.
Select Case Counted()
  Case 0 : Print "zero"
  Case 2 : Print "two"
  Case 1 : Print "one"; calls
End Select
REM @output one 1
Select Case calls
  Case Counted() : Print "changed"
  Case 1 : Print "kept"
End Select
REM @output kept
For n% = 1 To 5
  Select Case n%
    Case 1.5 : Print "never"
    Case 3 : Exit For
  End Select
Next
Print n%
REM @output  3
Function Counted()
  calls = calls + 1
  Counted = calls
End Function
