10 INPUT #3 : FOR I = 1 TO 100 : INPUT A : NEXT : INPUT #0
20 FOR I = 1 TO 64 : INPUT A$ : NEXT : PRINT ASC(A$)
30 INPUT A
REM @units /dev/null
REM @output 255
REM @error BRK: 30 INPUT A
REM @error   standard input has ended, and INPUT found nothing 65 times in a row
