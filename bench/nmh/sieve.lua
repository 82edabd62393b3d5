-- The sieve of Eratosthenes.
local rounds = io.read("*n")
local z, s = {0}, 0
for _ = 1, rounds do
  for i = 2, 8190 do z[i] = true end
  local c = 0
  for i = 2, 8190 do
    if z[i] then
      c = c + 1
      for j = i + i, 8190, i do z[j] = false end
    end
  end
  s = (s + c) % 10007
end
print(s)
