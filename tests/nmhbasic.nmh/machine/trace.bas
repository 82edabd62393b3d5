REM A line is traced when it is entered at its start, so not after NEXT or RETURN.
10 TRON : PRINT 'A';
20 FOR I = 1 TO 2 : GOSUB 60 : NEXT
30 IF 0 PRINT 'NO'
40 TROFF
50 PRINT 'B' : END
60 RETURN
REM @output A [20]  [60]  [60]  [30]  [40] B
