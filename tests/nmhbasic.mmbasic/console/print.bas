' Separators, TAB and POS.
Print 1; -2; "a"; 3.5
REM @output  1-2a 3.5
Print 1, "b", , -3
REM @output  1\tb\t\t-3
x = 4 : Print "x is" x "and" x + 1
REM @output x is 4and 5
Print "open"; : Print " still", : Print "shut"
REM @output open still\tshut
Print
REM @output
Print "ab"; Tab(6); "c"; Tab(7); "d"; Spc(2); "e"
REM @output ab   cd  e
Print "abcdef"; Tab(3); "g"
REM @output abcdef
REM @output   g
Print Pos; : Print "abc"; : Print Pos
REM @output  1abc 6
Print "ab" + Chr$(13) + Chr$(10) + "c"; Pos
REM @output ab\r
REM @output c 2
' CLS writes nothing unless the output is a terminal.
Cls
Print Chr$(0); Chr$(255); "%s\n??/"
REM @output \x00\xff%s\\n??/
