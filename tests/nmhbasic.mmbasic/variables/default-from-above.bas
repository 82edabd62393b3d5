' OPTION DEFAULT also governs the procedures above it, since it runs before them.
Function Half(n)
  Half = n / 2
End Function
Option Default Integer
Print Half(4.6)
REM @output  3
