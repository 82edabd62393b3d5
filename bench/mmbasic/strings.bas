' Building a line of fields, splitting it, and transforming, searching and reading each field.
Option Explicit
Dim Integer rounds, round, n, i, start, comma, total
Dim String text, item, best

Input rounds
For round = 1 To rounds
  For n = 1 To 20
    text = ""
    For i = 1 To 16
      text = text + Mid$("northeastsouthwest", 1 + (n + i) Mod 12, 6) + Str$((round + n * i) Mod 1000) + ","
    Next
    start = 1 : best = ""
    Do
      comma = Instr(start, text, ",")
      If comma = 0 Then Exit Do
      item = Mid$(text, start, comma - start)
      total = total + Val(Mid$(item, 7))
      item = Reversed$(UCase$(Left$(item, 6)))
      total = total + Instr(item, "HT")
      If item > best Then best = item
      start = comma + 1
    Loop
    total = total + Asc(best) + Len(text)
  Next
Next
Print total

Function Reversed$(s$)
  Local Integer i
  For i = Len(s$) To 1 Step -1
    Reversed$ = Reversed$ + Mid$(s$, i, 1)
  Next
End Function
