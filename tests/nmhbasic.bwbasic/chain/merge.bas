10 A = 5: GOSUB 100
20 CHAIN MERGE "overlay.bas", 30, ALL
30 GOSUB 100
40 END
100 PRINT "old"; A
110 RETURN
REM @file overlay.bas 100 PRINT "new"; A
REM @file overlay.bas 105 PRINT "added"
REM @output old 5\s
REM @output new 5\s
REM @output added
