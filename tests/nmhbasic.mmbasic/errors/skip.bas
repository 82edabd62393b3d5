' ON ERROR SKIP covers a number of statements, and IGNORE all of them.
x = 5
On Error Skip
x = 1 / zero
Print x; MM.ErrNo; " "; MM.ErrMsg$
REM @output  5 11 division by zero
Print MM.ErrNo; : On Error Clear : Print MM.ErrNo; Len(MM.ErrMsg$)
REM @output  11 0 0
On Error Skip 3
Error "one" : x = 6 : Error "three"
Print x; MM.ErrMsg$
REM @output  6three
On Error Skip : x = 7 : Print MM.ErrNo
REM @output  0
On Error Ignore
For i = -1 To 1 : x = 12 / i : Print x; : Next : Print
REM @output -12-12 12
' A procedure goes on at its own next statement.
Print Careless(0); Careless(2)
REM @output  1 4
On Error Abort
Function Careless(n)
  Careless = 6 / n
  Careless = Careless + 1
End Function
On Error Skip 2
x = 1 : x = 2
Error "the " + "end"
REM @error skip.bas:28: error: the end
REM @error     Error "the " + "end"
