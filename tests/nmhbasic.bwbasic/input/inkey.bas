10 REM INKEY$ takes what has come, and gives "" when nothing is left.
20 K$ = INKEY$: IF K$ = "" THEN 20
30 PRINT K$; ".";: IF K$ <> "c" THEN 20
40 PRINT LEN(INKEY$)
REM @input abc\c
REM @output a.b.c. 0\s
