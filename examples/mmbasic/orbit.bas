' Follows a comet once round the Sun in two ways: by Kepler's equation, and by integrating
' Newton's law with the Runge-Kutta method. Distances are in astronomical units, and times in years.
'
'     echo 2.2,0.85 | nmhbasic run --dialect mmbasic orbit.bas
Option Base 1

Const GM = 4 * Pi ^ 2, ROWS = 8, STEPS = 5000
Dim state(4)  ' x, y and their rates

Input "Semi-major axis, eccentricity"; axis, ecc
Print
If axis <= 0 Or ecc < 0 Or ecc >= 1 Then Error "that is not an ellipse"
period = axis ^ 1.5
state(1) = axis * (1 - ecc)
state(4) = Sqr(GM * (1 + ecc) / state(1))

Print "    Time         x         y     Speed"
For row% = 1 To ROWS
  For n% = 1 To STEPS
    RungeKutta state(), period / ROWS / STEPS
  Next n%
  Kepler 2 * Pi * row% / ROWS, x, y
  worst = Max(worst, Hypot(x - state(1), y - state(2)))
  Print Str$(period * row% / ROWS, 3, 4); Column$(x); Column$(y); Column$(Hypot(state(3), state(4)))
Next row%
If worst < 1e-6 Then Print "The two ways agree." Else Print "They differ by "; Str$(worst, 0, -2)

Function Column$(value)
  Column$ = Str$(Cint(value * 1e4) / 1e4, 5, 4)
End Function

Function Hypot(a, b)
  Hypot = Sqr(a * a + b * b)
End Function

Sub Kepler(mean, x, y)
  Local anomaly = Pi, change
  Do
    change = (anomaly - ecc * Sin(anomaly) - mean) / (1 - ecc * Cos(anomaly))
    anomaly = anomaly - change
  Loop Until Abs(change) < 1e-10
  x = axis * (Cos(anomaly) - ecc)
  y = axis * Sqr(1 - ecc ^ 2) * Sin(anomaly)
End Sub

' The rates of change at s(), after it has moved for a time along the rates in toward().
Sub Rates(s(), toward(), time, result())
  Local at(4), pull, i%
  For i% = 1 To 4 : at(i%) = s(i%) + time * toward(i%) : Next
  pull = -GM / Hypot(at(1), at(2)) ^ 3
  result(1) = at(3) : result(3) = pull * at(1)
  result(2) = at(4) : result(4) = pull * at(2)
End Sub

Sub RungeKutta(s(), h)
  Local k1(4), k2(4), k3(4), k4(4), i%
  Rates s(), s(), 0, k1()
  Rates s(), k1(), h / 2, k2()
  Rates s(), k2(), h / 2, k3()
  Rates s(), k3(), h, k4()
  For i% = 1 To 4
    s(i%) = s(i%) + h * (k1(i%) + 2 * k2(i%) + 2 * k3(i%) + k4(i%)) / 6
  Next
End Sub
