-- Division: greatest common divisors.
local rounds = io.read("*n")
local s = 0
for k = 1, rounds do
  for i = 1, 2000 do
    local a, b = 20000 + k % 1000, i
    while b ~= 0 do a, b = b, a % b end
    s = (s + i / a) % 10007
  end
end
print(s)
