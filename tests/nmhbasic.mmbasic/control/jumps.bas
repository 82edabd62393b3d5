' Labels, line numbers, GOTO, GOSUB and ON. Lines run in the order of the file.
GoTo Start.Here
Print "skipped"
start.here: GoSub outer : Print "back"
REM @output outer inner outer back
300 Print "a";
200 Print "b"
REM @output ab
For n = 0 To 4
  On n GoSub first, 1000, first
  Print ".";
Next
Print
REM @output .first.second.first..
On 1.6 GoTo wrong, right
wrong: Print "wrong"
right:
On 3 GoTo wrong, wrong
depth = 0 : GoSub deeper : Print depth; most
REM @output  0 500
End
Print "not reached"
outer: Print "outer "; : GoSub inner : Print "outer "; : Return
inner: Print "inner "; : Return
first: Print "first"; : Return
1000 Print "second"; : Return
deeper:
  depth = depth + 1 : most = depth
  If depth < 500 Then GoSub deeper
  depth = depth - 1
Return
