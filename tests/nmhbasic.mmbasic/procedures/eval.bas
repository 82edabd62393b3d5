' EVAL sees globals, locals and functions, and gives a value of any type.
Dim a(2) = (5, 6, 7)
Const K = 3
x = 4 : n% = 12345678 : s$ = "text"
Print Eval("1 + 2 * 3"); Eval("Cos(Rad(60)) * x"); Eval("n% + 1"); Eval("a(2) * K"); Eval("UCase$(s$)")
REM @output  7 2 12345679 21TEXT
y = Eval("x / 8") + 1 : m% = Eval("9007199254740993") : t$ = Eval("s$") + "!"
Print y; m%; t$
REM @output  1.5 9007199254740993text!
For x = 1 To 3 : Print Eval("Twice(x) + " + Str$(x)); : Next : Print
REM @output  3 6 9
Print Inside(10); Eval("Eval(" + Chr$(34) + "K" + Chr$(34) + ") + 1")
REM @output  110 4
y = Eval("Raise(x)") : Print x
REM @output  5
On Error Skip
y = Eval("1 +")
Print MM.ErrNo <> 0
REM @output  1
On Error Skip
y = Eval("s$")
Print MM.ErrNo
REM @output  13
Print "" + Eval("s$") + Eval("t$")
REM @output texttext!
Function Twice(v)
  Twice = 2 * v
End Function
Function Inside(v)
  Local x = 100
  Inside = Eval("x + v")
End Function
Function Raise(v)
  v = v + 1
End Function
Print Eval("1 / (x - 5)")
REM @error eval.bas:36: error: division by zero
REM @error     Print Eval("1 / (x - 5)")
