10 PRINT 'BEFORE' : STOP : PRINT 'AFTER'
REM @output BEFORE
REM @error STP: 10 PRINT 'BEFORE' : STOP : PRINT 'AFTER'
REM @error   the program has reached a STOP
