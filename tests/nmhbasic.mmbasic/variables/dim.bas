' Every form of DIM.
Dim a, b%, c$, d!
Dim Integer e = 2.6, f = e * 2
Dim Float g = 1 / 4
Dim String h = "text", i = h + "!"
Dim As String j = "Perth", k = "Hobart"
Dim l As Integer = 7.7, m As String = "m", n As Float = 7.7
Dim o$ Length 3 = "abc"
Dim p(1) Length 2 As String = ("ab", "cd")
Dim q = (1 + 2) * 3, r% = (4)
Print a; b%; c$; d!; e; f; g; h; i; j; k; l; m; n; o$; p(1); q; r%
REM @output  0 0 0 3 6 0.25texttext!PerthHobart 8m 7.7abccd 9 4
Dim s%(3) = (11, 22, 3 * 11, 43.6), t$(1) = ("x", h + "y")
Print s%(0); s%(2); s%(3); t$(1)
REM @output  11 33 44texty
' The first subscript changes fastest in a list.
Dim Integer u(1, 2) = (1, 2, 3, 4, 5, 6)
Print u(0, 0); u(1, 0); u(0, 1); u(1, 2)
REM @output  1 2 3 6
Dim v(f + 1)
v(7) = 1.5 : Print v(7); v(6.6); v(0)
REM @output  1.5 1.5 0
