10 PRINT 1 : CALL 256
REM @output 1
REM @error NIM: 10 PRINT 1 : CALL 256
REM @error   there is no machine code to CALL at address 256
