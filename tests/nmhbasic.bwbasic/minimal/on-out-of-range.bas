10 REM ECMA-55: IN A PROGRAM OF ITS FORM, ON MUST CHOOSE A LINE.
20 LET N = N + 1
30 PRINT N
40 ON N GOTO 20, 20
50 PRINT "NEVER"
60 END
REM @output  1\s
REM @output  2\s
REM @output  3\s
REM @error on-out-of-range.bas:4: error: the number after ON must be from 1 to 2, not 3
REM @error     40 ON N GOTO 20, 20
