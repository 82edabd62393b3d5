10 FOR U = 3 TO 15 : INPUT #U
20 INPUT A$ : IF ASC(A$) <> 255 PRINT '('; A$; ')'; : GOTO 20
30 PRINT : NEXT
40 REM 'A rewound file drops its mark again.'
50 LET X = IOCTL(8, 100) : INPUT #8 : INPUT A$ : PRINT A$
REM @units dos mac mixed padded marked little big bare-little bare-big wide latin nuls empty
REM @file dos a\r\n\r\nb\r
REM @file mac a\r\rb\c
REM @file mixed a\n\rb\tc\r
REM @file padded a\r\nb\x1a\x1ajunk
REM @file marked \xef\xbb\xbfa\n\xef\xbb\xbf\xc3\xa9
REM @file little \xff\xfea\x00\r\x00\n\x00\xe9\x00\xac\x20\x3d\xd8\x00\xde\x1a\x1a\c
REM @file big \xfe\xff\x00a\x00\r\x00\n\xd8\x00\x00b\c
REM @file bare-little a\x00\r\x00\n\x00b\x00\c
REM @file bare-big \x04\x16\x04\x16\x04\x16\x00\n\x04\x16\x00\n\c
REM @file wide \xff\xfe\x00\x00a\x00\x00\x00\c
REM @file latin caf\xe9\n\xefle
REM @file nuls one\ntwo\n\x00\x00\x00\x00\x00\c
REM @file empty \xef\xbb\xbf\c
REM @output (a)()(b)
REM @output (a)()(b)
REM @output (a)()(b\tc)
REM @output (a)(b)
REM @output (a)(\xc3\xa9)
REM @output (a)(\xc3\xa9\xe2\x82\xac\xf0\x9f\x98\x80)
REM @output (a)(\xef\xbf\xbdb)
REM @output (a)(b)
REM @output (\xd0\x96\xd0\x96\xd0\x96)(\xd0\x96)
REM @output (a)
REM @output (caf\xe9)(\xefle)
REM @output (one)(two)
REM @output
REM @output a
