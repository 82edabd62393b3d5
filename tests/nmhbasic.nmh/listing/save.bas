20 print 'saved'
10 save#3
REM @units !copy.bas
REM @output saved
REM @written copy.bas 10 SAVE #3
REM @written copy.bas 20 PRINT 'saved'
