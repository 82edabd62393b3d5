10 PRINT 1 : PRINT #3 : PRINT 'A'; CHR$(10); 'B' : LIST 20
20 END
REM @options --crlf
REM @units !a
REM @output 1\r
REM @written a A\nB\r
REM @written a 20 END\r
