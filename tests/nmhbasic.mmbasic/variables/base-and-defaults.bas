' OPTION BASE, and OPTION DEFAULT as it changes down the program.
Option Base 1
Option Default Integer
Dim a(3) = (1.4, 2.5, 3), b!(2, 2) = (1.5, 2.5, 3.5, 4.5)
n = 7 / 2
Print a(1); a(2); b!(2, 1); b!(1, 2); n; Half(5)
REM @output  1 3 2.5 3.5 4 3
On Error Skip
a(0) = 1
Print MM.ErrMsg$
REM @output subscript 0 is out of range: a() goes from 1 to 3
Function Half(x)
  Half = x / 2
End Function
Option Default String
s = "text" : Print s + "!"
REM @output text!
Option Default Float
f = 7 / 2 : Print f
REM @output  3.5
Option Default None
Dim g As Float = 0.5
h% = 2 : Print g; h%
REM @output  0.5 2
