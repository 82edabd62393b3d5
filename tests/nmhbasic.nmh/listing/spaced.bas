10 LIST 20,30:END
20 IF LEN(A$)>B(1)\2 PRINT CHR$(65);'x',
30 LET A0=A1*(2+3)
REM @options --dialect nmh1
REM @output 20 IF LEN( A$ ) > B ( 1 ) \\ 2 PRINT CHR$( 65 ) ; 'x' ,
REM @output 30 LET A = A1 * ( 2 + 3 )
