10 LET X = IOCTL(3, 201) : SAVE #3
20 PRINT 'A\B'
REM @units !tape
REM @error PTX: 10 LET X = IOCTL(3, 201) : SAVE #3
REM @error   paper tape has no code for '\', in line 20; nothing was written
REM @written tape \c
