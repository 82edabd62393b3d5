10 let a1=2:For I=1to3sTeP a1:print i;A(1);:next::
20 let z$='q':print Z$;mid$('ab',2);len(z$):
30 REM anything: "goes" @ here, isn't it : PRINT 'NO'
40 IF 1<2PRINT'END'
REM @output 1232qb1
REM @output END
