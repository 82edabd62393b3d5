' RND starts as after RANDOMIZE 0, ignores its argument, and fills its range evenly.
Dim Integer bins(9), i, uneven
first = Rnd : second = Rnd(5)
Randomize 0
Print first = Rnd(-1); second = Rnd(); first <> second
REM @output  1 1 1
Randomize 42 : first = Rnd(0)
Randomize 43 : second = Rnd(0)
Randomize 42 : Print first = Rnd(0); first = second
REM @output  1 0
For i = 1 To 20000
  bin = Int(Rnd * 10)
  bins(bin) = bins(bin) + 1
Next
For i = 0 To 9 : uneven = uneven + (Abs(bins(i) - 2000) > 200) : Next
Print uneven
REM @output  0
