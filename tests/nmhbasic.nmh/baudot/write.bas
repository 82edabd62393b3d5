10 LET X = IOCTL(3, 201)+IOCTL(4, 201)+IOCTL(5, 201)
20 REM 'Each unit has its own shift, and a blank needs none.'
30 PRINT #3 : PRINT ' t5 5'; : PRINT #4 : PRINT 'E';
40 PRINT #3 : PRINT 9, 'O' : PRINT #4 : PRINT 'E';
50 REM 'After any IOCTL the shift is sent again.'
60 LET X = IOCTL(4, 201) : PRINT 'E';
70 LET X = IOCTL(4, 200) : PRINT 'e%'
80 PRINT #5 : PRINT '<><=>=< > =+*';
REM @units !a !b !c
REM @written a \x04\x1f\x01\x1b\x01\x04\x01\x03\x04\x1f\x03\x02\x08\c
REM @written b \x1f\x10\x10\x1f\x10e%
REM @written c \x1f\x1c\x10\x09\x14\x0b\x14\x09\x01\x04\x0b\x01\x04\x10\x1d\x1b\x0b\x16\c
