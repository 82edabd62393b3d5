-- Five bodies under gravity, and the energy that they end with.
local rounds = io.read("*n")
local sqrt, dt = math.sqrt, 0.01
local x, y, z, vx, vy, vz, mass = {}, {}, {}, {}, {}, {}, {}

local function advance()
  local x, y, z, vx, vy, vz, mass = x, y, z, vx, vy, vz, mass
  for i = 1, 5 do
    for j = i + 1, 5 do
      local dx, dy, dz = x[i] - x[j], y[i] - y[j], z[i] - z[j]
      local d2 = dx * dx + dy * dy + dz * dz
      local pull = dt / (d2 * sqrt(d2))
      vx[i] = vx[i] - dx * mass[j] * pull
      vy[i] = vy[i] - dy * mass[j] * pull
      vz[i] = vz[i] - dz * mass[j] * pull
      vx[j] = vx[j] + dx * mass[i] * pull
      vy[j] = vy[j] + dy * mass[i] * pull
      vz[j] = vz[j] + dz * mass[i] * pull
    end
  end
  for i = 1, 5 do
    x[i], y[i], z[i] = x[i] + dt * vx[i], y[i] + dt * vy[i], z[i] + dt * vz[i]
  end
end

local function energy()
  local sum = 0
  for i = 1, 5 do
    sum = sum + mass[i] * (vx[i] ^ 2 + vy[i] ^ 2 + vz[i] ^ 2) / 2
    for j = i + 1, 5 do
      sum = sum - mass[i] * mass[j] / sqrt((x[i] - x[j]) ^ 2 + (y[i] - y[j]) ^ 2 + (z[i] - z[j]) ^ 2)
    end
  end
  return sum
end

for i = 1, 5 do
  local n = i - 1
  x[i], y[i], z[i], mass[i] = 4 * n, 0, n / 8, 0.01 * n
  vx[i], vy[i], vz[i] = 0, n > 0 and sqrt(40 / x[i]) or 0, 0
end
mass[1] = 40
for _ = 1, rounds * 500 do advance() end
print(string.format("%.6f", energy()))
