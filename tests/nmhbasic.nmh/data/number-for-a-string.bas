10 READ A$
20 DATA 12
REM @error TYP: 10 READ A$
REM @error   READ wants a string, but the next item, in line 20, is 12
