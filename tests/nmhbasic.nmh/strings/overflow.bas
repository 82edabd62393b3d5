10 LET A$ = 'X' : FOR I = 1 TO 6 : LET A$ = A$+A$ : NEXT
20 PRINT LEN(A$), LEN(A$+''), LEN(A$+CHR$(0))
30 LET B$ = MID$(A$+'!', 1, 1)
REM @output 64\t64\t64
REM @error SBO: 30 LET B$ = MID$(A$+'!', 1, 1)
REM @error   joining 64 and 1 characters makes 65, and a string holds 64
