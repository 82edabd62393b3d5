10 REM Nothing is assigned until the whole reply fits.
20 I = 1: INPUT "Two"; I, X(I), B$: PRINT I; X(1); X(2); X(3); B$
30 INPUT A
REM @input 2, 5
REM @input 2, 5, a, b
REM @input 2, five, a
REM @input 2, "5", a
REM @input 2, 5x, a
REM @input 2, 1E999, a
REM @input 2, 5, "a"b
REM @input 3, 6, c
REM @output Two? ?Redo from start
REM @output Two? ?Redo from start
REM @output Two? ?Redo from start
REM @output Two? ?Redo from start
REM @output Two? ?Redo from start
REM @output Two? ?Redo from start
REM @output Two? ?Redo from start
REM @output Two?  3  0  0  6 c
REM @output ? \c
REM @error redo.bas:3: error: input past the end of standard input
REM @error     30 INPUT A
