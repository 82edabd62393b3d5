10 LOAD #3 : PRINT A : INPUT B : PRINT B
REM @units more.bas
REM @file more.bas LET A = 4 : PRINT 'DIRECT'
REM @input 9
REM @output DIRECT
REM @output 4
REM @output 9
