10 INPUT N : DIM Z(N)
REM @input -1
REM @error MEM: 10 INPUT N : DIM Z(N)
REM @error   DIM Z(-1) asks for a negative number of slots
