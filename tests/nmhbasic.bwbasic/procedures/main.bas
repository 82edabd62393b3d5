Rem A program that is nothing but subroutines starts at the one called Main.
Sub Unused
  Print "never"
End Sub
Sub Main
  Print "main"
  Call Last
End Sub
Sub Last
  Print "last"
End Sub
REM @output main
REM @output last
