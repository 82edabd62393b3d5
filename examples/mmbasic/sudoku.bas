' Solves a sudoku, given as 81 characters on one line or several, with a point for an empty square.
' It always tries the square with the fewest choices, and keeps each set of digits as bits.
'
'     nmhbasic run --dialect mmbasic sudoku.bas < puzzle.txt
Option Explicit
Option Default Integer

Const ALL_DIGITS = &B1111111110
Dim cell(80), answer(80), inRow(8), inColumn(8), inBox(8), solutions

ReadPuzzle
Search
Select Case solutions
  Case 0 : Print "There is no solution."
  Case 1 : Show answer()
  Case Else : Print "There is more than one solution."
End Select

Sub ReadPuzzle
  Local text$, mark$, i, square
  Print "Give the 81 squares, with a point for each empty one."
  Do While square < 81
    Line Input text$
    For i = 1 To Len(text$)
      mark$ = Mid$(text$, i, 1)
      If Instr(".0123456789", mark$) = 0 Or square = 81 Then Continue For
      If Val(mark$) > 0 Then
        If Not (Choices(square) And 1 << Val(mark$)) Then Error "two " + mark$ + "s clash"
        cell(square) = Val(mark$)
        Toggle square
      EndIf
      square = square + 1
    Next
  Loop
End Sub

Function BoxOf(square)
  BoxOf = square \ 27 * 3 + square Mod 9 \ 3
End Function

Function Choices(square)
  Choices = ALL_DIGITS Xor (inRow(square \ 9) Or inColumn(square Mod 9) Or inBox(BoxOf(square)))
End Function

Sub Flip set, digit
  set = set Xor 1 << digit
End Sub

Sub Toggle square
  Flip inRow(square \ 9), cell(square)
  Flip inColumn(square Mod 9), cell(square)
  Flip inBox(BoxOf(square)), cell(square)
End Sub

Function Members(set)
  If set Then Members = 1 + Members(set And set - 1)
End Function

Sub Search
  Local square, best = -1, fewest = 10, count, digit
  For square = 0 To 80
    If cell(square) Then Continue For
    count = Members(Choices(square))
    If count < fewest Then fewest = count : best = square
  Next
  If best < 0 Then
    solutions = solutions + 1
    For square = 0 To 80 : answer(square) = cell(square) : Next
    Exit Sub
  EndIf
  For digit = 1 To 9
    If solutions < 2 And (Choices(best) >> digit And 1) Then
      cell(best) = digit : Toggle best
      Search
      Toggle best : cell(best) = 0
    EndIf
  Next
End Sub

Sub Show grid()
  Local row, column
  For row = 0 To 8
    If row = 3 Or row = 6 Then Print String$(7, "-"); "+"; String$(7, "-"); "+"; String$(6, "-")
    For column = 0 To 8
      If column = 3 Or column = 6 Then Print " |";
      Print grid(row * 9 + column);
    Next column
    Print
  Next row
End Sub
