" Vim syntax colouring for NMH BASIC, all versions.
if exists('b:current_syntax')
  finish
endif

syntax case ignore
" A word is a run of letters, so that 1TO10 is three tokens.
syntax iskeyword a-z,A-Z

syntax match nmhbasicUnknown "\<\a\a\+\>\|\""
syntax match nmhbasicNumber "\d\+"
syntax match nmhbasicOperator "[-+*/\\<>=#&!]"
syntax match nmhbasicVariable "\<\a\>[0-9$]\=\|\d\$"
syntax match nmhbasicLineNumber "^\s*\d\+"
syntax match nmhbasicFunction "\<\%(ASC\|CHR\$\|CMPS\|FRE\|IOCTL\|LEN\|MID\$\|PEEK\|STR\$\|USR\|VAL\)\ze("
syntax match nmhbasicComment "\<REM\>.*\|\%^#!.*" contains=@Spell
syntax region nmhbasicString start="'" skip="''" end="'" oneline

" A command may be cut to any prefix that fits no other.
syntax keyword nmhbasicStatement CA[LL] CL[EAR] DA[TA] DI[M] EN[D] GOS[UB] GOT[O] IN[PUT] LE[T]
syntax keyword nmhbasicStatement LI[ST] LO[AD] NEW PO[KE] PR[INT] REA[D] RES[TORE] RET[URN] RU[N]
syntax keyword nmhbasicStatement SA[VE] STO[P] SY[STEM] TROF[F] TRON
syntax keyword nmhbasicConditional IF
syntax keyword nmhbasicRepeat FO[R] NE[XT] STE[P] TO
syntax keyword nmhbasicOperator EQ GS GT LS LT UE

highlight default link nmhbasicComment Comment
highlight default link nmhbasicConditional Conditional
highlight default link nmhbasicFunction Function
highlight default link nmhbasicLineNumber LineNr
highlight default link nmhbasicNumber Number
highlight default link nmhbasicOperator Operator
highlight default link nmhbasicRepeat Repeat
highlight default link nmhbasicStatement Statement
highlight default link nmhbasicString String
highlight default link nmhbasicUnknown Error
highlight default link nmhbasicVariable Identifier

let b:current_syntax = 'nmhbasic'
