' The errors of strings. A failed assignment leaves its variable as it was.
Dim short$ Length 4 = "abc", few$(1) Length 2
s$ = "kept"
On Error Ignore
s$ = s$ + String$(252, "x") : Tell
REM @output  15 string too long: 256 characters, and the limit is 255
s$ = s$ + "!" + Space$(251) : Tell
REM @output  15 string too long: 256 characters, and the limit is 255
short$ = short$ + "de" : Tell
REM @output  15 string too long: 5 characters, and the limit is 4
few$(1) = "abc" : Tell
REM @output  15 string too long: 3 characters, and the limit is 2
s$ = Mid$(s$, 0, 1) : Tell
REM @output  5 the position for MID$ must be at least 1, not 0
s$ = Left$(s$, -1) : Tell
REM @output  5 the length for LEFT$, MID$ or RIGHT$ must be at least 0, not -1
s$ = Chr$(256) : Tell
REM @output  5 the code for CHR$ must be from 0 to 255, not 256
s$ = String$(2, "") : Tell
REM @output  5 an empty string has no character to repeat
x = Instr(0, s$, "k") : Tell
REM @output  5 the position for INSTR must be at least 1, not 0
Read x : Tell
Data "word"
REM @output  13 type mismatch: READ needs a number, but the DATA at strings.bas:24 is "word"
Print s$; short$; Len(few$(1))
REM @output keptabc 0
Sub Tell
  Print MM.ErrNo; " "; MM.ErrMsg$ : On Error Clear
End Sub
