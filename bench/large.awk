# Writes an NMH BASIC program of `lines` lines, dense in GOSUB and FOR. It reads a number, and ends
# at once if that is 0. Its first half calls, from within loops, the subroutines in its second half.

function line(text) {
    print ++number, text
}

BEGIN {
    blocks = int((lines - 2) / 10)
    subroutines = 3 + 5 * blocks
    line("DIM Z(100) : INPUT N : IF N = 0 END")
    for (i = 0; i < blocks; i++) {
        line("FOR I = 1 TO N+" i % 3)
        line("GOSUB " subroutines + 5 * i)
        line("IF S > " i % 500 " GOSUB " subroutines + 5 * (i * 7 % blocks))
        line("LET T = (T+S*I)//997 : GOSUB " subroutines + 5 * (i * 13 % blocks))
        line("NEXT")
    }
    line("PRINT S, T : END")
    for (i = 0; i < blocks; i++) {
        line("FOR J = 0 TO I+" i % 5)
        line("LET Z(J) = (Z(J)+S+" i % 89 ")//991")
        line("LET S = (S+Z(J)*" 1 + i % 7 ")//1009")
        line("NEXT")
        line("RETURN")
    }
}
