' Writing, appending and reading. Lines are written with CR LF, and read with any ending.
Open "notes.txt" For Output As #1
Print #1, "first, line"
Print #1, 12; ","; -3.5; ","; Chr$(34); "a,b"; Chr$(34)
Close #1
f = 10
Open "notes.txt" For Append As f
Print #f, "x", "y";
Print #f
Close f
REM @written notes.txt first, line\r
REM @written notes.txt  12,-3.5,"a,b"\r
REM @written notes.txt x\ty\r
Open "notes.txt" For Input As #2
Open "unix.txt" For Input As #3
Line Input #2, s$ : Input #2, n%, x, t$
Print s$; n%; x; t$; Eof(#2); Lof(2)
REM @output first, line 12-3.5a,b 0 34
Print Input$(2, #2); "|"; Len(Input$(50, 2)); Eof(2); Len(Input$(1, #2))
REM @output x\t| 3 1 0
REM @file unix.txt one
REM @file unix.txt
REM @file unix.txt last\c
Do While Not Eof(#3)
  Line Input #3, s$ : Print "["; s$; "]";
Loop
Print
REM @output [one][][last]
Close #2, #3
' OUTPUT empties a file, APPEND makes one, and the end of the program closes both.
Open "unix.txt" For Output As #1 : Print #1, "new";
Open "made.txt" For Append As #2 : Print #2, "made"
REM @written unix.txt new\c
REM @written made.txt made\r
