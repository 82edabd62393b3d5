' INPUT and LINE INPUT. What is piped in is not echoed.
Dim a(2)
Input x, n%, s$ : Print x; n%; s$
REM @input 1.5, 9007199254740993,  two words\s
REM @output ?  1.5 9007199254740993two words
Input "Name"; s$ : Print s$; Pos
REM @input "Smith, J"
REM @output Name? Smith, J 9
Input "Place: ", i, a(i) : Print a(2)
REM @input 2,&H10
REM @output Place:  16
' Missing items are zero or empty, and spare ones are dropped.
Input x, y, s$ : Print x; y; "["; s$; "]"
REM @input 7
REM @output ?  7 0[]
Input x : Print x
REM @input pears, 3
REM @output ?  0
Line Input s$ : Print "["; s$; "]"
REM @input   a, "b"\s
REM @output [  a, "b" ]
Line Input "Say: ", s$ : Print s$
REM @input crlf\r
REM @output Say: crlf
Input x
REM @output ? \c
REM @error input.bas:25: error: input past the end of standard input
REM @error     Input x
