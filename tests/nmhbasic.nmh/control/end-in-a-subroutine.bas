10 GOSUB 30
20 PRINT 'NO'
30 END
REM @error NST: 30 END
REM @error   the program ends while the GOSUB in line 10 still waits for its RETURN
