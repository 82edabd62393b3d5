' Heapsort of integers, with the array and the elements to exchange passed by reference.
Option Explicit
Option Default Integer
Const SIZE = 2000
Dim numbers(SIZE), rounds, round, i, seed = 1, total

Input rounds
For round = 1 To rounds
  For i = 1 To SIZE
    seed = seed * 16807 Mod 2147483647
    numbers(i) = seed Mod 100000
  Next
  HeapSort numbers(), SIZE
  total = total + numbers(1 + round Mod SIZE)
Next
Print total

Sub HeapSort a(), count
  Local i
  For i = count \ 2 To 1 Step -1
    Sift a(), i, count
  Next
  For i = count To 2 Step -1
    Exchange a(1), a(i)
    Sift a(), 1, i - 1
  Next
End Sub

Sub Sift a(), top, last
  Local parent = top, child
  Do While parent * 2 <= last
    child = parent * 2
    If child < last Then
      If a(child + 1) > a(child) Then child = child + 1
    EndIf
    If a(parent) >= a(child) Then Exit Sub
    Exchange a(parent), a(child)
    parent = child
  Loop
End Sub

Sub Exchange x, y
  Local t = x
  x = y : y = t
End Sub
