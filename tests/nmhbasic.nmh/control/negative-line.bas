10 GOTO A-10
REM @error ILN: 10 GOTO A-10
REM @error   there is no line -10; the nearest is 10
