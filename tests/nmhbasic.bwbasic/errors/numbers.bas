1 REM Each line raises one error. The numbers are those of GW-BASIC.
2 ON ERROR GOSUB 900: DIM A(3), B(2, 2): M = -1: BIG = 1E300
10 NEXT
11 RETURN
12 READ X
13 READ X
14 X = SQR(M)
15 X = LOG(Z)
16 X = M ^ .5
17 X = EXP(BIG)
18 X = BIG ^ 2
19 X = BIG AND 1
20 X = Z ^ M
21 X = 1 \ Z
22 X = 1 MOD Z
23 X = A(4)
24 X = B(M, 0)
25 X = U(11)
26 DIM A(5)
27 DIM H(100000, 100000, -M * 100000)
28 X = ASC(E$)
29 X$ = CHR$(256)
30 X$ = MID$("a", Z)
31 X$ = LEFT$("a", M)
32 X$ = SPACE$(M)
33 X = CVD("a")
34 X$ = SPACE$(1E9)
35 PRINT USING "#"; "a"
40 PRINT #1, "a"
41 OPEN "I", 1, "missing"
42 OPEN "O", 1, "f": OPEN "O", 1, "g"
43 INPUT #1, X
44 CLOSE: OPEN "I", 1, "f": INPUT #1, X
45 OPEN "R", 2, "r", 4: FIELD 2, 5 AS F$
46 GET 2, 0
47 NAME "f" AS "r"
48 KILL "missing"
49 OPEN "X", 3, "f"
50 END
60 DATA word
900 PRINT STR$(ERL); ":"; MID$(STR$(ERR), 2);: N = N + 1: IF N MOD 9 = 0 THEN PRINT
910 RETURN
REM @output  10:1 11:3 12:13 13:4 14:5 15:5 16:5 17:6 18:6
REM @output  19:6 20:11 21:11 22:11 23:9 24:9 25:9 26:10 27:7
REM @output  28:5 29:5 30:5 31:5 32:5 33:5 34:15 35:13 40:52
REM @output  41:53 42:55 43:54 44:62 45:50 46:63 47:58 48:53 49:54
