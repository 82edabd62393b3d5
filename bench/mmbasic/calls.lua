-- Recursive calls. Lua has no references, so hanoi returns its sum.
local function fibonacci(n)
  if n < 2 then return n end
  return fibonacci(n - 1) + fibonacci(n - 2)
end

local function takeuchi(x, y, z)
  if y >= x then return z end
  return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y))
end

local function hanoi(discs, source, target, sum)
  if discs == 0 then return sum end
  sum = hanoi(discs - 1, source, 6 - source - target, sum) + target
  return hanoi(discs - 1, 6 - source - target, target, sum)
end

local rounds, total = io.read("*n"), 0
for round = 1, rounds do
  local odd = round % 2
  total = total + fibonacci(19 + odd) + takeuchi(14 + odd, 10, 5) + hanoi(12 + odd, 1, 3, 0)
end
print(string.format("%.0f", total))
