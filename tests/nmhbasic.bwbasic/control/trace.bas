10 PRINT "a"
20 TRON
30 FOR I = 1 TO 2
40 GOSUB 90: PRINT "c"
50 NEXT
60 TROFF
70 PRINT "d"
80 QUIT
90 PRINT "b";: RETURN
REM @output a
REM @output [30][40][90]bc
REM @output [50][40][90]bc
REM @output [50][60]d
