10 REM 'A plain file is open for both, at one place.'
20 INPUT #3 : INPUT A$ : PRINT #3 : PRINT 'TWO' : INPUT B$
30 LET X = IOCTL(3, 100) : PRINT 'ONE' : INPUT C$
40 PRINT #1 : PRINT A$, B$, C$
50 LET X = IOCTL(4, 100)+IOCTL(4, 102) : PRINT #4 : PRINT X
60 LET X = IOCTL(3, 201)
REM @options --dialect nmh2
REM @units a b
REM @file a one\ntwo\nthree
REM @file b some old text
REM @output one\tthree\tTWO
REM @error ARG: 60 LET X = IOCTL(3, 201)
REM @error   IOCTL service 201 is not in this version; it is in nmh3
REM @written a ONE\nTWO\nthree
REM @written b 0
