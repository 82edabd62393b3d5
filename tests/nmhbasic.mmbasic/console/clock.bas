' TIMER and PAUSE count milliseconds. Only least times are checked.
Timer = 5000000
Print Timer >= 5000000; Len(Str$(Timer))
REM @output  1 7
Timer = 0
Pause 20.4
t = Timer
Print t >= 20; t < 5000000; t = Int(t)
REM @output  1 1 1
Print Shape$(Date$); " "; Shape$(Time$); Val(Mid$(Date$, 4, 2)) <= 12; Val(Right$(Date$, 4)) > 2000
REM @output 99-99-9999 99:99:99 1 1
Function Shape$(s$)
  Local i, c$
  For i = 1 To Len(s$)
    c$ = Mid$(s$, i, 1)
    If c$ >= "0" And c$ <= "9" Then c$ = "9"
    Shape$ = Shape$ + c$
  Next
End Function
