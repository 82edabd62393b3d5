10 LET A$ = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789'
20 LET A$ = A$+'#,.)&:;"$?!/-''('+CHR$(7)
30 LET X = IOCTL(3, 201) : PRINT #3 : PRINT A$ : PRINT #1
40 LET X = IOCTL(3, 100) : INPUT #3 : INPUT B$ : PRINT B$
50 LET X = IOCTL(1, 201) : PRINT 'T'; 'A\B'
REM @units !tape
REM @output ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789#,.)&:;"$?!/-'(\x07
REM @output \x1f\x01\c
REM @error PTX: 50 LET X = IOCTL(1, 201) : PRINT 'T'; 'A\B'
REM @error   paper tape has no code for '\', in 'A\B'
