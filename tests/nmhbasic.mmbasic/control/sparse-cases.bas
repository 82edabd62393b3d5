' Cases too far apart for a table of jumps.
Data -1000000000, -7, -6, 0, 5, 70000, 70001, 1000000000, 4294967301
For i = 1 To 9
  Read n%
  Select Case n%
    Case 1000000000 : Print "e";
    Case -7 : Print "b";
    Case 70000 : Print "d";
    Case -1000000000 : Print "a";
    Case 5 : Print "c";
    Case Else : Print ".";
  End Select
Next
Print
REM @output ab..cd.e.
