10 OPEN "O", #1, "a.txt": PRINT #1, "one"; 2, "x": PRINT #1, "two";: PRINT #1,: CLOSE #1
20 OPEN "a.txt" FOR APPEND AS #2: WRITE #2, "b, c", -3.5: CLOSE 2
30 N = 3: F$ = "a": OPEN F$ + ".txt" FOR INPUT AS N
40 PRINT LOF(N); EOF(N)
50 WHILE NOT EOF(N): LINE INPUT #N, L$: PRINT "["; L$; "]": WEND
60 PRINT EOF(N): CLOSE
70 OPEN "old.txt" FOR OUTPUT AS 1: OPEN "o", 2, "b.txt": PRINT #1, "new": PRINT #2, "b": CLOSE #1, #2
80 OPEN "i", 1, "old.txt": LINE INPUT 1, L$: PRINT L$
90 REM The end of the program closes what is still open.
100 OPEN "O", 9, "open.txt": PRINT #9, "kept"
REM @file old.txt a longer text than the new one
REM @output  32  0\s
REM @output [one 2         x]
REM @output [two]
REM @output ["b, c",-3.5]
REM @output -1\s
REM @output new
REM @written a.txt one 2         x
REM @written a.txt two
REM @written a.txt "b, c",-3.5
REM @written old.txt new
REM @written b.txt b
REM @written open.txt kept
