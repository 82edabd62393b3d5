10 LET X = IOCTL(3, 201) : SAVE #3 : LET X = IOCTL(3, 100)
20 INPUT #3 : INPUT A$, A$, A$ : PRINT A$ : END
30 IF A <> B\2 LET C = A*B+1 : REM 'a = b'
REM @units !tape
REM @output 30 IF A UE B//2 LET C EQ A!B&1 : REM 'A EQ B'
