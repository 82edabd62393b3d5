10 PRINT USING "[###]"; 5; -5; 12.5; 999.4; 1234
20 PRINT USING "[##.##]"; 3.14159; .5; -.5; 9.999; .125; 0
30 PRINT USING "[.##][#.][#.#]"; .25; 3; -.2
40 PRINT USING "[+##.#]"; 2; -2
50 PRINT USING "[##.#+][##.#+][##.#-][##.#-]"; 2; -2; 2; -2
60 PRINT USING "[**##.#]"; 1.5; -12.5; 1234.5
70 PRINT USING "[$$##.##]"; 1.5; 123.45; -1.5
80 PRINT USING "[**$##.##]"; 2.5
90 PRINT USING "[##,###,###.#]"; 1234567.89; 12
100 PRINT USING "[#.##^^^^]"; 1234.5; .00012
110 PRINT USING "_###_! is #, or #."; 12, 3, 4
120 F$ = "## and ": PRINT USING F$ + "##"; 1; 2; 3;: PRINT "so on"
130 OPEN "O", 1, "u.txt": PRINT #1, USING "#.#"; 1.26: CLOSE 1
REM @output [  5][ -5][ 13][999][%1234]
REM @output [ 3.14][ 0.50][-0.50][10.00][ 0.13][ 0.00]
REM @output [.25][3.][-.2]
REM @output [ +2.0][ -2.0]
REM @output [ 2.0+][ 2.0-][ 2.0 ][ 2.0-]
REM @output [***1.5][*-12.5][1234.5]
REM @output [  $1.50][$123.45][ -$1.50]
REM @output [***$2.50]
REM @output [ 1,234,567.9][        12.0]
REM @output [1.23e+03][1.20e-04]
REM @output #12! is 3, or 4.
REM @output  1 and  2 3 and so on
REM @written u.txt 1.3
