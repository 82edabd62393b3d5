10 PRINT 9/4, -9/4, 9/-4, -9/-4, 9//4, -9//4, 9//-4, -9\-4
20 FOR I = 1 TO 4 : READ A, B : PRINT A/B; ' '; A//B, : NEXT
30 INPUT N : PRINT N/2, N//2, N/256, N\256, 0/N
40 PRINT 'SO FAR'; N/(N+257)
50 DATA 9 4 -9 4 9 -4 -9 -4
REM @input -257
REM @output 2\t-2\t-2\t2\t1\t-1\t1\t-1
REM @output 2 1\t-2 -1\t-2 1\t2 -1\t-128\t-1\t-1\t-1\t0
REM @output SO FAR\c
REM @error DIV: 40 PRINT 'SO FAR'; N/(N+257)
REM @error   -257 is divided by zero
