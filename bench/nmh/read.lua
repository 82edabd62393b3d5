-- Reading a large file of lines.
local rounds = io.read("*n")
local s, match = 0, string.match
for _ = 1, rounds do
  for line in io.lines("data.txt") do s = (s + match(line, "%d+") + #line) % 10007 end
end
print(s)
