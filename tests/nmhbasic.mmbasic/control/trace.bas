' TRACE shows the place of each line in the file.
Trace On
a = 1 : b = 2
For i = 1 To 2
  Show
Next
Trace Off
Print
Tron
Print "x";
Troff
Print
a = 3
Trace List 3
End
Sub Show
  Print "s";
End Sub
REM @output [3][4][5][17]s[18][6][5][17]s[18][6][7]
REM @output [10]x[11]
REM @output [12][13][14]
