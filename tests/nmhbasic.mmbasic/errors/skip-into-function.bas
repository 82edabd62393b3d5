' No statement has ended when a function begins, so its first is still covered.
Function Inverse(a)
  ' A remark is no statement.
  Inverse = 1 / a
End Function
On Error Skip
x = Inverse(0)
Print MM.ErrNo
REM @output  11
Print Acos(1 + 2 ^ -52)
REM @error skip-into-function.bas:10: error: ACOS(1.0000000000000002) is not defined
REM @error     Print Acos(1 + 2 ^ -52)
