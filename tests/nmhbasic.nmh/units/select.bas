10 INPUT #3 : INPUT A$ : INPUT #4 : INPUT B : INPUT #0 : INPUT C$
20 INPUT #3 : INPUT D$ : PRINT #5 : PRINT A$, B; C$ : PRINT D$;
30 PRINT #2 : PRINT 'TWO' : PRINT #1 : PRINT 'ONE'
40 REM 'A unit that is open for writing has no input.'
50 INPUT #5 : INPUT A$, B : INPUT #1 : INPUT C$
60 PRINT ASC(A$), LEN(A$), B, ASC(C$)
70 PRINT #6 : PRINT -32767-1; 0; 9; 10; 99; 100; -9999; 10000
REM @units a b !old !new
REM @file a first
REM @file a second
REM @file b -12 apples
REM @file old what was here before, at some length
REM @input typed
REM @output ONE
REM @output 255\t1\t0\t255
REM @error TWO
REM @status 0
REM @written old first\t-12typed
REM @written old second\c
REM @written new -32768091099100-999910000
