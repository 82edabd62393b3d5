10 COMMON A, B$, C()
20 DIM C(20): A = 1: B$ = "two": C(20) = 3: D = 4: E$ = "five"
30 OPEN "O", 1, "log.txt": PRINT #1, "first"
40 CHAIN "second.bas"
50 PRINT "never"
REM @file second.bas 10 PRINT A; B$; C(20); D; "["; E$; "]": PRINT #1, "second"
REM @file second.bas 20 D = 6: CHAIN "third.bas", 20, ALL
REM @file third.bas 10 PRINT "never"
REM @file third.bas 20 READ X: PRINT A; D; X: DATA 7
REM @output  1 two 3  0 []
REM @output  1  6  7\s
REM @written log.txt first
REM @written log.txt second
