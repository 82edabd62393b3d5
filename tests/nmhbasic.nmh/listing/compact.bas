10 list 20,80:end
20 le a0 eq-b1!(c&2)//3\4:if#a ls 5,a$ue'it''s'pr a;b,
30 for i=1to 9step-2:input#3:input a,0$(i):ne
40 dim z(20),y(5):poke 1,peek(2):print#1:print mid$(a$,1)
50 data 1,2,'x'
60 restore:gosub 10*a:ret
70 rem 'Quoted  Text'
80 rem isn't   "BASIC"
REM @output 20 LET A = -B1*(C+2)//3\\4 : IF # A <= 5, A$ <> 'it''s' PRINT A; B,
REM @output 30 FOR I = 1 TO 9 STEP -2 : INPUT #3 : INPUT A, 0$(I) : NEXT
REM @output 40 DIM Z(20), Y(5) : POKE 1, PEEK(2) : PRINT #1 : PRINT MID$(A$, 1)
REM @output 50 DATA 1, 2, 'x'
REM @output 60 RESTOR : GOSUB 10*A : RETURN
REM @output 70 REM 'Quoted  Text'
REM @output 80 REM isn't   "BASIC"
