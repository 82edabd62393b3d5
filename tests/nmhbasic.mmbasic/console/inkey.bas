' INKEY$ takes one key at a time, gives each special key its code, and is empty at the end.
For n = 1 To 25
  Do : k$ = Inkey$ : Loop While k$ = ""
  Print Asc(k$);
Next
Print Len(Inkey$)
REM @input a\x1b[A\x1b[B\x1b[D\x1b[C\x1b[2~\x1b[H\x1b[F\x1b[5~\x1b[6~\x1b[3~\c
REM @input \x1bOP\x1bOQ\x1bOR\x1bOS\x1b[15~\x1b[17~\x1b[18~\x1b[19~\x1b[20~\x1b[21~\x1b[23~\x1b[24~\x1bz\c
REM @output  97 128 129 130 131 132 134 135 136 137 127 145 146 147 148 149 150 151 152 153 154 155 156 27 122 0
