-- Escape times over the Mandelbrot set.
local rounds, total = io.read("*n"), 0
for round = 1, rounds do
  for row = 0, 39 do
    local ci = row / 16 - 1.25
    for column = 0, 59 do
      local cr = column / 20 - 2.25 + round % 8 / 256
      local zr, zi, steps = 0, 0, 0
      while steps < 100 and zr * zr + zi * zi <= 4 do
        zr, zi = zr * zr - zi * zi + cr, 2 * zr * zi + ci
        steps = steps + 1
      end
      total = total + steps
    end
  end
end
print(string.format("%.0f", total))
