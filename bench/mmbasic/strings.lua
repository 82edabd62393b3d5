-- Building a line of fields, splitting it, and transforming, searching and reading each field.
local sub, find, upper, reverse, byte = string.sub, string.find, string.upper, string.reverse, string.byte
local rounds, total, parts = io.read("*n"), 0, {}
for round = 1, rounds do
  for n = 1, 20 do
    for i = 1, 16 do
      local first = 1 + (n + i) % 12
      parts[i] = sub("northeastsouthwest", first, first + 5) .. (round + n * i) % 1000 .. ","
    end
    local text, start, best = table.concat(parts), 1, ""
    while true do
      local comma = find(text, ",", start, true)
      if not comma then break end
      local item = sub(text, start, comma - 1)
      total = total + tonumber(sub(item, 7))
      item = reverse(upper(sub(item, 1, 6)))
      total = total + (find(item, "HT", 1, true) or 0)
      if item > best then best = item end
      start = comma + 1
    end
    total = total + byte(best) + #text
  end
end
print(string.format("%.0f", total))
