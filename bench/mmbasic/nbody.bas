' Five bodies under gravity, and the energy that they end with.
Option Explicit
Const LAST = 4, DT = 0.01
Dim x(LAST), y(LAST), z(LAST), vx(LAST), vy(LAST), vz(LAST), mass(LAST)
Dim Integer rounds, n

Input rounds
For n = 0 To LAST
  x(n) = 4 * n : z(n) = n / 8 : mass(n) = 0.01 * n
  If n > 0 Then vy(n) = Sqr(40 / x(n))
Next
mass(0) = 40
For n = 1 To rounds * 500
  Advance
Next
Print Str$(Energy(), 0, 6)

Sub Advance
  Local Integer i, j
  Local dx, dy, dz, d2, pull
  For i = 0 To LAST
    For j = i + 1 To LAST
      dx = x(i) - x(j) : dy = y(i) - y(j) : dz = z(i) - z(j)
      d2 = dx * dx + dy * dy + dz * dz
      pull = DT / (d2 * Sqr(d2))
      vx(i) = vx(i) - dx * mass(j) * pull
      vy(i) = vy(i) - dy * mass(j) * pull
      vz(i) = vz(i) - dz * mass(j) * pull
      vx(j) = vx(j) + dx * mass(i) * pull
      vy(j) = vy(j) + dy * mass(i) * pull
      vz(j) = vz(j) + dz * mass(i) * pull
    Next
  Next
  For i = 0 To LAST
    x(i) = x(i) + DT * vx(i) : y(i) = y(i) + DT * vy(i) : z(i) = z(i) + DT * vz(i)
  Next
End Sub

Function Energy()
  Local Integer i, j
  For i = 0 To LAST
    Energy = Energy + mass(i) * (vx(i) ^ 2 + vy(i) ^ 2 + vz(i) ^ 2) / 2
    For j = i + 1 To LAST
      Energy = Energy - mass(i) * mass(j) / Sqr((x(i) - x(j)) ^ 2 + (y(i) - y(j)) ^ 2 + (z(i) - z(j)) ^ 2)
    Next
  Next
End Function
