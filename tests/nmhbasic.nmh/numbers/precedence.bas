10 PRINT 1+2*3, (1+2)*3, 100/10/5, 100-10-5, 2*7//4, 7//4*2
20 PRINT -2*-3, -(2+3), ---5, 8--2, 1+9//5, 007
30 INPUT A, B, C
40 PRINT A+B*C, (A+B)*C, A/B/C, A-B-C, A*B//C, -A+B
REM @input 100
REM @input 7
REM @input 3
REM @output 7\t9\t2\t85\t2\t6
REM @output 6\t-5\t-5\t10\t5\t7
REM @output 121\t321\t4\t90\t1\t-93
