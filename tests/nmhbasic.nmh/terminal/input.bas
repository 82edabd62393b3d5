10 INPUT A, B, C, D : PRINT A, B, C, D
20 INPUT A$, B$, C$ : PRINT '['; A$; '|'; B$; ']'; LEN(C$)
30 INPUT I, A(I), 0$(I) : PRINT A3, 3$
40 INPUT A$, A : PRINT LEN(A$), ASC(A$), A
REM @input   +15 men
REM @input -32768
REM @input none
REM @input 1,2
REM @input  'a', b\s
REM @input
REM @input 0123456789012345678901234567890123456789012345678901234567890123
REM @input 3\r
REM @input 4\rlast\c
REM @output 15\t-32768\t0\t1
REM @output [ 'a', b |]64
REM @output 4\tlast
REM @output 1\t255\t0
