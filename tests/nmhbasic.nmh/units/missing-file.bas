10 PRINT 'NOT REACHED'
REM @units !old !new gone .
REM @file old precious
REM @error ! gone: No such file or directory
REM @error   this names a file to read; '!gone' would make one to write
REM @error ! .: Is a directory
REM @status 2
REM @written old precious
REM @absent new
