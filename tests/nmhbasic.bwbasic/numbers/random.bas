10 REM RND is even from 0 up to 1, ignores its argument, and follows its seed.
20 FOR I = 1 TO 10000: R = RND: K = INT(R * 10): C(K) = C(K) + 1: NEXT
30 FOR K = 0 TO 9: IF ABS(C(K) - 1000) > 120 THEN PRINT "uneven at"; K
40 NEXT: PRINT C(10)
50 RANDOMIZE 5: A = RND: B = RND: C = RND: D = RND
60 RANDOMIZE 5: PRINT RND(1) = A; RND(0) = B; RND(-1) = C; RND(100) = D
70 RANDOMIZE 6: PRINT RND = A; A = B; RND = RND
80 RANDOMIZE 5: RANDOMIZE: PRINT RND = A
90 RANDOMIZE TIMER: PRINT RND < 1
REM @output  0\s
REM @output -1 -1 -1 -1\s
REM @output  0  0  0\s
REM @output  0\s
REM @output -1\s
