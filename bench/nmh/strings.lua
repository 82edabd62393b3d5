-- Building, scanning and reversing strings.
local rounds = io.read("*n")
local char, byte, sub, concat = string.char, string.byte, string.sub, table.concat
local s, parts = 0, {}
for k = 1, rounds do
  for n = 1, 50 do
    local x, c = n + k % 26, 0
    for i = 1, 60 do parts[i] = char(65 + (x + i * i) % 26) end
    local a = concat(parts)
    for i = #a, 1, -1 do
      local letter = sub(a, i, i)
      parts[61 - i] = letter
      if letter == "E" then c = c + 1 end
    end
    local b = concat(parts)
    for i = 1, #b do c = c + byte(b, i) end
    if a < b then c = c + 1 end
    s = (s + c) % 10007
  end
end
print(s)
