REM Line 10 takes 5+1+1+3+1 = 11 bytes, line 20 takes 5+1+3+1+5 = 15, and line 30
REM 5+1+3+1+3+1+1+1+1+3+1 = 21. The DIM adds 100 slots of 2 bytes.
10 PRINT FRE(0)
20 LET A$ = 'ABC'
30 DIM Z(110) : PRINT FRE(0)
REM @output 32720
REM @output 32520
