' A RETURN with no GOSUB, and a GOSUB with no RETURN.
On Error Skip
Return
Print MM.ErrMsg$
REM @output RETURN without GOSUB
again: GoSub again
REM @error runaway-gosub.bas:6: error: too deep: 32767 GOSUBs and loops are open; is a RETURN missing?
REM @error     again: GoSub again
