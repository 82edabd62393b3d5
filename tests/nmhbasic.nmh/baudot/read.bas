10 FOR U = 3 TO 6 : LET X = IOCTL(U, 201) : INPUT #U
20 INPUT A$ : IF ASC(A$) <> 255 PRINT '('; A$; ')'; : GOTO 20
30 PRINT : NEXT
40 REM 'Rewinding keeps the mode, and starts in letters.'
50 LET X = IOCTL(3, 100) : INPUT #3 : INPUT A$ : PRINT A$
60 REM 'A unit may change its code between lines.'
70 INPUT #7 : INPUT A$ : LET X = IOCTL(7, 201) : INPUT B$
80 LET X = IOCTL(7, 200) : INPUT C$ : PRINT A$, B$, C$
REM @units shifts noise endings padded both
REM @file shifts \x01\x1b\x01\x04\x01\x02\x08\x03\x02\x08\c
REM @file noise \x00\x00\xff\xe1\x00\x45\x02\x00\x08\x20\c
REM @file endings \x01\x02\x03\x08\x02\x08\x05\c
REM @file padded \x1a\x1a\x02\x08\x1a\x03\x02\x08\x1a\x1a\x1a\x1a\c
REM @file both text\r\n\x05\x0c\x02\x08more
REM @output (T5 5)(9)
REM @output (TH)
REM @output (T)(O)()(H)
REM @output (JJ)(JO)
REM @output T5 5
REM @output text\tHI\tmore
