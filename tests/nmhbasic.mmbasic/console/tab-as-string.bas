' Outside a PRINT, TAB gives the blanks that would lead to its column.
Print "ab"; : gap$ = Tab(6) : Print gap$; "c"; Len(gap$)
REM @output ab   c 3
Print "abcdef"; : gap$ = Tab(3) : Print gap$; "g"
REM @output abcdef
REM @output   g
