' The errors of arrays.
Dim a(3), grid%(2, 4)
four = 4 : huge% = 1 << 40
On Error Ignore
x = a(four) : Tell
REM @output  9 subscript 4 is out of range: a() goes from 0 to 3
a(3 - four) = 1 : Tell
REM @output  9 subscript -1 is out of range: a() goes from 0 to 3
x = a(huge%) : Tell
REM @output  9 subscript 1099511627776 is out of range: a() goes from 0 to 3
x = grid%(0, four + 1) : Tell
REM @output  9 subscript 5 is out of range: grid%() goes from 0 to 4 in dimension 2
Flat grid%() : Tell
REM @output  9 grid%() takes 2 subscripts, not 1
Dim a(5) : Tell
REM @output  10 a() is already dimensioned; ERASE it first
Dim b(-four) : Tell
REM @output  5 an array's bound must be at least 0, not -4
Dim c(huge%, huge%) : Tell
REM @output  7 out of memory: c() would have over 268435455 elements
Dim d(four) = (1, 2) : Tell
REM @output  2 d() has 5 elements, but the list has 2
Sub Flat v%()
  v%(1) = 1
End Sub
Sub Tell
  Print MM.ErrNo; " "; MM.ErrMsg$ : On Error Clear
End Sub
