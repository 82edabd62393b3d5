-- Recursion: the towers of Hanoi.
local rounds = io.read("*n")
local a, s = {0, 0, 0}, 0
local function move(n, f, t)
  if n == 0 then return end
  move(n - 1, f, 6 - f - t)
  a[t] = a[t] + 1
  return move(n - 1, 6 - f - t, t)
end
for k = 1, rounds do
  a[1], a[2], a[3] = 0, 0, 0
  move(13, k % 3 + 1, (k + 1) % 3 + 1)
  s = (s + a[1]) % 10007
end
print(s)
