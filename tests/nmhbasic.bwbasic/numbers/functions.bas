10 INPUT X: PRINT
20 PRINT ABS(-X); ABS(X); SGN(-X); SGN(0); SGN(X); CSNG(X)
30 PRINT INT(X); INT(-X); INT(-3); CINT(X); CINT(-X); INT(1E20); CINT(-1E20); INT(-.001)
40 PRINT SQR(16); SQR(2); SQR(0); EXP(0); EXP(1); LOG(1); LOG(10); EXP(-1000)
50 P = 4 * ATN(1)
60 PRINT P; SIN(P / 6); COS(P / 3); TAN(P / 4); SIN(1); COS(1); TAN(1); ATN(-1E30)
70 PRINT CSNG(1 / 3) = 1 / 3; abs(-1); Abs(-1)
REM @input 2.75
REM @output ?\s
REM @output  2.75  2.75 -1  0  1  2.75\s
REM @output  2 -3 -3  2 -2  1E+20 -1E+20 -1\s
REM @output  4  1.414214  0  1  2.718282  0  2.302585  0\s
REM @output  3.141593  0.5  0.5  1  0.841471  0.5403023  1.557408 -1.570796\s
REM @output -1  1  1\s
