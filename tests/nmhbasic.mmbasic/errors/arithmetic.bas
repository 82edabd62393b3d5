' The errors of numbers.
On Error Ignore
x = 1 / zero : Tell
REM @output  11 division by zero
x = 1 \ zero : Tell
REM @output  11 division by zero
x = 1 Mod 0.4 : Tell
REM @output  11 division by zero
x = Sqr(-1) : Tell
REM @output  5 SQR(-1) is not defined
x = Log(0) : Tell
REM @output  5 LOG(0) is not defined
x = Asin(1.5) : Tell
REM @output  5 ASIN(1.5) is not defined
x = Acos(-2) : Tell
REM @output  5 ACOS(-2) is not defined
x = (-8) ^ 0.5 : Tell
REM @output  5 -8 to the power 0.5 is not defined
x = 10.0 ^ 400 : Tell
REM @output  6 overflow: 10 to the power 400 is too large
x = Exp(1000) : Tell
REM @output  6 overflow: EXP(1000) is too large
n% = 1e19 : Tell
REM @output  6 overflow: 1e+19 is too large for an integer
Pause -1 : Tell
REM @output  5 the delay must be from 0 to 2147483647, not -1
Print x; n%
REM @output  0 0
Sub Tell
  Print MM.ErrNo; " "; MM.ErrMsg$ : On Error Clear
End Sub
