10 REM The numeric kinds are all one, and only names of one letter are affected.
20 DEFINT I-K, N: DEFSNG A: DEFDBL B-C, X-Z: DEFSTR S-T, W
30 I = 1.5: N = 100000.25: A = 1 / 3: B = 1 / 3: PRINT I; N - 100000; A = B
40 S = "sea": T = S + "l": W = LEFT$(T, 1): PRINT S; " "; T; " "; W; LEN(T)
50 SUM = 4: PRINT SUM
60 DIM T(2): T(2) = "two": READ W: PRINT T(2); W
70 DATA read
REM @output  1.5  0.25 -1\s
REM @output sea seal s 4\s
REM @output  4\s
REM @output tworead
