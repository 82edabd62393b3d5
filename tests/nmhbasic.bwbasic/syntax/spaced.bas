REM Where nothing is run together, a keyword inside a name is just letters.
FORMULA = 1 : IFFY = 2 : LETTER = 3 : PRINTER = 4 : REMAINDER = 5
PRINT FORMULA; IFFY; LETTER; PRINTER; REMAINDER; NOTE; SANDY
GOTO NEXTSTEP
PRINT "no"
NEXTSTEP: PRINT "label"
REM @output  1  2  3  4  5  0  0\s
REM @output label
