' ERASE and CLEAR make room for another DIM.
Dim a(2) = (1, 2, 3), b$(1) = ("x", "y"), c = 5, kept = 6
Erase a(), b$, c
Dim a(4), b$(2, 2), c
Print a(1); a(4); "["; b$(1, 1); "]"; c; kept
REM @output  0 0[] 0 6
For size = 1 To 3
  Dim work%(size * 100)
  Print work%(100);
  work%(100) = size
  Erase work%
Next
Print
REM @output  0 0 0
a(1) = 7 : s$ = "s" : n% = 1
Clear
Dim a(1)
Print a(1); kept; n%; "["; s$; "]"
REM @output  0 0 0[]
Print b$(0, 0)
REM @error erase.bas:20: error: the array has not been dimensioned
REM @error     Print b$(0, 0)
