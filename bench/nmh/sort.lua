-- Insertion sort.
local rounds = io.read("*n")
local z, x, s = {}, 1, 0
for k = 1, rounds do
  for i = 1, 400 do x = (x * 75 + 74) % 431; z[i] = x end
  for i = 2, 400 do
    local v, j = z[i], i
    while j > 1 and z[j - 1] > v do z[j] = z[j - 1]; j = j - 1 end
    z[j] = v
  end
  s = (s + z[k % 400 + 1]) % 10007
end
print(s)
