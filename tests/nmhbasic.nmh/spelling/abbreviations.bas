10 DI Z(20) : LE A = 1 : FO I = 1 TO 2 : PR I; : NE
20 REA B : RES : GOS 60 : INP C : PO 0, 4 : PRIN B; C; PEEK(0)
30 CL : GOT 50
40 DA 7
50 PRI A : SY
60 RET
REM @options --dialect nmh3
REM @input 8
REM @output 12784
REM @output 0
