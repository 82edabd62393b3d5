-- Quicksort, with a stack in the array.
local rounds = io.read("*n")
local floor = math.floor
local function sort(z, l, h)
  while l < h do
    local p, i, j = z[floor((l + h) / 2)], l, h
    while i <= j do
      while z[i] < p do i = i + 1 end
      while z[j] > p do j = j - 1 end
      if i > j then break end
      z[i], z[j] = z[j], z[i]
      i, j = i + 1, j - 1
    end
    sort(z, l, j)
    l = i
  end
end
local z, x, s = {}, 1, 0
for k = 1, rounds do
  for i = 1, 2000 do x = (x * 5 + k % 7) % 6553; z[i] = x end
  sort(z, 1, 2000)
  s = (s + z[k % 2000 + 1]) % 10007
end
print(s)
