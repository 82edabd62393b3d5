10 REM INPUT # takes items, wherever the lines end, and reads back PRINT # and WRITE #.
20 OPEN "I", 1, "dos.txt"
30 INPUT #1, A, B$: INPUT #1, C$, D, E: PRINT A; B$; "|"; C$; D; E; EOF(1)
40 INPUT #1, F: PRINT F; EOF(1): CLOSE 1
50 OPEN "O", 1, "t.txt": PRINT #1, 1; -2; 3.5: WRITE #1, "x, y", 4, "": CLOSE 1
60 OPEN "I", 1, "t.txt": INPUT #1, A, B, C, A$, D, B$: WRITE A, B, C, A$, D, B$, EOF(1)
70 OPEN "I", 2, "bad.csv": INPUT #2, A, B, C, D
REM @file bad.csv 1,2
REM @file bad.csv 3,N/A
REM @file dos.txt 1, two words ,"a, b"\r
REM @file dos.txt \r
REM @file dos.txt 4\r
REM @file dos.txt 5,6\r
REM @file dos.txt \x1a\c
REM @output  1 two words|a, b 4  5  0\s
REM @output  6 -1\s
REM @output 1,-2,3.5,"x, y",4,"",-1
REM @error items.bas:7: error: type mismatch: INPUT needs a number, but line 2 of bad.csv has "N/A"
REM @error     70 OPEN "I", 2, "bad.csv": INPUT #2, A, B, C, D
