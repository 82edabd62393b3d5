10 INPUT N: PRINT
20 DIM A(N), B(2, 3), C$(N + 1), D(1, 2, 3), E(0)
30 FOR I = 0 TO N: A(I) = I * I: C$(I) = CHR$(65 + I): NEXT
40 PRINT A(N); A(A(2)); C$(0); C$(N); "["; C$(N + 1); "]"; E(0)
50 FOR I = 0 TO 2: FOR J = 0 TO 3: B(I, J) = 10 * I + J: NEXT J, I
60 D(1, 2, 3) = 7: PRINT B(0, 3); B(1, 0); B(2, 3); D(1, 2, 3); D(1, 2, 2)
70 REM Subscripts are rounded.
80 PRINT A(1.4); A(1.5); A(2.6); A(-.4); B(.9, 2.2)
90 REM Without DIM, each bound is 10.
100 U(0) = 1: U(10) = 2: V(10, 10) = 3: W$(10) = "w": PRINT U(0); U(10); V(10, 10); W$(10)
110 ERASE A, C$: DIM A(20), C$(1, 1): A(20) = 5: C$(1, 1) = "c": PRINT A(N); A(20); C$(1, 1)
REM @input 4
REM @output ?\s
REM @output  16  16 AE[] 0\s
REM @output  3  10  23  7  0\s
REM @output  1  4  9  0  12\s
REM @output  1  2  3 w
REM @output  0  5 c
