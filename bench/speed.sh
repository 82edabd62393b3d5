# shellcheck shell=bash disable=SC2154
# The speed of one program in each of its versions. Sourced by bench/run.
#
# A program reads a number of rounds. Versions differ in speed by a factor of 100,000, so each gets
# as many rounds as fill its time, and is judged by the time of one round without its start-up.

most_rounds=32000
least_seconds=0.25

# Prints the command that runs one version, or nothing if that version is not to be had. Two of the
# BASICs cannot keep their standard output clean, and write to output.txt.
command_for() {
    local version=$1 program=$2 dialect=$3
    case $version in
    c) echo "./by-hand <input.txt" ;;
    executable) echo "./compiled $units <input.txt" ;;
    run) printf '%q run --dialect %s %q %s <input.txt\n' "$nmhbasic" "$dialect" "$program.bas" "$units" ;;
    luajit) peer_command luajit "$program.lua" 'luajit -joff %q <input.txt' ;;
    yabasic) peer_command yabasic "$program.yab" 'yabasic %q <input.txt' ;;
    brandy) peer_command brandy "$program.bbc" 'SDL_VIDEODRIVER=dummy brandy -quit %q >/dev/null 2>&1 && cat output.txt' ;;
    bwbasic) peer_command bwbasic peer.bas 'bwbasic %q </dev/null >/dev/null && cat output.txt' ;;
    esac
}

peer_command() {
    [ -f "$2" ] || return 0
    command -v "$1" >/dev/null || fail "$1 is missing; it is in the Debian package of that name"
    # shellcheck disable=SC2059
    printf "$3\n" "$2"
}

# The BASICs pad numbers, and prompt, in their own ways.
words_of() {
    rm -f output.txt
    bash -c "$1" | tr -s ' ?\r\n' '\n' | grep . | cksum
}

# Prints the seconds that a command takes for a number of rounds, as the best of a number of runs.
time_of_rounds() {
    echo "$2" >input.txt
    best_time "$1" "$3"
}

# Prints the number of rounds that fills a command's time, and checks what it prints for them.
enough_rounds() {
    local command=$1 rounds=1 start_up seconds
    start_up=$(time_of_rounds "$command" 1 3)
    seconds=$start_up
    while [ "$rounds" -lt "$most_rounds" ] &&
        awk "BEGIN { exit !($seconds - $start_up < $least_seconds) }"; do
        rounds=$(awk "BEGIN { gain = $seconds - $start_up
                              n = gain < $least_seconds / 16 ? $rounds * 4 - 2 * ($rounds == 1) \
                                                             : int($rounds * 1.3 * $least_seconds / gain) + 1
                              print n < $most_rounds ? n : $most_rounds }")
        seconds=$(time_of_rounds "$command" "$rounds" 1)
    done
    [ "$(words_of "$command")" = "$(words_of "./by-hand <input.txt")" ] ||
        fail "the output of '$command' is not that of the C program, after $rounds rounds"
    echo "$rounds"
}

# Times the versions that are listed as "version rounds command", and prints "version seconds" for
# one round of each. They take turns, so that a slow spell of the machine falls on all alike.
race() {
    local turn version rounds command one all
    for ((turn = 0; turn < runs; turn++)); do
        while read -r -u 3 version rounds command; do
            one=$(time_of_rounds "$command" 1 1)
            all=$(time_of_rounds "$command" "$rounds" 1)
            echo "$version $rounds $one $all"
        done 3<"$1"
    done >turns.txt
    awk '!($1 in rounds) { versions[++count] = $1; rounds[$1] = $2; one[$1] = $3; all[$1] = $4 }
         $3 < one[$1] { one[$1] = $3 }
         $4 < all[$1] { all[$1] = $4 }
         END { for (i = 1; i <= count; i++) { v = versions[i]; print v, (all[v] - one[v]) / (rounds[v] - 1) } }' turns.txt
}

# Prints a line "dialect program version seconds" for each version.
measure_program() {
    local program=$1 dialect name version command rounds units=
    dialect=$(basename "$(dirname "$program")")
    name=$(basename "$program")
    echo "bench: $dialect/$name" >&2
    rm -f ./*
    if grep -q data.txt "$program.c"; then
        units=data.txt
        awk 'BEGIN { for (i = 1; i <= 20000; i++)
                         print i * 7 % 9973, "ITEM", substr("ABCDEFGHIJKLMNOPQRSTUVWXYZ", 1, 1 + i % 26) }' >data.txt
    fi
    [ ! -f "$program.bw" ] || cp "$program.bw" peer.bas
    [ "$dialect" != bwbasic ] || sed 's/^\([0-9]*\) INPUT R$/\1 OPEN "I", #1, "input.txt": INPUT #1, R/
        s/^\([0-9]*\) PRINT \(.*\): END$/\1 OPEN "O", #2, "output.txt": PRINT #2, \2: CLOSE #2: SYSTEM/' \
        "$program.bas" >peer.bas
    ${CC:-cc} -O2 "$program.c" -o by-hand -lm
    "$nmhbasic" build --dialect "$dialect" "$program.bas" -o compiled
    for version in ${VERSIONS:-c executable run luajit yabasic brandy bwbasic}; do
        command=$(command_for "$version" "$program" "$dialect")
        [ -n "$command" ] || continue
        rounds=$(set -e && enough_rounds "$command")
        echo "$version $rounds $command"
    done >versions.txt
    race versions.txt | sed "s/^/$dialect $name /"
}
