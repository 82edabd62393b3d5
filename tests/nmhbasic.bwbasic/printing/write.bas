10 A$ = "a, b": WRITE 1, -2.5, A$, "", 1 / 3, 1E20
20 WRITE
30 WRITE A$ + "c"
REM @output 1,-2.5,"a, b","",0.3333333,1E+20
REM @output
REM @output "a, bc"
