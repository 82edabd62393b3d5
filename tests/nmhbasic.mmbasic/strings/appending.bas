' Adding to a string is done in place, which must not show.
s$ = "a" : t$ = "-"
For i = 1 To 40 : s$ = s$ + Chr$(64 + i) : Next
Print Len(s$); " "; Left$(s$, 4); Right$(s$, 1)
REM @output  41 aABCh
s$ = "x" : s$ = s$ + t$ + Str$(7) + Chr$(33) : Print s$
REM @output x-7!
' A later term sees the old value: by name, as a parameter, or from a function.
s$ = "ab" : s$ = s$ + "," + Left$(s$ + "???", 3) : Print s$
REM @output ab,ab?
s$ = "ab" : Twice s$, s$ : Print s$
REM @output ab,ab
s$ = "ab" : s$ = s$ + "," + Peek$() : Print s$
REM @output ab,ab
' A sum that fails adds nothing.
s$ = String$(254, "x")
On Error Skip
s$ = s$ + "y" + "z"
Print Len(s$)
REM @output  254
Print "con" + "stant" + t$; Mid$(t$ + "abcde", 3, 2)
REM @output constant-bc
Sub Twice(a$, b$)
  a$ = a$ + "," + b$
End Sub
Function Peek$()
  Peek$ = s$
End Function
