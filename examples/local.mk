# Installed under $(docdir)/examples.
nobase_dist_doc_DATA = \
    examples/banner.bas \
    examples/bwbasic/bulls.bas \
    examples/bwbasic/calendar.bas \
    examples/bwbasic/loan.bas \
    examples/bwbasic/maze.bas \
    examples/flood.bas \
    examples/hangman.bas \
    examples/hello.bas \
    examples/life.bas \
    examples/mines.bas \
    examples/mmbasic/almanac.bas \
    examples/mmbasic/orbit.bas \
    examples/mmbasic/puzzle.txt \
    examples/mmbasic/roads.txt \
    examples/mmbasic/routes.bas \
    examples/mmbasic/sudoku.bas \
    examples/nim.bas \
    examples/primes.bas \
    examples/punch.bas \
    examples/random.bas \
    examples/words.txt \
    examples/wrap.bas
