10 OPEN "R", #1, "r.dat", 8
20 FIELD #1, 5 AS N$, 3 AS Q$: FIELD 1, 8 AS ALL$
30 PRINT LOC(1); LEN(N$)
40 LSET N$ = "fig": RSET Q$ = "7": PUT #1
50 LSET N$ = "apricot": RSET Q$ = "1234": PUT 1
60 LSET ALL$ = "plum  12": PRINT N$; "|"; Q$: PUT #1, 4
70 PRINT LOC(1); LOF(1)
80 GET #1, 1: PRINT ALL$; LOC(1); EOF(1): GET #1: PRINT N$; "|"; Q$
90 RSET N$ = "kiwi": PUT #1, 3: GET 1, 4: PRINT ALL$; EOF(1): CLOSE #1
100 OPEN "n.dat" AS #2 LEN = 16: FIELD #2, 8 AS A$, 8 AS B$
110 LSET A$ = MKD$(1 / 3): LSET B$ = MKI$(-2): PUT #2, 2: CLOSE #2
120 OPEN "n.dat" FOR RANDOM AS #2 LEN = 16: FIELD #2, 8 AS C$, 8 AS D$(1)
130 GET #2, 2: PRINT CVD(C$); CVI(D$(1)); LOF(2): CLOSE #2
140 OPEN "R", 3, "d.dat": PUT 3, 2: PRINT LOF(3)
150 REM On an ordinary string, LSET and RSET keep its length.
160 S$ = "123456": LSET S$ = "ab": PRINT S$; "|";: RSET S$ = "ab": PRINT S$
REM @output  1  5\s
REM @output plum | 12
REM @output  5  32\s
REM @output fig    7 2  0\s
REM @output apric|123
REM @output plum  12-1\s
REM @output  0.3333333 -2  32\s
REM @output  256\s
REM @output ab    |    ab
REM @written r.dat fig    7apric123 kiwi123plum  12\c
