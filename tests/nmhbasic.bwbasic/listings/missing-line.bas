10 REM A JUMP TO A MISSING LINE FAILS ONLY WHEN IT IS TAKEN.
20 N=N+1:PRINT N:IF N=2 THEN 99
30 GOTO 20
REM @output  1\s
REM @output  2\s
REM @warning missing-line.bas:2:30: warning: there is no line 99
REM @warning   20 N=N+1:PRINT N:IF N=2 THEN 99
REM @warning                                ^~
REM @error missing-line.bas:2: error: there is no line 99
REM @error     20 N=N+1:PRINT N:IF N=2 THEN 99
