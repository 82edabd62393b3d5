REM RUN clears the variables, the stack and READ, but not PEEK's memory.
10 READ D : PRINT A, A$, D, PEEK(0) : IF PEEK(0) = 2 END
20 LET A = 5 : LET A$ = 'X' : POKE 0, PEEK(0)+1
30 FOR I = 1 TO 2 : GOSUB 40
40 RUN
50 DATA 8 9
REM @output 0\t\t8\t0
REM @output 0\t\t8\t1
REM @output 0\t\t8\t2
