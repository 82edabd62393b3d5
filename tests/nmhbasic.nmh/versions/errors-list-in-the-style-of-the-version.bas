10 PRINT A(1)/0
REM @options --dialect nmh1
REM @error DIV: 10 PRINT A ( 1 ) / 0
REM @error   0 is divided by zero
