10 READ A$
REM @error EOD: 10 READ A$
REM @error   the program has no DATA to read
