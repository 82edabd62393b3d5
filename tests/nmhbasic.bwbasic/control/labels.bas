GoTo start
Print "never"
greet:
  Print "hello";
  GoSub finish_line
  Return
finish_line: Print "!": Return
start:
GoSub greet
again:
n = n + 1
On n GoSub greet, finish_line
If n < 2 Then GoTo again
On n GoTo again, done
Print "never"
done:
Print n
REM @output hello!
REM @output hello!
REM @output !
REM @output  2\s
