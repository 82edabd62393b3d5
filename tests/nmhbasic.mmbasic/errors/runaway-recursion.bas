' Recursion without end is an error, and what was printed before it is not lost.
Print "start"
REM @output start
Print Endless$("a")
Function Endless$(s$)
  Local spare(10)
  Endless$ = Endless$(s$) + "x"
End Function
REM @error runaway-recursion.bas:7: error: recursion too deep: over 1000 nested calls
REM @error     Endless$ = Endless$(s$) + "x"
