10 LET A = 0*(5//B)
REM @error DIV: 10 LET A = 0*(5//B)
REM @error   5 is divided by zero
