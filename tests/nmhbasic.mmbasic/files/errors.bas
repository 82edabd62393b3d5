' OPTION ERROR CONTINUE survives the errors of files, and no others.
REM @file there.txt one line
Option Error Continue
Open "missing.txt" For Input As #1 : Tell
REM @output  53 cannot open missing.txt: No such file or directory
Open "there.txt" For Input As #11 : Tell
REM @output  52 a file's number must be from 1 to 10, not 11
Close #4 : Tell
REM @output  52 file #4 is not open
Open "there.txt" For Input As #1
Open "there.txt" For Input As #1 : Tell
REM @output  55 file #1 is already open
Print #1, "x" : Tell
REM @output  54 file #1 is not open for output
Line Input #1, s$ : Input #1, s$ : Tell
REM @output  62 input past the end of there.txt
Seek #1, 0 : Tell
REM @output  63 a file's bytes count from 1, so there is no byte 0
Kill "missing.txt" : Tell
REM @output  53 cannot delete missing.txt: No such file or directory
Mkdir "there.txt" : Tell
REM @output  58 cannot create there.txt: File exists
Chdir "there.txt" : Tell
REM @output  76 cannot enter there.txt: Not a directory
Rmdir "missing" : Tell
REM @output  53 cannot remove missing: No such file or directory
Name "errors.bas" As "there.txt" : Tell
REM @output  58 cannot rename to there.txt: File exists
REM @written there.txt one line
Chdir "." : Print MM.ErrNo
REM @output  0
Option Error Abort
Kill "missing.txt"
Sub Tell
  Print MM.ErrNo; " "; MM.ErrMsg$
End Sub
REM @error errors.bas:33: error: cannot delete missing.txt: No such file or directory
REM @error     Kill "missing.txt"
