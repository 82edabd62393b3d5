10 DIM Z(50) : LET Z(49) = 1 : LET A = 2 : LET 9$ = 'X'
20 READ B : FOR I = 1 TO 2 : GOSUB 30
30 CLEAR : READ C : PRINT A, B, C, I, LEN(9$)
40 DIM Z(50) : PRINT Z(49)
50 DATA 7 8
REM @output 0\t0\t7\t0\t0
REM @output 0
