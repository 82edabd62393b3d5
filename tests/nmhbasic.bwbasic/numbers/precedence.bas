10 REM Each value would differ if its two operators changed places in the table.
20 PRINT -2 ^ 2; 2 * 3 ^ 2; 2 ^ 3 ^ 2; 24 / 4 / 2; 24 / 4 * 2; 9 - 4 - 2; -2 + 5
30 PRINT 17 \ 2 * 4; 17 MOD 10 \ 2; 5 + 17 MOD 4; 3 = 1 + 2
40 REM The relations have an order among themselves.
50 PRINT 1 <> 2 = 0; 5 < 3 <> 1; 0 > 2 < 3; -1 <= 2 > 3; 0 >= 2 <= 3
60 PRINT NOT 1 = 2; NOT 0 AND 5; 1 OR 2 AND 4; 1 XOR 2 OR 1; 0 IMP 0 XOR 1; 0 EQV 1 IMP 1
70 A = 2 = 2: PRINT A; (1 + 2) * (3 - (4 - 2)); ((((7))))
REM @output -4  18  64  3  12  3  3\s
REM @output  2  2  6 -1\s
REM @output -1  0 -1 -1 -1\s
REM @output -1  5  1  2 -1  0\s
REM @output -1  3  7\s
