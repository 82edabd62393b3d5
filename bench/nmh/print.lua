-- Heavy printing.
local rounds = io.read("*n")
local write = io.write
for k = 1, rounds do
  for i = 1, 500 do write("ROW ", k, " ", i, " ", i * 61 - 15000, "\n") end
end
