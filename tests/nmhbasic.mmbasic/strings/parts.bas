' Taking strings apart and searching them.
s$ = "Hello, World"
Print Len(s$); Len(""); Asc(s$); Asc(""); Asc(Chr$(255)); Len(Chr$(0) + "a")
REM @output  12 0 72 0 255 2
Print Left$(s$, 4); "|"; Left$(s$, 0); "|"; Left$(s$, 99); "|"; Left$(s$, 1.6)
REM @output Hell||Hello, World|He
Print Right$(s$, 3); "|"; Right$(s$, 0); "|"; Right$(s$, 99)
REM @output rld||Hello, World
Print Mid$(s$, 8); "|"; Mid$(s$, 2, 3); "|"; Mid$(s$, 12, 5); "|"; Mid$(s$, 13); "|"; Mid$(s$, 3, 0); "|"
REM @output World|ell|d|||
Print Instr(s$, "o"); Instr(6, s$, "o"); Instr(10, s$, "o"); Instr(s$, "world"); Instr(99, s$, "o")
REM @output  5 9 0 0 0
Print Instr("aaab", "aab"); Instr("ab", "abc"); Instr("", "a"); Instr(s$, ""); Instr(12, s$, "d")
REM @output  2 0 0 0 12
Print UCase$("aZ{`1"); LCase$("Az[@1"); Asc(UCase$(Chr$(228)))
REM @output AZ{`1az[@1 228
Print "["; Space$(3); Space$(0); "|"; Spc(2); "|"; String$(3, 42); String$(2, "xyz"); String$(0, "q"); "]"
REM @output [   |  |***xx]
