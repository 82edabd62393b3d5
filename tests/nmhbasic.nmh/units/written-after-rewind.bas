10 LET X = IOCTL(3, 100) : PRINT #3 : PRINT 'B'
REM @units !a
REM @error ARG: 10 LET X = IOCTL(3, 100) : PRINT #3 : PRINT 'B'
REM @error   unit 3 (a) is open for reading; IOCTL service 100 turned it, and 101, 102 or 103 turns it back
