10 PRINT #3
20 PRINT 1
REM @units a
REM @file a safe
REM @error ARG: 20 PRINT 1
REM @error   unit 3 (a) is open for reading; a ! before a file's name empties it and opens it for writing
REM @written a safe
