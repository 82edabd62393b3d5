REM 1024 frames fit, of both kinds together.
10 LET M = 1023 : GOSUB 100 : PRINT D
20 LET D = 0 : LET M = 1024 : GOSUB 100
30 END
100 LET D = D+1 : IF D < M GOSUB 100 : RETURN
110 FOR I = 1 TO 1 : NEXT : RETURN
REM @output 1023
REM @error STK: 110 FOR I = 1 TO 1 : NEXT : RETURN
REM @error   1024 FORs and GOSUBs are open already; each stays open until its NEXT or RETURN ends it
