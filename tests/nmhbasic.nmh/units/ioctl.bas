10 REM '101 appends, 100 rewinds, and each turns the unit round.'
20 PRINT IOCTL(3, 101) : PRINT #3 : PRINT 'C' : PRINT #1
30 INPUT #3 : INPUT A$ : PRINT ASC(A$), IOCTL(3, 100)
40 INPUT A$, B$, C$, D$ : PRINT A$; B$; C$; ASC(D$)
50 REM '102 cuts after the whole ending of the line last read.'
60 INPUT #4 : INPUT A$ : PRINT IOCTL(4, 102)
70 PRINT #4 : PRINT 'NEW' : PRINT #1
80 REM '103 empties.'
90 PRINT IOCTL(5, 103) : PRINT #5 : PRINT 7 : PRINT #1
100 PRINT #6 : PRINT 8 : PRINT #1 : PRINT IOCTL(6, 100)
110 INPUT #6 : INPUT A : PRINT A
120 PRINT IOCTL(7, 100), IOCTL(-1, 201), IOCTL(1, 103), IOCTL(0, 101)
130 PRINT IOCTL(3, 104)
REM @units a b c !d
REM @file a A\nB
REM @file b one\r\ntwo\r\nthree\r
REM @file c old text
REM @output 0
REM @output 255\t0
REM @output ABC255
REM @output 0
REM @output 0
REM @output 0
REM @output 8
REM @output -1\t-1\t-1\t-1
REM @error ARG: 130 PRINT IOCTL(3, 104)
REM @error   IOCTL has no service 104; the services are 100, 101, 102, 103, 200, 201
REM @written a A\nB\nC
REM @written b one\r\nNEW
REM @written c 7
