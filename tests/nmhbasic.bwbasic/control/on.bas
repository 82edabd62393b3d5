10 REM Outside Minimal BASIC, an ON that chooses no line does nothing.
20 FOR N = 0 TO 3
30 ON N GOSUB 100, 110: PRINT "/";
40 ON N GOTO 60, 70: PRINT "none";
50 GOTO 80
60 PRINT "first";: GOTO 80
70 PRINT "second";
80 PRINT: NEXT
90 ON 1.5 GOSUB 100, 110: ON 1.49 GOSUB 100, 110: PRINT: END
100 PRINT "a";: RETURN
110 PRINT "b";: RETURN
REM @output /none
REM @output a/first
REM @output b/second
REM @output /none
REM @output ba
