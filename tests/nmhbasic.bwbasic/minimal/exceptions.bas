10 REM ECMA-55: AFTER THESE, THE PROGRAM GOES ON WITH THE LARGEST NUMBER.
20 PRINT -5 / Z
30 PRINT Z / Z
40 PRINT Z ^ (-1)
50 PRINT (Z - 10) ^ 401
60 PRINT EXP(1000) / 1E308
70 PRINT -1E999
80 READ A
90 PRINT A
100 DATA -1E999
110 PRINT (Z - 8) ^ .5
120 END
REM @output -1.797693E+308\s
REM @output  1.797693E+308\s
REM @output  1.797693E+308\s
REM @output -1.797693E+308\s
REM @output  1.797693\s
REM @output -1.797693E+308\s
REM @output -1.797693E+308\s
REM @warning exceptions.bas:7:11: warning: this number is too large, and is taken as the largest
REM @warning   70 PRINT -1E999
REM @warning             ^~~~~
REM @warning exceptions.bas:10:10: warning: this is too large for READ to take as it is
REM @warning   100 DATA -1E999
REM @warning            ^~~~~~
REM @error exceptions.bas:2: warning: division by zero; going on with -1.797693E+308
REM @error     20 PRINT -5 / Z
REM @error exceptions.bas:3: warning: division by zero; going on with 1.797693E+308
REM @error     30 PRINT Z / Z
REM @error exceptions.bas:4: warning: zero to a negative power; going on with 1.797693E+308
REM @error     40 PRINT Z ^ (-1)
REM @error exceptions.bas:5: warning: overflow; going on with -1.797693E+308
REM @error     50 PRINT (Z - 10) ^ 401
REM @error exceptions.bas:6: warning: overflow; going on with 1.797693E+308
REM @error     60 PRINT EXP(1000) / 1E308
REM @error exceptions.bas:11: error: -8 to the power 0.5 is not defined
REM @error     110 PRINT (Z - 8) ^ .5
