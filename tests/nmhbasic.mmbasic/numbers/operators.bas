' Each operator, on variables so that nothing is worked out early, and then the precedence.
Dim Integer a, b, zero
Dim Float x, y
Input a, b, x, y
REM @input 17, -5, 7.5, 2
Print
REM @output ?\s
Print a + b; a - b; a * b; a / b; a \ b; a Mod b; -a Mod 5; b ^ 3; -b
REM @output  12 22-85-3.4-3 2-2-125 5
Print x + y; x - y; x * y; x / y; x ^ y; y ^ -2; y ^ 0.5; a + x
REM @output  9.5 5.5 15 3.75 56.25 0.25 1.414213562 24.5
' The operators on integers round a float first.
Print x \ y; x Mod 3; -x \ y; x And 12; x << 1; 6.4 \ 1.6
REM @output  4 2-4 8 16 3
Print a And 5; a Or 6; a Xor 3; b And 255; a << 2; a >> 2; b >> 60; a << 64; a >> 64
REM @output  1 23 18 251 68 4 15 0 0
Print a < b; a > b; a <= 17; a =< 16; a >= 18; a => 17; a = 17; a <> 17; x < a; y = 2
REM @output  0 1 1 0 0 1 1 0 1 1
Print Not a; Not zero; Not 0.25; Not Not a
REM @output  0 1 0 1
Print 2 + 3 * 4; (2 + 3) * 4; 2 * 3 ^ 2; 2 ^ 3 ^ 2; 10 - 4 - 3; 7 \ 2 * 2; 2 * 7 Mod 4; 20 / -2 * 5
REM @output  14 20 18 64 3 6 2-50
Print 1 << 2 + 1; 1 << 3 > 7; 2 = 1 < 2; 1 Or 2 And 4; 3 And 2 = 2; Not 1 + 1; -2 ^ 2; 0 - 2 ^ 2
REM @output  8 1 0 0 1 1 4-4
a = 3 > 2 : Print a
REM @output  1
' Both sides of AND and OR are always worked out, from the left.
If Noisy(0) And Noisy(1) Or Noisy(2) Then Print " true"
REM @output  0 1 2 true
Function Noisy(n)
  Print n;
  Noisy = n
End Function
