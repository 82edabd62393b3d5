' A breadth-first search through a grid of random walls, as in many a puzzle.
Option Explicit
Option Default Integer
Const SIDE = 60, WALL = -2, UNSEEN = -1
Dim grid(SIDE + 1, SIDE + 1), queueX(SIDE * SIDE), queueY(SIDE * SIDE)
Dim dx(3) = (1, 0, -1, 0), dy(3) = (0, 1, 0, -1)
Dim rounds, round, seed = 1, total

Input rounds
For round = 1 To rounds
  Build
  total = total + Distances(SIDE \ 2, SIDE \ 2)
Next
Print total

Sub Build
  Local x, y
  For y = 0 To SIDE + 1
    For x = 0 To SIDE + 1
      seed = seed * 16807 Mod 2147483647
      If x = 0 Or y = 0 Or x > SIDE Or y > SIDE Or (seed And 3) = 0 Then
        grid(y, x) = WALL
      Else
        grid(y, x) = UNSEEN
      EndIf
    Next
  Next
End Sub

' The sum of the distances to every square that can be reached.
Function Distances(startX, startY)
  Local head, tail = 1, way, x, y, here
  queueX(0) = startX : queueY(0) = startY : grid(startY, startX) = 0
  Do While head < tail
    here = grid(queueY(head), queueX(head))
    Distances = Distances + here
    For way = 0 To 3
      x = queueX(head) + dx(way) : y = queueY(head) + dy(way)
      If grid(y, x) <> UNSEEN Then Continue For
      grid(y, x) = here + 1
      queueX(tail) = x : queueY(tail) = y : tail = tail + 1
    Next
    head = head + 1
  Loop
End Function
