' IF on one line and in blocks.
For n = 1 To 4
  If n = 1 Then
    Print "one";
  ElseIf n = 2 Then
    Print "two";
  Else If n = 3 Then
    If n > 5 Then
      Print "never";
    Else
      Print "three";
    End If
  Else
    Print "many";
  EndIf
  If n Mod 2 Then Print "/odd"; : Print "!"; Else Print "/even"; : Print "?";
  Print " ";
Next
Print "."
REM @output one/odd! two/even? three/odd! many/even? .
If 0 Then Print "a" : Print "b"
If 0.1 Then If 0 Then Print "c" Else Print "d"
REM @output d
If 0 Then Print "e" Else If 1 Then Print "f" Else Print "g"
REM @output f
If 1 Then ' a comment does not make this a one-line IF
  Print "block"
EndIf
REM @output block
If 1 Then
  If 0 Then Print "h" : EndIf
  Print "a spare ENDIF closes no block"
EndIf
REM @output a spare ENDIF closes no block
If 1 Then 10
Print "skipped"
10 If 1 GoTo there
Print "skipped"
there: If 0 Then 10 Else 20
Print "skipped"
20 If 1 Then GoTo 30
Print "skipped"
30 If 1 Then x = 5 Else x = 6
Print x
REM @output  5
