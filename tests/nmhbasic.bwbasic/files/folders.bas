10 MKDIR "box": MKDIR "box\inner": MKDIR "gone": RMDIR "gone"
20 CHDIR "box": OPEN "O", 1, "a.txt": PRINT #1, "a": CLOSE 1: CHDIR ".."
30 NAME "box/a.txt" AS "box\b.txt": N$ = "box/c.dat": NAME "c.dat" AS N$
40 KILL "junk.txt"
50 FILES "box": FILES "box/*.txt"
REM @file c.dat c
REM @file junk.txt junk
REM @output b.txt
REM @output c.dat
REM @output inner/
REM @output b.txt
REM @written box/b.txt a
REM @written box/c.dat c
REM @absent gone junk.txt c.dat box/a.txt
