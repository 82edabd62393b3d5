10 FOR A = -1 TO 1
20 PRINT A = 0, A <> 0, A < 0, A > 0, A <= 0, A >= 0
30 NEXT
40 PRINT 3 > 2 > 1, 1 < 2 < 3, 2 = 2 = -1, 1+1 = 2, (1 < 2)*5
50 LET X = 4 = 4 : PRINT X, (# 0), (# 7), (# 1 = 2), (# # 5)
60 PRINT (# 1-1), (# 0)+1
REM @output 0\t-1\t-1\t0\t-1\t0
REM @output -1\t0\t0\t0\t-1\t-1
REM @output 0\t-1\t0\t-1\t0\t-1
REM @output 0\t-1\t-1\t-1\t-5
REM @output -1\t-1\t0\t-1\t-1
REM @output -1\t0
