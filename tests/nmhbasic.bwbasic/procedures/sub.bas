a = 1: b = 2: t$ = "tea"
Call Exchange(a, b): Print a; b
Call Exchange a, b: Print a; b
Rem A variable is passed itself, and any other expression as a copy.
Call Exchange(a + 0, b): Print a; b
v(1) = 5: Call Exchange(v(1), a): Print v(1); a
Call Plural(t$): Print t$; calls
Call Towers(3, "A", "C", "B"): Print
Call Plain
End
Sub Exchange(x, y)
  kept = x: x = y: y = kept
  calls = calls + 1
End Sub
Sub Plural(a$)
  a$ = a$ + "s"
End Sub
Sub Towers(n, from$, goal$, spare$)
  If n = 0 Then Exit Sub
  Call Towers(n - 1, from$, spare$, goal$)
  Print from$; goal$; ".";
  Call Towers(n - 1, spare$, goal$, from$)
End Sub
Sub Plain
  Print "plain"; x; n
End Sub
REM @output  2  1\s
REM @output  1  2\s
REM @output  1  1\s
REM @output  1  5\s
REM @output teas 4\s
REM @output AC.AB.CB.AC.BA.BC.AC.
REM @output plain 0  0\s
