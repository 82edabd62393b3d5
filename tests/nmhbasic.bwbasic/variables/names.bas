10 PRINT Z; "["; Z$; "]"; Z(3); "["; Z$(3); "]"
20 d = 1: D = 2: d$ = "a": D$ = "B": pRiNt d; D; d$; D$
30 net.price = 3: net_price = 4: n2b = 5: PRINT net.price; net_price; n2b
40 A = 1: A$ = "2": A(1) = 3: A$(1) = "4": A1 = 5: A1$ = "6": PRINT A; A$; A(1); A$(1); A1; A1$
50 X# = 1.5: Y! = 2.5: N% = 2.6: PRINT X#; Y!; N%; N% / 2
60 REM Every letter of a name counts, and it may hold a keyword.
70 LET COUNT = 1: LET COUNTY = 2: TOTAL = 3: FORM = 4: IFFY = 5: ONE = 6: SCORE = 7: PRINTER = 8
80 PRINT COUNT; COUNTY; TOTAL; FORM; IFFY; ONE; SCORE; PRINTER
90 REMAINDER = 9: PRINT REMAINDER
100 PRINT BWB.IMPLEMENTATION$: BWB.PROMPT$ = "Ok": BWB.EDITOR$ = "ed": PRINT BWB.PROMPT$; BWB.EDITOR$
REM @output  0 [] 0 []
REM @output  1  2 aB
REM @output  3  4  5\s
REM @output  1 2 3 4 5 6
REM @output  1.5  2.5  3  1.5\s
REM @output  1  2  3  4  5  6  7  8\s
REM @output  9\s
REM @output TTY
REM @output Oked
