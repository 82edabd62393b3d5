' DATA, READ and RESTORE.
Dim a(2), name1$
Read n%, x, s$, t$, a(0), a(n%)
Print n%; x; s$; "|"; t$; a(0); a(2)
REM @output  2-1.5a, b: c|plain 300 255
Read big%, rounded%, empty$, name1$
Print big%; rounded%; "["; empty$; "]"; name1$
REM @output  9007199254740993 3[]12
Restore second : Read x : Print x;
Restore 100 : Read x : Print x;
Restore : Read x : Print x
REM @output  300 7 2
' An expression is worked out when it is read.
Const TEN = 10
Restore sums : factor = 3 : Read x, y, z : Print x; y; z
REM @output  30 1.570796327-10
Fetch : Read x : Print x
REM @output  7 8
Data 2, -1.5, "a, b: c", plain ' a comment
second: Data 5 * 60, &HFF : Data 9007199254740993, 2.5, "", 12
sums:
Data TEN * factor, Pi / 2, -TEN
100 Data 7
Sub Fetch
  Local v
  Read v : Print v;
  Data 8
End Sub
Read x
REM @error data.bas:29: error: out of DATA: no item is left to READ
REM @error     Read x
