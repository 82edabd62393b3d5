' Arrays of up to eight dimensions, in which every element is its own.
Dim Integer cube(2, 3, 4), i, j, k, n, wrong
For i = 0 To 2 : For j = 0 To 3 : For k = 0 To 4 : cube(i, j, k) = i * 100 + j * 10 + k : Next k, j, i
For k = 0 To 4 : For j = 0 To 3 : For i = 0 To 2
  wrong = wrong + (cube(i, j, k) <> i * 100 + j * 10 + k)
Next : Next : Next
Print wrong; cube(2, 3, 4); cube(cube(0, 0, 1), 2, cube(0, 0, 3))
REM @output  0 234 123
Dim wide(1, 1, 1, 1, 1, 1, 1, 2)
wide(1, 0, 1, 0, 1, 0, 1, 2) = 8.5 : wide(0, 1, 0, 1, 0, 1, 0, 2) = 9.5
Print wide(1, 0, 1, 0, 1, 0, 1, 2); wide(0, 1, 0, 1, 0, 1, 0, 2); wide(1, 1, 1, 1, 1, 1, 1, 2)
REM @output  8.5 9.5 0
Dim board$(2, 2)
board$(1, 2) = "x" : board$(2, 1) = board$(1, 2) + "o" : board$(1, 2) = board$(1, 2) + board$(1, 2)
Print board$(1, 2); "|"; board$(2, 1); "|"; board$(0, 0); "|"
REM @output xx|xo||
Dim large%(1000000)
large%(1000000) = 5 : Print large%(1000000); large%(999999)
REM @output  5 0
