10 LET N = N+1 : IF N > 1023 PRINT N
20 FOR I = 1 TO 2 : GOTO 10
REM @output 1024
REM @output 1025
REM @error STK: 20 FOR I = 1 TO 2 : GOTO 10
REM @error   1024 FORs and GOSUBs are open already; each stays open until its NEXT or RETURN ends it
