10 INPUT A$ : LET N = N+1 : IF N > 63 PRINT N
20 GOTO 10
REM @output 64
REM @error BRK: 10 INPUT A$ : LET N = N+1 : IF N > 63 PRINT N
REM @error   standard input has ended, and INPUT found nothing 65 times in a row
