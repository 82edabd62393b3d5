' From numbers to strings and back.
Print Str$(42); "|"; Str$(-1.5); "|"; Str$(1e6); "|"; Str$(9007199254740993); "|"; Str$(0)
REM @output 42|-1.5|1e+06|9007199254740993|0
Print Str$(271.828, 5); "|"; Str$(271.828, -5); "|"; Str$(-271.828, 5); "|"; Str$(271.828, 2)
REM @output   271.828| +271.828| -271.828|271.828
Print Str$(-271.828, 5, 4); "|"; Str$(271.828, 0, 0); "|"; Str$(271.828, 0, 1); "|"; Str$(-271.828, 3, -3)
REM @output  -271.8280|272|271.8| -2.718e+02
Print Str$(64, 4); "|"; Str$(64, 4, 2); "|"; Str$(64, 4, 2, "*#"); "|"; Str$(7, 2, 0, "0"); "|"; Str$(64, 0, -1)
REM @output   64|  64.00|**64.00|07|6.4e+01
Print Str$(0.5, 0, 0); "|"; Str$(2.5, 0, 0); "|"; Str$(0.125, 0, 2); "|"; Str$(9.996, 2, 2); "|"; Str$(2451545.25, 0, 3)
REM @output 1|3|0.13|10.00|2451545.250
Print Hex$(255); " "; Hex$(255, 4); " "; Hex$(4096, 2); " "; Hex$(-1); " "; Hex$(0); " "; Hex$(9.6)
REM @output FF 00FF 1000 FFFFFFFFFFFFFFFF 0 A
Print Oct$(8); " "; Oct$(8, 4); " "; Oct$(-1); " "; Bin$(10); " "; Bin$(10, 8); Len(Bin$(-1))
REM @output 10 0010 1777777777777777777777 1010 00001010 64
Print Val("12"); Val("-1.5e2"); Val("  7 dwarfs"); Val("x1"); Val(""); Val("+.5"); Val("1e")
REM @output  12-150 7 0 0 0.5 1
Print Val("&HFF"); Val("&o17"); Val("&B101"); Val("&Z")
REM @output  255 15 5 0
Print Val("0.1") = 0.1; Val("123456.789012345") = 123456.789012345; Val("0.0000000000000000003") = 3e-19
REM @output  1 1 1
' VAL gives an integer where the text is one.
n% = Val("9007199254740993") : Print n%; Val("12345678"); Val("12345678.5")
REM @output  9007199254740993 12345678 1.23456785e+07
n% = 1 : n% = n% + Val("9007199254740992") : Print n%; " "; Str$(Val("7654321")); Val("7") / 2
REM @output  9007199254740993 7654321 3.5
Print Str$(0.15, 0, 1), Str$(-0.95, 0, 1), Str$(0.075, 0, 2), Str$(0.1499999999, 0, 1)
REM @output 0.2\t-1.0\t0.08\t0.1
