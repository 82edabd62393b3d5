10 PRINT IOCTL(3, 103), IOCTL(3, 100), IOCTL(3, 201), IOCTL(3, 200)
20 PRINT IOCTL(3, 101)
REM @options --dialect nmh3
REM @units !a
REM @output 0\t0\t0\t0
REM @error ARG: 20 PRINT IOCTL(3, 101)
REM @error   IOCTL service 101 is not in this version; it is in nmh1 and nmh2
