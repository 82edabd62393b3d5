Option Tab 4 : LIST
option case upper : list all
OPTION CASE LOWER : List ALL : Option Case Title : If Len("Print") Then Done = 1 ' Print
REM @output Option Tab 4 : List
REM @output Option Case Upper : List All
REM @output Option Case Lower : List All : Option Case Title : If Len("Print") Then Done = 1 ' Print
REM @output OPTION TAB 4 : LIST
REM @output OPTION CASE UPPER : LIST ALL
REM @output OPTION CASE LOWER : LIST ALL : OPTION CASE TITLE : IF LEN("Print") THEN Done = 1 ' Print
REM @output option tab 4 : list
REM @output option case upper : list all
REM @output option case lower : list all : option case title : if len("Print") then Done = 1 ' Print
