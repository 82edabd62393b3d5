10 LET A$ = 'ABC' : LET B$ = 'xy'
20 LET A$ = B$+A$+A$ : PRINT A$
30 LET A$ = MID$(A$, 3) : PRINT A$
40 LET A$ = A$+A$ : PRINT A$
50 PRINT MID$(B$+'1', 2)+MID$(B$+MID$(B$+'2', 3), 2)
60 PRINT STR$(1)+STR$(LEN(STR$(22)+STR$(333)))+STR$(4)
70 IF B$+'1' < B$+'2', STR$(5) <> STR$(6) PRINT 'APART'
80 PRINT CMPS(B$+STR$(1), B$+STR$(4))
90 LET B$ = MID$(B$, 2)+MID$(B$, 1, 1) : PRINT B$
REM @output xyABCABC
REM @output ABCABC
REM @output ABCABCABCABC
REM @output y1y2
REM @output 154
REM @output APART
REM @output -3
REM @output yx
