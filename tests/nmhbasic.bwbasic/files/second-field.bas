10 REM A second FIELD moves the variables that it names, and leaves the others.
20 OPEN "R", #1, "records", 8
30 FIELD #1, 4 AS A$, 4 AS B$
40 FIELD #1, 8 AS A$
50 LSET A$ = "abcdefgh": PUT #1, 1: GET #1, 1: PRINT A$; "/"; B$
REM @output abcdefgh/efgh
