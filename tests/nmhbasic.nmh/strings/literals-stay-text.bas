10 PRINT '%d %s \0 "Q" ??/ /* : REM */ $(x)' : REM '*/ ??/'
20 PRINT 'it''s', '''', 'MiXed  case'
REM @output %d %s \\0 "Q" ??/ /* : REM */ $(x)
REM @output it's\t'\tMiXed  case
