' Integers and strings in two dimensions, under subscripts that need rounding.
Dim g%(2, 2), w$(2, 2)
Data 0.6, 1.7
Read y, x
g%(y, x) = 12 : w$(y, x) = "here"
Print g%(1, 2); g%(y, x); g%(x, y); " "; w$(1, 2); w$(y, x); "["; w$(x, y); "]"
REM @output  12 12 0 herehere[]
