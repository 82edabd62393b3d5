While i < 3
  i = i + 1: j = 0
  While j < i: j = j + 1: Print j;: Wend
Wend
While 0: Print "never": Wend
Print
Do While i > 0: Print i;: i = i - 1: Loop
Do While i > 0: Print "never": Loop
Do: Print "once";: Loop Until 1
Do: i = i + 2: Loop Until i > 5
Print i
Rem EXIT leaves the innermost DO, and EXIT FOR the innermost FOR.
Do
  For k = 1 To 9
    Do
      n = n + 1
      If n Mod 2 = 0 Then Exit
    Loop
    If k = 2 Then Exit For
    If n > 6 Then Exit Do
  Next k
  Print k; n;
Loop
Print k; n
REM @output  1  1  2  1  2  3\s
REM @output  3  2  1 once 6\s
REM @output  2  4  2  8  1  10\s
