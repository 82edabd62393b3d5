10 GOSUB 14+A
20 END
REM @error ILN: 10 GOSUB 14+A
REM @error   there is no line 14; the nearest is 10
