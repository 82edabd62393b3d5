10 PRINT ERR; ERL
20 ON ERROR GOSUB 100
30 PRINT "a";: X = 1 / Z: PRINT "b"; X
40 FOR I = 1 TO 2: ERROR 200 + I: NEXT
50 GOSUB 90: PRINT ERR; ERL
60 IF A$ = 1 THEN PRINT "never"
70 ON ERROR GOSUB picky
75 ERROR 53
80 ERROR 11
85 PRINT "never"
90 READ X: PRINT "in the subroutine": RETURN
100 PRINT "<"; ERR; ERL; ">";: RETURN
110 picky: IF ERR = 53 THEN PRINT "forgiven": RETURN
120 ERROR ERR
REM @output  0  0\s
REM @output a< 11  30 >b 0\s
REM @output < 201  40 >< 202  40 >< 4  90 >in the subroutine
REM @output  4  90\s
REM @output < 13  60 >forgiven
REM @error handler.bas:14: error: division by zero
REM @error     120 ERROR ERR
REM @warning handler.bas:6:12: warning: type mismatch: a number where a string is needed
REM @warning   60 IF A$ = 1 THEN PRINT "never"
REM @warning              ^
