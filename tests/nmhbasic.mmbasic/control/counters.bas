' A counter that is a parameter counts in the caller's variable.
Count n : Print " then"; n
REM @output  1 2 3 then 4
Down k% : Print " then"; k%
REM @output  10 6 2 then-2
' An integer loop whose NEXT is reached with one of two limits and steps.
For way = 1 To 2
  If way = 2 Then GoTo other
  For i% = 1 To 3
body: Print i%;
  Next i%
  GoTo onward
other:
  For i% = 20 To 10 Step -5
  GoTo body
  Next i%
onward:
Next way
Print
REM @output  1 2 3 20 15 10
Sub Count(c)
  For c = 1 To 3 : Print n; : Next
End Sub
Sub Down(c%)
  For c% = 10 To 1 Step -4 : Print k%; : Next
End Sub
