' A type fault stops the program before it starts, even in a line that is never reached.
REM @refused
Print "started"
End
total% = "many"
REM @error refused.bas:5:10: error: type mismatch: a string where a number is needed
REM @error   total% = "many"
REM @error            ^~~~~~
