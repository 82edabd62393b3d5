# From lines "dialect program version seconds" to lines "dialect program comparison ratio", with a
# program called "mean" for the geometric mean of each comparison.

function compare(dialect, program, comparison, ours, theirs) {
    if (ours == 0 || theirs == 0)
        return
    print dialect, program, comparison, ours / theirs
    if (!((dialect, comparison) in count))
        means[++mean_count] = dialect " mean " comparison
    count[dialect, comparison]++
    logarithms[dialect, comparison] += log(ours / theirs)
}

!(($1, $2) in seen) {
    seen[$1, $2]
    dialects[++programs] = $1
    names[programs] = $2
}

{ seconds[programs, $3] = $4 }

$3 ~ /^(yabasic|brandy|bwbasic)$/ && (!(programs in fastest) || $4 < fastest[programs]) {
    fastest[programs] = $4
}

END {
    for (i = 1; i <= programs; i++) {
        compare(dialects[i], names[i], "c", seconds[i, "executable"], seconds[i, "c"])
        compare(dialects[i], names[i], "luajit", seconds[i, "run"], seconds[i, "luajit"])
        compare(dialects[i], names[i], "basic", fastest[i], seconds[i, "run"])
    }
    for (i = 1; i <= mean_count; i++) {
        split(means[i], words, " ")
        print means[i], exp(logarithms[words[1], words[3]] / count[words[1], words[3]])
    }
}
