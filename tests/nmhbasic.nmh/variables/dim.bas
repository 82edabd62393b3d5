10 LET Z9 = 1 : DIM A(260), B(0), X(40)
20 PRINT Z9, Z(19), X(39) : LET Z(19) = 2
30 INPUT N : DIM Z(N) : DIM Z(11) : LET Z(N-1) = 3
40 PRINT Z(19), Z(20), Y(N+9), A(N+249)
50 PRINT Y(N+10)
REM @input 500
REM @output 1\t0\t0
REM @output 2\t0\t3\t3
REM @error SUB: 50 PRINT Y(N+10)
REM @error   Y(510) is past the last slot, Y(509); DIM Y(511) would make room
