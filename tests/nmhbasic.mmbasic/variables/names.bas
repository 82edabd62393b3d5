' Names, suffixes and the default type. A suffix may be left off once the type is the default.
Total = 1 : TOTAL = total + 1 : Let toTal! = Total * 2.25 : Print total
REM @output  4.5
_a.b_9 = 3 : abcdefghijklmnopqrstuvwxyz012345 = 4 : Print _A.B_9; ABCDEFGHIJKLMNOPQRSTUVWXYZ012345
REM @output  3 4
' A keyword may be part of a name.
printer = 1 : format = 2 : toe = 3 : remainder = 4 : ending = 5 : iffy = 6 : note = 7 : data1 = 8
Print printer; format; toe; remainder; ending; iffy; note; data1
REM @output  1 2 3 4 5 6 7 8
Print unset; unset2%; "["; unset3$; "]"
REM @output  0 0[]
Dim count As Integer, word As String
count% = 2.6 : word$ = "w" : Print count; word
REM @output  3w
? "short" : REM a remark : Print "not run"
REM @output short
