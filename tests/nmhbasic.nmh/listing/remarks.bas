10 list : rem (C) 1994-01-05
20 rem X0, Y0
30 rem in a
40 rem stop!
50 rem ========
60 rem let a0=1&2:rem 007
70 rem   'a string'
REM @output 10 LIST : REM (C) 1994-01-05
REM @output 20 REM X0, Y0
REM @output 30 REM in a
REM @output 40 REM stop!
REM @output 50 REM ========
REM @output 60 REM LET A = 1+2 : REM 007
REM @output 70 REM 'a string'
