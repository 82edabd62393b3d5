10 PRINT C$(-3)
REM @error SUB: 10 PRINT C$(-3)
REM @error   C$(-3) is before the first string, C$(-2)
