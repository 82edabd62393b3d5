10 WIDTH 10
20 PRINT "abcdefghijklmnopqrstuvw"
30 PRINT "abcdefghij"
40 PRINT 100; 200; 300
50 PRINT TAB(13); "x"
60 WIDTH 30: PRINT "a", "b", "c"
70 OPEN "O", #1, "narrow.txt": WIDTH #1, 4: PRINT #1, "abcdefghij": CLOSE #1
80 WIDTH 255: PRINT "a", "b", "c", "d"
REM @output abcdefghij
REM @output klmnopqrst
REM @output uvw
REM @output abcdefghij
REM @output  100  200\s
REM @output  300\s
REM @output   x
REM @output a             b
REM @output c
REM @output a             b             c             d
REM @written narrow.txt abcd
REM @written narrow.txt efgh
REM @written narrow.txt ij
