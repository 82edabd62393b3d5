" Every BASIC uses .bas. NMH BASIC's lines are numbered, and it has no THEN and no double quotes.
function! s:Detect() abort
  let lines = getline(1, 200)
  if match(lines, '^#!.*nmhbasic\(.*basic\)\@!') == 0
    set filetype=nmhbasic
  elseif expand('%:e') ==? 'bas' && match(lines, '^\s*\d') >= 0
    call map(lines, {_, line -> substitute(line, '\c''[^'']*''\|\<REM\>.*', '', 'g')})
    if match(lines, '\c"\|\<THEN\>\|^\s*[^0-9 \t#]\(EW\|UN\)\@!') < 0
      set filetype=nmhbasic
    endif
  endif
endfunction

autocmd BufRead * call s:Detect()
autocmd BufNewFile *.bas set filetype=nmhbasic
