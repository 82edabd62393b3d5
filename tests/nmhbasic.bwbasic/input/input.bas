10 INPUT A: PRINT A
20 INPUT "Name, age"; N$, A: PRINT N$; A
30 INPUT "No mark: ", A$: PRINT "["; A$; "]"
40 INPUT; "Three"; A$, B$, C$: PRINT "["; A$; "|"; B$; "|"; C$; "]"
50 INPUT I, X(I), Y: PRINT X(3); Y
60 PRINT "The column starts again";: INPUT A$: PRINT TAB(3); "["; A$; "]"
70 LINE INPUT "Line: "; L$: PRINT "["; L$; "]"
80 LINE INPUT L$(1): PRINT "["; L$(1); "]"
REM @input   -1.5E1
REM @input Ann Lee, 30
REM @input 12
REM @input "a, b" ,  c  d  ," e "
REM @input 3,+4,.5
REM @input
REM @input  "one", two\s
REM @input last\c
REM @output ? -15\s
REM @output Name, age? Ann Lee 30\s
REM @output No mark: [12]
REM @output Three? [a, b|c  d| e ]
REM @output ?  4  0.5\s
REM @output The column starts again?   []
REM @output Line: [ "one", two ]
REM @output [last]
