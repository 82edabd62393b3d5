-- A breadth-first search through a grid of random walls.
local side, wall, unseen = 60, -2, -1
local grid, queue_x, queue_y, seed = {}, {}, {}, 1
local dx, dy = {1, 0, -1, 0}, {0, 1, 0, -1}
for y = 0, side + 1 do grid[y] = {} end

local function build()
  for y = 0, side + 1 do
    local row = grid[y]
    for x = 0, side + 1 do
      seed = seed * 16807 % 2147483647
      row[x] = (x == 0 or y == 0 or x > side or y > side or seed % 4 == 0) and wall or unseen
    end
  end
end

local function distances(start_x, start_y)
  local head, tail, sum = 1, 2, 0
  queue_x[1], queue_y[1], grid[start_y][start_x] = start_x, start_y, 0
  while head < tail do
    local here = grid[queue_y[head]][queue_x[head]]
    sum = sum + here
    for way = 1, 4 do
      local x, y = queue_x[head] + dx[way], queue_y[head] + dy[way]
      if grid[y][x] == unseen then
        grid[y][x], queue_x[tail], queue_y[tail] = here + 1, x, y
        tail = tail + 1
      end
    end
    head = head + 1
  end
  return sum
end

local total = 0
for _ = 1, io.read("*n") do
  build()
  total = total + distances(side / 2, side / 2)
end
print(string.format("%.0f", total))
