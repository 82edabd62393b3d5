-- A state machine on computed jumps.
local rounds = io.read("*n")
local x, a, s = 1, 0, 0
for _ = 1, rounds do
  local q = 0
  for _ = 1, 5000 do
    x = (x * 5 + 3) % 4096
    if q == 0 then a = a + 1; q = x < 2048 and 1 or 2
    elseif q == 1 then a = a + 2; q = 3
    elseif q == 2 then a = a - 1; q = x < 1000 and 0 or 4
    elseif q == 3 then a = (a - a % 2) / 2; q = (x - x % 1024) / 1024 + 1
    else a = a + 3; q = 0 end
  end
  s = (s + a) % 10007
end
print(s)
