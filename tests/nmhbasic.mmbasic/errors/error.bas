' ERROR needs no message. Files are complete after it.
Open "log.txt" For Output As #1
Print #1, "saved"
REM @written log.txt saved\r
Fail
Print "not reached"
Sub Fail
  Error
REM @error error.bas:8: error: stopped by ERROR
REM @error     Error
End Sub
