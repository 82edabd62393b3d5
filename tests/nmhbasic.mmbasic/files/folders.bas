' Folders, with either slash, and the shell.
home$ = Cwd$
Mkdir "top" : Mkdir "top\inner"
Open "top\inner\a.txt" For Output As #1 : Print #1, "a" : Close #1
Name "top/inner/a.txt" As "top\b c.txt"
Chdir "top"
Print Mid$(Cwd$, Len(home$) + 1)
REM @output /top
Files
REM @output b c.txt
REM @output inner/
Print "before ";
System "echo shell; echo made > " + "made.txt"
REM @output before shell
Open "made.txt" For Input As #1 : Line Input #1, s$ : Close #1 : Print s$
REM @output made
Kill "made.txt" : Rmdir "inner"
Chdir ".."
Name "top" As "renamed"
Print Cwd$ = home$
REM @output  1
REM @absent top renamed/inner renamed/made.txt
Open ".\renamed\b c.txt" For Input As #1 : Print Lof(1)
REM @output  3
