10 PRINT USR(5)
REM @error NIM: 10 PRINT USR(5)
REM @error   USR(5) has nothing to call; build with a C file that defines int16_t nmh_usr(int16_t)
