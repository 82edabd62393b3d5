10 FOR I = 0 TO 35 : LET A$(I) = STR$(I) : NEXT
20 PRINT A$, Z$, 0$, 9$, Z$(1), 0$(-1), 9$(-35), 5$(2)
30 LET 5$(5) = 'X'
REM @output 0\t25\t26\t35\t26\t25\t0\t33
REM @error SUB: 30 LET 5$(5) = 'X'
REM @error   5$(5) is past the last string, 5$(4)
