10 PRINT "start": A = 1: READ B: RUN 30
20 PRINT "never"
30 READ C: PRINT A; B; C: A = 2: RUN "other.bas"
40 DATA 8, 9
REM @file other.bas 10 PRINT "other"; A
REM @output start
REM @output  0  0  8\s
REM @output other 0\s
