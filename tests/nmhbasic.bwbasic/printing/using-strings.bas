10 PRINT USING "[!]"; "maple"; ""
20 PRINT USING "[\\][\  \][\     \]"; "maple"; "maple"; "maple"
30 PRINT USING "& has ## &_&"; "Ann"; 3; "hats"
40 PRINT USING "&"; "a";: PRINT "b"
REM @output [m][ ]
REM @output [ma][mapl][maple  ]
REM @output Ann has  3 hats&
REM @output ab
