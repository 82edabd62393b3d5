REM In version I, # binds as tightly as a minus sign.
10 PRINT (#0+1), (#5*0), (#1 = 2), 2+#0, 7\4, 1 < 2
20 IF #1 = 1 PRINT 'NO'
30 PRINT CMPS('A', 'C'); : TRON
40 TROFF : PRINT
REM @options --dialect nmh1
REM @output 0\t0\t0\t1\t3\t-1
REM @output -2 [40]\s
