30 PRINT "c"
10 PRINT "a";
99999 PRINT "d": SYSTEM: PRINT "never"
20 PRINT "b";: REM the rest of the line is a remark: PRINT "never"
25 :: ' so is this
REM @output abc
REM @output d
