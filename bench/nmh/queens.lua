-- Eight queens, on small arrays.
local rounds = io.read("*n")
local a, b, c, e, s = {}, {}, {}, {}, 0
for i = 1, 16 do a[i], b[i], c[i], e[i] = 0, 0, 0, 0 end
for _ = 1, rounds do
  local x, y = 1, 1
  while x < 9 or y > 1 do
    if x == 9 then
      y = y - 1; x = a[y]
      b[x], c[x + y], e[x - y + 8] = 0, 0, 0
    elseif b[x] + c[x + y] + e[x - y + 8] == 0 then
      if y == 8 then
        s = (s + x) % 10007
      else
        b[x], c[x + y], e[x - y + 8] = 1, 1, 1
        a[y] = x; y = y + 1; x = 0
      end
    end
    x = x + 1
  end
end
print(s)
