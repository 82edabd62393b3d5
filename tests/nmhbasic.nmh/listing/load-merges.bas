REM The variables stay, the stack goes, and the program carries on after the LOAD.
10 LET A = 6 : FOR I = 1 TO 9 : LOAD #3 : PRINT 'LOADED'
20 PRINT 'REPLACED'
30 PRINT 'DELETED'
40 GOSUB A+94 : READ B : PRINT B : END
REM @units more.bas
REM @file more.bas 100 PRINT A*7 : RETURN
REM @file more.bas 20 PRINT 'NEW'
REM @file more.bas 30
REM @file more.bas 110 DATA 5
REM @output LOADED
REM @output NEW
REM @output 42
REM @output 5
