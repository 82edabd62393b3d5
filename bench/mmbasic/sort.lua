-- Heapsort of integers.
local function sift(a, parent, last)
  while parent * 2 <= last do
    local child = parent * 2
    if child < last and a[child + 1] > a[child] then child = child + 1 end
    if a[parent] >= a[child] then return end
    a[parent], a[child] = a[child], a[parent]
    parent = child
  end
end

local function heap_sort(a, count)
  for i = math.floor(count / 2), 1, -1 do sift(a, i, count) end
  for i = count, 2, -1 do
    a[1], a[i] = a[i], a[1]
    sift(a, 1, i - 1)
  end
end

local rounds, numbers, seed, total = io.read("*n"), {}, 1, 0
for round = 1, rounds do
  for i = 1, 2000 do
    seed = seed * 16807 % 2147483647
    numbers[i] = seed % 100000
  end
  heap_sort(numbers, 2000)
  total = total + numbers[1 + round % 2000]
end
print(string.format("%.0f", total))
