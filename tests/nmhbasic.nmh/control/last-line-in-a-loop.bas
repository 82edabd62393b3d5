10 FOR I = 1 TO 3
20 PRINT I
REM @output 1
REM @error NST: 20 PRINT I
REM @error   the program ends while the FOR in line 10 still waits for its NEXT
