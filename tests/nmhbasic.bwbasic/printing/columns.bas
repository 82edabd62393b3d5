10 PRINT "a", "b", 1, -1
20 PRINT , "second",, "fourth"
30 PRINT "1234567890123", "x": PRINT "12345678901234", "x"
40 PRINT "held",: PRINT "on";: PRINT: PRINT
50 PRINT TAB(1); "a"; TAB(5); "b"; TAB(6); "c"; TAB(9.6); "d"
60 PRINT "too far"; TAB(3); "new line"
70 PRINT TAB(0); "a"; SPC(3); "b"; SPC(0); "c"
80 PRINT POS;: PRINT "abc";: P = POS(0): PRINT P
90 PRINT "a"; CHR$(10); TAB(3); "b"; CHR$(7); TAB(5); "c"
100 PRINT "a" + "b"; ; "c"; TAB(6)
110 CLS: LOCATE 5, 5: PRINT "no terminal, no control codes"
REM @output a             b              1            -1\s
REM @output               second                      fourth
REM @output 1234567890123 x
REM @output 12345678901234              x
REM @output held          on
REM @output
REM @output a   bc   d
REM @output too far
REM @output   new line
REM @output a   bc
REM @output  1 abc 7\s
REM @output a
REM @output   b\x07 c
REM @output abc \s
REM @output no terminal, no control codes
