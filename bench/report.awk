# Markdown tables, from the ratios and from the toolchain's lines "measure|figure|target".

function row(dialect, program, label,    i, key) {
    printf "| %s |", label
    for (i = 1; i <= 3; i++) {
        key = dialect SUBSEP program SUBSEP comparisons[i]
        if ((dialect, "mean", comparisons[i]) in ratios)
            printf !(key in ratios) ? " |" : ratios[key] < 10 ? " %.2f |" : " %.0f |", ratios[key]
    }
    print ""
}

function table(dialect,    i, count, programs, rule) {
    titles["basic"] = dialect == "bwbasic" ? "`bwbasic` / `run`" : "fastest other BASIC / `run`"
    printf "\n| `--dialect %s` |", dialect
    for (i = 1; i <= 3; i++)
        if ((dialect, "mean", comparisons[i]) in ratios) {
            printf " %s |", titles[comparisons[i]]
            rule = rule "---:|"
        }
    print "\n|---|" rule
    count = split(listed[dialect], programs, " ")
    for (i = 1; i <= count; i++)
        row(dialect, programs[i], programs[i] == "mean" ? "**geometric mean**" : programs[i])
}

BEGIN {
    split("c luajit basic", comparisons, " ")
    titles["c"] = "executable / C"
    titles["luajit"] = "`run` / `luajit -joff`"
}

FILENAME ~ /ratios/ {
    if (!($1 in listed))
        dialects[++dialect_count] = $1
    if (index(listed[$1] " ", " " $2 " ") == 0)
        listed[$1] = listed[$1] " " $2
    ratios[$1, $2, $3] = $4
    next
}

{
    gsub(/\|/, " | ")
    toolchain = toolchain "| " $0 " |\n"
}

END {
    for (d = 1; d <= dialect_count; d++)
        table(dialects[d])
    if (toolchain != "")
        printf "\n| toolchain | figure | target |\n|---|---|---|\n%s", toolchain
}
