10 FOR I = 1 TO 6 : READ A$, B$ : IF I = 6 LET A$ = CHR$(200)
20 IF A$ = B$ PRINT '= ';
30 IF A$ <> B$ PRINT '<> ';
40 IF A$ < B$ PRINT '< ';
50 IF A$ > B$ PRINT '> ';
60 IF A$ <= B$ PRINT '<= ';
70 IF A$ >= B$ PRINT '>= ';
80 IF # A$ = B$ PRINT '# ';
90 PRINT CMPS(A$, B$) : NEXT
100 DATA 'AB' 'AB', 'AB' 'ABC', 'B' 'AZ', 'a' 'A', '' '', '' 'A'
REM @output = <= >= 0
REM @output <> < <= # -67
REM @output <> > >= # 1
REM @output <> > >= # 32
REM @output = <= >= 0
REM @output <> > >= # 135
