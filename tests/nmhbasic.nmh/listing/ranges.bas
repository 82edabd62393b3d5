30 LIST 25 : LIST 30, 20 : LIST 15, A+25 : PRINT '-' : LIST
10 LIST 20
20 PRINT '-'
REM @output 20 PRINT '-'
REM @output -
REM @output 20 PRINT '-'
REM @output -
REM @output 10 LIST 20
REM @output 20 PRINT '-'
REM @output 30 LIST 25 : LIST 30, 20 : LIST 15, A+25 : PRINT '-' : LIST
