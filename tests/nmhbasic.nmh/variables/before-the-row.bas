REM The target's subscript is checked before the value is worked out.
10 LET C(-20) = 1 : PRINT A
20 LET C(-21) = 1/0
REM @output 1
REM @error SUB: 20 LET C(-21) = 1/0
REM @error   C(-21) is before the first slot, C(-20)
