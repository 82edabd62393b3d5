10 print #4 : save #3 : print 'TERMINAL'
20 rem '100%'
REM @units !a !b
REM @output TERMINAL
REM @written a 10 PRINT #4 : SAVE #3 : PRINT 'TERMINAL'
REM @written a 20 REM '100%'
REM @written b \c
