10 INPUT A
REM @input -32769
REM @error OVF: 10 INPUT A
REM @error   -32769 is outside the range of numbers, -32768 to 32767
