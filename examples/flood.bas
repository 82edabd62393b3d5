10 REM 'WATCH A FLOOD FILL THAT NEEDS NO STACK'
20 REM 'EACH CELL ON THE PATH HOLDS AN ARROW BACK TO THE ONE'
30 REM 'BEFORE. AT A DEAD END THE FILL FOLLOWS THE ARROWS,'
40 REM 'AND LEAVES WATER BEHIND. NEEDS AN ANSI TERMINAL.'
50 REM 'Z(W*ROW+COLUMN) IS 0 DRY, 1-4 AN ARROW, 5 THE SOURCE,'
60 REM '6 WATER OR 7 WALL. O() ARE THE FOUR NEIGHBOURS.'
100 READ W, H : DIM Z(W*H) : LET E$ = CHR$(27)+'['
110 LET O = 1 : LET O1 = W : LET O2 = -1 : LET O3 = -W
120 PRINT 'PAUSE AFTER EACH STEP (TRY 500)? '; : INPUT T
130 PRINT E$; '2J'; E$; 'H';
140 FOR Y = 0 TO H-1 : READ A$ : PRINT A$
150 FOR X = 0 TO W-1 : LET C$ = MID$(A$, X+1, 1)
160 IF C$ = '#' LET Z(W*Y+X) = 7
170 IF C$ = 'O' LET Q = W*Y+X
180 NEXT
190 NEXT
200 REM '--- ENTER Q BY DIRECTION D'
210 LET D = 5
220 LET P = Q : LET Z(P) = D : GOSUB 500
230 LET N = N+1 : LET D = 0
300 REM '--- TRY THE DIRECTIONS THAT ARE LEFT'
310 IF D = 4 GOTO 400
320 LET Q = P+O(D) : LET D = D+1
330 IF Z(Q) = 0 GOTO 220
340 GOTO 310
400 REM '--- A DEAD END. THE ARROW SAYS WHERE TO GO ON.'
410 LET D = Z(P) : LET Z(P) = 6 : GOSUB 500
420 IF D < 5 LET P = P-O(D-1) : GOTO 310
430 PRINT E$; H+1; ';1H'; N; ' CELLS FLOODED.'
440 END
500 REM '--- DRAW P, AND WAIT. THERE IS NO CLOCK, SO COUNT.'
510 PRINT E$; P/W+1; ';'; P//W+1; 'H'; MID$('<^>vO~', Z(P), 1)
520 IF T < 1 RETURN
530 FOR I = 1 TO T : FOR J = 1 TO 10000
540 POKE 0, PEEK(0)*J//251+1
550 NEXT : NEXT
560 RETURN
900 DATA 40 12
901 DATA '########################################'
902 DATA '#        #           #        #        #'
903 DATA '#  ####  #  #######  #  ####  #  ####  #'
904 DATA '#  #  #     #     #     #     #     #  #'
905 DATA '#  #  #######  O  #######  #######  #  #'
906 DATA '#  #           #           #     #  #  #'
907 DATA '#  #########  ###  #########     #  #  #'
908 DATA '#          #       #       #######  #  #'
909 DATA '########   #########   #            #  #'
910 DATA '#      #               ##############  #'
911 DATA '#      #                               #'
912 DATA '########################################'
