10 DATA 1, -2.5, +3E2, .5
20 READ A, B, C, D: PRINT A; B; C; D
30 READ A$, B$, C$, D$, E$, F$: PRINT A$; "|"; B$; "|"; C$; "|"; D$; "|"; E$; "|"; F$
40 REM A subscript uses what the same READ has just read.
50 READ I, X(I), I, X(I): PRINT X(2); X(3)
60 RESTORE: READ A: RESTORE 120: READ B: RESTORE 115: READ C: PRINT A; B; C
70 RESTORE 130: READ A$, B$, C, D$: PRINT A$; "|"; B$; "|"; C; D$
80 RESTORE 10: READ A$, B$, C$: PRINT A$; B$; C$
90 END
100 DATA "a, b: c", plain,   two  words  , " kept ", "", 007
110 DATA 2, 20
115 REM No DATA here.
120 DATA 3, 30
130 DATA IT'S,,: PRINT "never": DATA GOTO 10
REM @output  1 -2.5  300  0.5\s
REM @output a, b: c|plain|two  words| kept ||007
REM @output  20  30\s
REM @output  1  3  3\s
REM @output IT'S|| 0 GOTO 10
REM @output 1-2.5+3E2
