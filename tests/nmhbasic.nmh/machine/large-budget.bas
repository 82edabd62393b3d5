10 DIM Z(30000) : PRINT FRE(0)
REM @options --memory 100000
REM @output 32767
