10 PRINT Z(10)+1/0
REM @error SUB: 10 PRINT Z(10)+1/0
REM @error   Z(10) is past the last slot, Z(9); DIM Z(11) would make room
