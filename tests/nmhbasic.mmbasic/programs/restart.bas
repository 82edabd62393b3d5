' RUN alone starts again, with no variables, no open files and the first DATA. NEW ends the program.
Dim a(2)
Read first
Open "count.txt" For Append As #1
Print #1, "x";
Print Lof(#1); first; a(1); n
a(1) = 5 : n = 6
If Lof(#1) < 3 Then Run
New
Print "not reached"
Data 7, 8, 9
REM @output  1 7 0 0
REM @output  2 7 0 0
REM @output  3 7 0 0
