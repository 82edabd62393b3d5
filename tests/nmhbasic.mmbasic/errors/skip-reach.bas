' With plain statements after each ON ERROR SKIP, it is known in advance which of them may fail.
Function Exists(path$)
  On Error Skip
  Open path$ For Input As #1
  Exists = MM.ErrNo = 0
  If Exists Then Close #1
End Function
Print Exists("missing"); Exists("skip-reach.bas")
REM @output  0 1
For n = 0 To 1
  On Error Skip 3
  If n Then
    x = 1 / zero
  Else
    x = Sqr(-1)
  EndIf
  Print MM.ErrNo;
Next
Print
REM @output  5 11
On Error Skip 0
Print MM.ErrNo
REM @output  0
On Error Skip 2
x = 1 / zero : x = 2
x = x / zero
REM @error skip-reach.bas:26: error: division by zero
REM @error     x = x / zero
