10 PRINT "["; STR$(12); "|"; STR$(-12); "|"; STR$(0); "|"; STR$(1 / 3); "|"; STR$(1E20); "]"
20 PRINT VAL("12"); VAL("  -3.5"); VAL("1E2"); VAL("1D2"); VAL("12 apples"); VAL("x"); VAL(""); VAL("&HFF"); VAL("+.5")
30 PRINT HEX$(255); " "; HEX$(0); " "; HEX$(4096); " "; HEX$(10.6); " "; OCT$(8); " "; OCT$(511)
40 REM The three packed forms are one, and lose nothing.
50 X = -1 / 3
60 PRINT CVD(MKD$(X)) = X; CVS(MKS$(X)) = X; CVI(MKI$(X)) = X; CVI(MKI$(70000))
70 PRINT MKI$(X) = MKD$(X); MKS$(X) = MKD$(X); LEN(MKD$(X))
REM @output [ 12|-12| 0| 0.3333333| 1E+20]
REM @output  12 -3.5  100  100  12  0  0  255  0.5\s
REM @output FF 0 1000 B 10 777
REM @output -1 -1 -1  70000\s
REM @output -1 -1  8\s
