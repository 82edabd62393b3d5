10 DIM Z(50) : CLEAR : PRINT Z(9) : PRINT Z(10)
REM @output 0
REM @error SUB: 10 DIM Z(50) : CLEAR : PRINT Z(9) : PRINT Z(10)
REM @error   Z(10) is past the last slot, Z(9); DIM Z(11) would make room
