10 GOSUB 20 : END
20 FOR I = 1 TO 3 : IF I = 2 GOTO 40
30 PRINT I : NEXT
40 RETURN
REM @output 1
REM @error NST: 40 RETURN
REM @error   RETURN while the FOR in line 20 still waits for its NEXT
