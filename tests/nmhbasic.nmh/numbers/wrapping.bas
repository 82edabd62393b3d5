REM Once with constants, which the translator folds, and once with values that it cannot know.
10 PRINT 32767+2, -32767-2, 256*256, 300*300, 182*182/2
20 PRINT -(-32767-1), (-32767-1)/-1, (-32767-1)//-1
30 INPUT M, N, A, B
40 PRINT M+2, N-1, A*A, B*B/2, -N, N/-1, N//-1, M*M, N*N
50 IF M+1 < M PRINT 'WRAPS BEFORE COMPARING'
60 IF N < M, M > N PRINT 'COMPARES WITHOUT SUBTRACTING'
70 LET A(M+M+3) = 9 : PRINT A1
REM @input 32767
REM @input -32768
REM @input 300
REM @input 182
REM @output -32767\t32767\t0\t24464\t-16206
REM @output -32768\t-32768\t0
REM @output -32767\t32767\t24464\t-16206\t-32768\t-32768\t0\t1\t0
REM @output WRAPS BEFORE COMPARING
REM @output COMPARES WITHOUT SUBTRACTING
REM @output 9
