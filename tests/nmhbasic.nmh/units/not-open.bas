10 PRINT #3 : PRINT 'KEPT'
20 INPUT #4
REM @units !a
REM @error ARG: 20 INPUT #4
REM @error   unit 4 is not open; the last is 3, and each file on the command line adds one
REM @written a KEPT
