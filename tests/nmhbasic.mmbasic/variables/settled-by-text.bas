' Where the text settles a type otherwise than a run would, there is a warning.
Dim Integer t = 7
Erase t
Dim Float t = 1.5
Show
Sub Show
  Option Default Integer
  Print t
End Sub
REM @output  1.5
REM @warning settled-by-text.bas:7:3: warning: OPTION DEFAULT acts on the lines below it, and not on those that run after it
REM @warning     Option Default Integer
REM @warning     ^~~~~~~~~~~~~~~~~~~~~~
REM @warning settled-by-text.bas:8:9: warning: t is declared with two types, and here it is always a float
REM @warning     Print t
REM @warning           ^
