' Joining, comparing and assigning, also where a string is made from itself.
a$ = "abc" : b$ = a$ : a$ = a$ + "d" : Print a$; " "; b$
REM @output abcd abc
a$ = Right$(a$, 2) + Left$(a$, 2) : Print a$
REM @output cdab
a$ = "<" + a$ + a$ + ">" : Print a$
REM @output <cdabcdab>
a$ = Mid$(a$, 2, 4) : a$ = a$ + "-" + a$ : Print a$
REM @output cdab-cdab
a$ = UCase$(Mid$(a$, 3)) + LCase$("X" + Left$(a$, 1)) : Print a$
REM @output AB-CDABxc
Print "a" < "b"; "ab" < "abc"; "" < "a"; "A" < "a"; "b" > "abc"; Chr$(200) > "z"
REM @output  1 1 1 1 1 1
Print b$ = "abc"; b$ = "ABC"; b$ <> "ab"; b$ <= "abc"; b$ =< "abb"; b$ >= "abd"; b$ => "abc"
REM @output  1 0 1 1 0 0 1
' The left side keeps the value that it had before the right side changed it.
a$ = "old" : Print a$ + Change$() + a$
REM @output old!new
a$ = "old" : a$ = a$ + Change$() : Print a$
REM @output old!
a$ = String$(200, "x") + String$(55, "y") : Print Len(a$); Right$(a$, 1)
REM @output  255y
Print "it's: REM, not a comment" ' but this is
REM @output it's: REM, not a comment
' Joins of every short length, also from a later part of the same string.
letters$ = "abcdefghijklmnopqrstuvwxyz0123456789"
For n = 0 To 18
  a$ = letters$ : a$ = Mid$(a$, 2, n) + Mid$(letters$, n + 2, 18 - n)
  b$ = letters$ : b$ = UCase$(Mid$(b$, 2, n))
  right = right + (a$ = "bcdefghijklmnopqrs") + (b$ = Left$("BCDEFGHIJKLMNOPQRS", n))
Next
Print right
REM @output  38
Function Change$()
  a$ = "new"
  Change$ = "!"
End Function
