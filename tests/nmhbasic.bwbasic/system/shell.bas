10 PRINT "before": ENVIRON "WORD" = "shell"
20 echo "from the $WORD: here" | tr a-z A-Z
30 printf 'x\n' >made.txt
40 PRINT "after"
REM @options --allow-shell
REM @output before
REM @output FROM THE SHELL: HERE
REM @output after
REM @written made.txt x
