REM Unlike END, SYSTEM does not mind open frames.
10 FOR I = 1 TO 3 : GOSUB 20
20 PRINT I; : SYSTEM : PRINT 'NO'
REM @output 1\c
