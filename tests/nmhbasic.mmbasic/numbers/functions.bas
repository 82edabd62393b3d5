' The numeric functions.
Print Abs(-3); Abs(2.5); Abs(-12345678); Sgn(-0.1); Sgn(0); Sgn(9)
REM @output  3 2.5 12345678-1 0 1
Print Int(9.89); Int(-2.11); Int(-3); Fix(9.89); Fix(-2.11); Int(12345678.9); Fix(1e15)
REM @output  9-3-3 9-2 12345678 1000000000000000
Print Cint(45.47); Cint(45.57); Cint(-34.45); Cint(-34.55); Cint(0.5); Cint(-1.5); Cint(2.5)
REM @output  45 46-34-35 1-2 3
Print Int(9007199254740993); Cint(9007199254740993); Fix(-9007199254740993)
REM @output  9007199254740993 9007199254740993-9007199254740993
Print Pi; Deg(Pi / 4); Rad(180); Deg(1)
REM @output  3.141592654 45 3.141592654 57.29577951
Print Sin(1); Cos(1); Tan(1); Atn(1); Asin(0.5); Acos(0.5); Acos(-1); Asin(1)
REM @output  0.8414709848 0.5403023059 1.557407725 0.7853981634 0.5235987756 1.047197551 3.141592654 1.570796327
Print Sqr(2); Sqr(0); Exp(1); Exp(-1); Log(10); Log(1)
REM @output  1.414213562 0 2.718281828 0.3678794412 2.302585093 0
' MAX and MIN give floats.
Print Max(3); Max(1, 7.5, -2); Min(4, -1, 9, 0); Max(1000000, 2); Min(-1, -2)
REM @output  3 7.5-1 1e+06-2
Print MM.Ver; " "; MM.Device$; MM.ErrNo; "["; MM.ErrMsg$; "]"
REM @output  5.0405 DOS 0[]
