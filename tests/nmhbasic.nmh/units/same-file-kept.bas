10 PRINT 'NOT REACHED'
REM @units a !./a
REM @file a precious
REM @error ! ./a: this file is also an input, and would be emptied unread
REM @status 2
REM @written a precious
