10 FOR I = 1 TO 2
20 GOSUB 30
30 NEXT
REM @error NST: 30 NEXT
REM @error   NEXT while the GOSUB in line 20 still waits for its RETURN
