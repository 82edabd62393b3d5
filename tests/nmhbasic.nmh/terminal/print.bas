10 PRINT 1; 2, -3; 'A', 'B'
20 PRINT
30 PRINT 'OPEN'; : PRINT 'ED', : PRINT
40 PRINT ''
50 PRINT 32767; -32767-1;
REM @output 12\t-3A\tB
REM @output
REM @output OPENED\t
REM @output
REM @output 32767-32768\c
