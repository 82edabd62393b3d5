' Integers keep all 64 bits and wrap around. A float becomes one by rounding.
Dim Integer most = 9223372036854775807, least = -most - 1, n, i
Print most + 1; least - 1; most * 2; -least; Abs(least); least \ -1; least Mod -1
REM @output -9223372036854775808 9223372036854775807-2-9223372036854775808-9223372036854775808-9223372036854775808 0
Print most - 1 < most; most \ 10; most Mod 1000; 3037000499 * 3037000499
REM @output  1 922337203685477580 807 9223372030926249001
n = 1
For i = 1 To 20 : n = n * i : Next
Print n; n / 1
REM @output  2432902008176640000 2.432902008e+18
Print 2 ^ 62; 3 ^ 39; 10 ^ 6; 10.0 ^ 6; 2 ^ -1; 0 ^ 0
REM @output  4611686018427387904 4052555153018976267 1000000 1e+06 0.5 1
' A power of integers is an integer unless its exponent is negative, even if that is a variable.
For i = -2 To 62 Step 32 : Print 2 ^ i; : Next : Print
REM @output  0.25 1073741824 4611686018427387904
i = 39 : n = 3 ^ i : Print n; 3 ^ i Mod 10; 3 ^ i + 1
REM @output  4052555153018976267 7 4052555153018976268
i = -1 : x = 4 ^ i : Print x; 4 ^ i * 2
REM @output  0.25 0.5
n = 2.5 : Print n; : n = -2.5 : Print n; : n = 2.49 : Print n; : n = 7 / 2 : Print n
REM @output  3-3 2 4
x = 9007199254740993 : n = x : Print n
REM @output  9007199254740992
