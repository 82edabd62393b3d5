10 A$ = "lighthouse"
20 PRINT LEN(A$); LEN(""); ASC(A$); ASC(CHR$(200)); CHR$(65); CHR$(65.6); LEN(CHR$(0))
30 PRINT LEFT$(A$, 5); "|"; LEFT$(A$, 0); "|"; LEFT$(A$, 99)
40 PRINT RIGHT$(A$, 5); "|"; RIGHT$(A$, 0); "|"; RIGHT$(A$, 99)
50 PRINT MID$(A$, 6); "|"; MID$(A$, 2, 3); "|"; MID$(A$, 9, 9); "|"; MID$(A$, 11, 1); "|"; MID$(A$, 3, 0)
60 PRINT INSTR(A$, "h"); INSTR(5, A$, "h"); INSTR(7, A$, "h"); INSTR(A$, "use"); INSTR(A$, "H")
70 PRINT INSTR(A$, ""); INSTR(3, A$, ""); INSTR("", "a"); INSTR(99, A$, "e"); INSTR("aab", "ab")
80 PRINT "["; SPACE$(3); "|"; SPACE$(0); "|"; STRING$(3, "xyz"); "|"; STRING$(2, 42); "|"; STRING$(0, 42); "]"
90 B$ = SPC(2) + "a": PRINT B$; LEN(B$)
REM @output  10  0  108  200 AB 1\s
REM @output light||lighthouse
REM @output house||lighthouse
REM @output house|igh|se||
REM @output  4  6  0  8  0\s
REM @output  1  3  0  0  2\s
REM @output [   ||xxx|**|]
REM @output   a 3\s
