' Random access counts bytes from 1, and starts at the end.
REM @file stock.dat bolt    nut     \c
Const SIZE = 8
Open "stock.dat" For Random As #1
Print Loc(#1); Lof(#1); Eof(#1)
REM @output  17 16 1
Store 3, "washer" : Store 1, "screw"
For n = 3 To 1 Step -1
  Seek #1, (n - 1) * SIZE + 1
  Print Input$(SIZE, #1); Loc(1); Eof(1)
Next
REM @output washer   25 1
REM @output nut      17 0
REM @output screw    9 0
' Writing goes on where reading stopped.
Print #1, "N";
Print Input$(2, 1); Lof(1)
REM @output ut 24
Close 1
REM @written stock.dat screw   Nut     washer  \c
Open "bytes.dat" For Random As #1
For n = 0 To 255 : Print #1, Chr$(n); : Next
Seek 1, 1
For n = 0 To 255 : wrong = wrong + (Asc(Input$(1, 1)) <> n) : Next
Print wrong; Lof(1)
REM @output  0 256
Sub Store record, text$
  Seek #1, (record - 1) * SIZE + 1
  Print #1, text$ + Space$(SIZE - Len(text$));
End Sub
