-- Two dimensions: a matrix product.
local rounds = io.read("*n")
local n, a, b, c, s = 30, {}, {}, {}, 0
for i = 1, n do a[i], b[i], c[i] = {}, {}, {} end
for q = 1, rounds do
  for i = 1, n do
    for j = 1, n do
      a[i][j] = ((i - 1) * n + j - 1 + q % 100) % 13
      b[i][j] = (n * n + (i - 1) * n + j - 1 + q % 100) % 13
    end
  end
  for i = 1, n do
    for j = 1, n do
      local t = 0
      for k = 1, n do t = t + a[i][k] * b[k][j] end
      c[i][j] = t
    end
  end
  s = (s + c[math.floor(q / n) % n + 1][q % n + 1]) % 10007
end
print(s)
