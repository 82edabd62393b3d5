10 PRINT ASC(MID$('ABC', 1, -1))
REM @error ARG: 10 PRINT ASC(MID$('ABC', 1, -1))
REM @error   MID$ cannot take -1 characters; the length must be 0 or more
