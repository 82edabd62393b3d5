' At the end of a file, LINE INPUT gives one empty line, and fails after that.
Open "groups.txt" For Input As #1
Do
  n = 0
  Do : Line Input #1, s$ : n = n + (s$ <> "") : Loop Until s$ = ""
  Print n
Loop Until Eof(#1)
Line Input #1, s$
REM @file groups.txt a\nb\n\nc
REM @output  2
REM @output  1
REM @error spare-line.bas:8: error: input past the end of groups.txt
REM @error     Line Input #1, s$
