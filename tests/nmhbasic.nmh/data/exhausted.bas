10 READ A, B : PRINT A+B : READ C
20 DATA 1 2 : REM DATA 3
REM @output 3
REM @error EOD: 10 READ A, B : PRINT A+B : READ C
REM @error   no DATA is left after 2 items; RESTOR goes back to the first
