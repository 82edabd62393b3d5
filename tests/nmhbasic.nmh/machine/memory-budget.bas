REM The lines take 21 and 14 bytes. Of the 100, that leaves room for 32 slots and one byte.
10 DIM Z(42) : PRINT FRE(0)
20 DIM Z(43)
REM @options --memory 100
REM @output 1
REM @error MEM: 20 DIM Z(43)
REM @error   DIM Z(43) needs 2 more bytes, and 1 of 100 are free
