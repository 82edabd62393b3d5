' Escape times over the Mandelbrot set, with no declarations: every variable is a float.
Input rounds
For round = 1 To rounds
  For row = 0 To 39
    ci = row / 16 - 1.25
    For column = 0 To 59
      cr = column / 20 - 2.25 + (round Mod 8) / 256
      zr = 0 : zi = 0 : steps = 0
      Do While steps < 100 And zr * zr + zi * zi <= 4
        t = zr * zr - zi * zi + cr
        zi = 2 * zr * zi + ci
        zr = t
        steps = steps + 1
      Loop
      total = total + steps
    Next column
  Next row
Next round
Print Str$(total, 0, 0)
