10 PRINT VAL('32767') : PRINT VAL(' 32768 MORE')
REM @output 32767
REM @error OVF: 10 PRINT VAL('32767') : PRINT VAL(' 32768 MORE')
REM @error   32768 is outside the range of numbers, -32768 to 32767
