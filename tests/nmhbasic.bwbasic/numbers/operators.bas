10 REM The same operations on constants and on values that no compiler knows.
20 INPUT A, B: PRINT
30 PRINT 7 + 2; 7 - 2; 7 * 2; 7 / 2; 7 \ 2; 7 MOD 2; 7 ^ 2
40 PRINT A + B; A - B; A * B; A / B; A \ B; A MOD B; A ^ B
50 PRINT -A \ B; -A MOD B; A MOD -B; 7.6 \ 1.6; 7.6 MOD 2.6
60 PRINT 0 ^ 0; 0 ^ B; B ^ -B; (-B) ^ 3; 9 ^ .5; 2 ^ 40; A * -B; A - -B
70 PRINT A = B; A <> B; A < B; A > B; A <= A; A =< B; A >= A; B => A
80 PRINT NOT 0; NOT -1; NOT A; 12 AND A; 12 OR A; 12 XOR A; 12 IMP A; 12 EQV A
90 FOR P = -1 TO 0: FOR Q = -1 TO 0
100 PRINT P AND Q; P OR Q; P XOR Q; P IMP Q; P EQV Q
110 NEXT Q, P
120 PRINT 4000000000 * 4000000000; 9000000000000000000 + 9000000000000000000
130 IF .25 THEN PRINT "any number but 0 is true"
140 IF A AND 8 THEN PRINT "wrong" ELSE PRINT "AND works on bits"
REM @input 7, 2
REM @output ?\s
REM @output  9  5  14  3.5  3  1  49\s
REM @output  9  5  14  3.5  3  1  49\s
REM @output -3 -1  1  4  2\s
REM @output  1  0  0.25 -8  3  1099511627776 -14  9\s
REM @output  0 -1  0 -1 -1  0 -1  0\s
REM @output -1  0 -8  4  15  11 -9 -12\s
REM @output -1 -1  0 -1 -1\s
REM @output  0 -1 -1  0  0\s
REM @output  0 -1 -1 -1  0\s
REM @output  0  0  0 -1 -1\s
REM @output  1.6E+19  1.8E+19\s
REM @output any number but 0 is true
REM @output AND works on bits
