10 REM ECMA-55: OPTION, DIM AND DEF HOLD WITHOUT BEING RUN, AND MAY BE RUN AGAIN.
20 GOTO 60
30 OPTION BASE 1
40 DIM A(20), B(12,12)
50 DEF FNA(X) = X + N
60 LET N = N + 1
70 LET A(20) = A(20) + 1
80 LET B(12,12) = B(12,12) + FNA(10)
90 LET C(10) = C(10) + 2
100 IF N < 3 THEN 30
110 PRINT A(20); B(12,12); C(10)
120 PRINT A(N - 3)
130 END
REM @output  3  36  6\s
REM @error declarations.bas:12: error: subscript 0 is out of range: A() goes from 1 to 20
REM @error     120 PRINT A(N - 3)
