# shellcheck shell=bash disable=SC2154
# How the tool's own time and memory grow, and how small an executable is. Sourced by bench/run.

# Prints the peak memory of a command and its children, in megabytes.
peak_memory() {
    [ -x /usr/bin/time ] || fail "GNU time is missing; it is in the Debian package 'time'"
    /usr/bin/time -f %M -o memory.txt bash -c "$1" >/dev/null
    awk '{ print $1 / 1024 }' memory.txt
}

# Prints a line "measure|figure|target" for each figure. FILE in the command stands for the program.
measure_growth() {
    local measure=$1 command=$2 memory_target=$3 count=$4 small large
    small=$(best_time "${command//FILE/small.bas}" "$count")
    large=$(best_time "${command//FILE/large.bas}" "$count")
    awk "BEGIN { printf \"%s, 30,000 lines / 3,000 lines|%.1f (%.2f s / %.3f s)|12 or less\n\",
                        \"${measure}\", $large / $small, $large, $small }"
    printf '%s, 30,000 lines: peak memory|%.0f MB|under %s MB\n' "$measure" \
        "$(peak_memory "${command//FILE/large.bas}")" "$memory_target"
}

measure_toolchain() {
    local tool game hello
    tool=$(printf %q "$nmhbasic")
    echo "bench: toolchain" >&2
    awk -v lines=3000 -f "$bench/large.awk" >small.bas
    awk -v lines=30000 -f "$bench/large.awk" >large.bas
    measure_growth "\`build\`" "$tool build FILE -o program" 500 1
    [ "$(echo 1 | ./program)" = "$(echo 1 | "$nmhbasic" run large.bas)" ] ||
        fail "the large program gives different output in the two modes"
    measure_growth "\`translate\`" "$tool translate FILE" 100 "$runs"
    measure_growth "start of \`run\`" "echo 0 | $tool run FILE" 100 "$runs"

    printf '#include <stdio.h>\nint main(void) { return puts("HELLO") < 0; }\n' >hello.c
    cp "$bench/../examples/mines.bas" "$bench/../examples/hello.bas" .
    hello=$(best_time "${CC:-cc} -O2 hello.c -o hello" 20)
    game=$(best_time "$tool build mines.bas" 20)
    awk "BEGIN { printf \"\`build\` of a game of %d lines / a C hello world|%.1f (%.3f s / %.3f s)|8 or less\n\",
                        $(wc -l <mines.bas), $game / $hello, $game, $hello }"

    "$nmhbasic" build hello.bas
    strip hello
    echo "a stripped, dynamically linked hello world|$((($(wc -c <hello) + 1023) / 1024)) KB|32 KB or less"
}
