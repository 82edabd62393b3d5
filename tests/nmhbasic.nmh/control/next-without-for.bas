10 FOR I = 1 TO 2 : NEXT : PRINT I
20 NEXT
REM @output 3
REM @error STK: 20 NEXT
REM @error   NEXT without a FOR
