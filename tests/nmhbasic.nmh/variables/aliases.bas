10 LET A = 1 : PRINT A0, A(0), B(-10), Z9(-259)
20 LET D(13) = 2 : PRINT E3, E(3), D9(4), A(43), F(-7)
30 INPUT N : LET K = 5 : LET A(N) = K+1 : PRINT K
40 LET K = K*2 : PRINT J(N-90), K+L(90-N)
50 LET C1 = 22 : LET C2 = 7 : PRINT A(A(21)), Q, Q$; '.'
60 FOR I = 0 TO 9 : LET Y(I+5) = I : NEXT : PRINT Y9, Z, Z4
REM @input 100
REM @output 1\t1\t1\t1
REM @output 2\t2\t2\t2\t2
REM @output 6
REM @output 12\t24
REM @output 7\t0\t.
REM @output 4\t5\t9
