10 OPTION BASE 1
20 DIM A(3), B(2, 2)
30 ON ERROR GOSUB 100
40 A(1) = 1: A(3) = 3: B(1, 1) = 4: B(2, 2) = 5: U(1) = 6: U(10) = 7
50 PRINT A(1); A(3); B(1, 1); B(2, 2); B(1, 2); U(1); U(10)
60 A(0) = 1
70 B(1, 0) = 1
80 U(0) = 1
90 END
100 PRINT ERR; ERL: RETURN
REM @output  1  3  4  5  0  6  7\s
REM @output  9  60\s
REM @output  9  70\s
REM @output  9  80\s
