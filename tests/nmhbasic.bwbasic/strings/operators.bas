10 A$ = "ab": B$ = A$ + "c" + A$: PRINT B$
20 PRINT A$ = "ab"; A$ = "ab "; A$ = "AB"; A$ <> "ab"; "" = Z$
30 PRINT A$ < B$; "b" > B$; "Z" < "a"; "" < " "; A$ <= A$; A$ >= B$; CHR$(200) > "z"
40 REM A string may be made from itself, and a copy is its own.
50 C$ = B$: B$ = MID$(B$, 2) + LEFT$(B$, 1): B$ = B$ + B$: PRINT B$; " "; C$
60 FOR I = 1 TO 16: A$ = A$ + A$: NEXT: PRINT LEN(A$); RIGHT$(A$, 3)
70 PRINT "a \n, a %d, a /* and a ??/ are only text: REM '"
REM @output abcab
REM @output -1  0  0  0 -1\s
REM @output -1 -1 -1 -1 -1  0 -1\s
REM @output bcababcaba abcab
REM @output  131072 bab
REM @output a \\n, a %d, a /* and a ??/ are only text: REM '
