' DO, LOOP, WHILE and WEND.
Do While n < 3 : n = n + 1 : Print n; : Loop : Print
REM @output  1 2 3
Do While 0 : Print "never" : Loop
Do : Print "once" : Loop Until 1
REM @output once
Do Until n = 0 : n = n - 1 : Loop
Do : n = n + 2 : Loop While n < 5
Print n
REM @output  6
While n > 3
  While 0 : Print "never" : Wend
  n = n - 2
Wend
Print n
REM @output  2
Do
  n = n + 1
  Do
    Exit Do
    Print "never"
  Loop
  If n = 5 Then Exit
Loop
Print n
REM @output  5
' CONTINUE DO goes to the test.
n = 0
Do
  n = n + 1
  If n Mod 2 = 0 Then Continue Do
  Print n;
Loop Until n >= 4
Print n
REM @output  1 3 4
Do
  For i = 1 To 5
    If i = 2 Then Exit Do
  Next
Loop
For j = 1 To 5
  Do
    If j = 3 Then Exit For
    Continue For
  Loop
Next
Print i; j
REM @output  2 3
