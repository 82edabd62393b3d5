10 LET A$ = 'TELETYPE' : PRINT LEN(A$), LEN(''), LEN('''')
20 PRINT MID$(A$, 5), MID$(A$, 3, 3), MID$(A$, 7, 99)
30 PRINT MID$(A$, 0, 2), MID$(A$, -5, 2), MID$(A$, 8, 32767)
40 PRINT MID$(A$, 9); MID$(A$, 32767, 32767); MID$(A$, 2, 0)
50 PRINT ASC(A$), ASC(''), ASC(MID$(A$, 9, 1)), ASC(CHR$(-1))
60 PRINT CHR$(66); CHR$(256+67), LEN(CHR$(0)), LEN(CHR$(512))
70 PRINT STR$(0), STR$(-32767-1), LEN(STR$(10000)), STR$(99)
80 PRINT VAL('  42'), VAL('+7'), VAL('-32768'), VAL('12 3')
90 PRINT VAL(''), VAL('-'), VAL('X1'), VAL('000000000032767')
REM @output 8\t0\t1
REM @output TYPE\tLET\tPE
REM @output TE\tTE\tE
REM @output
REM @output 84\t0\t0\t255
REM @output BC\t0\t0
REM @output 0\t-32768\t5\t99
REM @output 42\t7\t-32768\t12
REM @output 0\t0\t0\t32767
