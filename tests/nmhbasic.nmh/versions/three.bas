10 PRINT (#0+1), (#5*0), 7//4
20 IF #1 = 2, 'A' < 'B' PRINT 'YES'
30 POKE 1, 2 : PRINT PEEK(1)
REM @options --dialect nmh3
REM @output 0\t-1\t3
REM @output YES
REM @output 2
