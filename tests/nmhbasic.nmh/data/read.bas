10 DATA 1, -2 3 : READ A, B, C : PRINT A, B, C
20 READ I, A(I), 0$(I), B$ : PRINT A4, 4$, B$
30 IF 0 DATA 4 -32767
40 READ A : RESTOR : READ B : RESTORE : READ C : PRINT A, B, C
50 END : DATA 'a, b:c' 'it''s',5
REM @output 1\t-2\t3
REM @output -32767\ta, b:c\tit's
REM @output 5\t1\t1
