10 PRINT (#0+1), (#5*0), (#1 = 2), 7\4, 1 < 2
20 IF #1 = 2 PRINT 'YES'
30 PRINT CMPS('A', 'C'); : TRON
40 TROFF : PRINT
REM @options --dialect nmh2
REM @output 0\t-1\t-1\t3\t-1
REM @output YES
REM @output -2 [40]\s
