10 PRINT #3 : PRINT 1 : PRINT #4 : PRINT 2 : PRINT #3 : PRINT 3
20 INPUT #5 : INPUT A, B, C : PRINT #1 : PRINT A; B; C
REM @units !a !./a a
REM @output 123
REM @written a 1\n2\n3
