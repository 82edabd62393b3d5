10 A = 1: B = 2: A$ = "x": B$ = "yy": DIM C(2), D$(2): C(1) = 3: C(2) = 4: D$(1) = "z"
20 SWAP A, B: SWAP A$, B$: PRINT A; B; A$; B$
30 SWAP C(1), C(2): SWAP A, C(1): SWAP D$(1), A$: SWAP B, B: PRINT A; B; C(1); C(2); A$; D$(1)
40 REM Both places are found before either changes.
50 I = 1: SWAP I, C(I): PRINT I; C(1); C(2)
60 CLEAR
70 PRINT A; B; C(1); "["; A$; D$(1); "]"
REM @output  2  1 yyx
REM @output  4  1  2  3 zyy
REM @output  2  1  3\s
REM @output  0  0  0 []
