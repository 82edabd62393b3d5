' Slips that an interpreter never meets, or passes over, do not stop a program.
If 1 Then Print "one line"
EndIf
Dim v(2) = (4, 5, 6)
List v()
Sub List(a(9))
  Print a(2)
End Sub
Sub Unused
  Absent 1
End Sub
REM @output one line
REM @output  6
REM @warning slips.bas:3:1: warning: this END IF has no IF
REM @warning   EndIf
REM @warning   ^~~~~
REM @warning slips.bas:10:3: warning: Absent is not a command or a SUB
REM @warning     Absent 1
REM @warning     ^~~~~~
