10 PRINT 1 : PRINT : PRINT 'A'; CHR$(10); 'B' : LIST 20
20 END
REM @options --crlf
REM @output 1\r
REM @output \r
REM @output A\nB\r
REM @output 20 END\r
