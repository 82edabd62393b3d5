# An SVG chart of the ratios: a row for each program, and a panel each for C and for LuaJIT.

function text(x, y, attributes, words) {
    body = body sprintf("<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y, attributes, words)
}

function bar(left, y, ratio, colour, bold,    width) {
    width = (ratio < widest ? ratio : widest) * scale
    body = body sprintf("<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"13\" fill=\"%s\"/>\n", left, y - 11, width, colour)
    text(left + (width > scale || width < scale - 36 ? width : scale) + 5, y, bold, sprintf("%.2f", ratio))
}

BEGIN {
    scale = 130
    widest = 2
    lefts["c"] = 170
    lefts["luajit"] = 490
}

$3 in lefts {
    if (!($1 in listed))
        dialects[++dialect_count] = $1
    if (index(listed[$1] " ", " " $2 " ") == 0)
        listed[$1] = listed[$1] " " $2
    ratios[$1, $2, $3] = $4
}

END {
    y = 24
    text(lefts["c"], y, " font-weight=\"bold\"", "executable / hand-written C")
    text(lefts["luajit"], y, " font-weight=\"bold\"", "run / luajit -joff")
    for (d = 1; d <= dialect_count; d++) {
        y += 10
        count = split(listed[dialects[d]], programs, " ")
        for (i = 1; i <= count; i++) {
            y += 18
            is_mean = programs[i] == "mean"
            bold = is_mean ? " font-weight=\"bold\"" : ""
            text(lefts["c"] - 8, y, bold " text-anchor=\"end\"", dialects[d] ": " programs[i])
            for (panel in lefts)
                if ((dialects[d], programs[i], panel) in ratios)
                    bar(lefts[panel], y, ratios[dialects[d], programs[i], panel], is_mean ? "#1f4e79" : "#7fb0dc", bold)
        }
    }
    text(lefts["c"], y + 26, " fill=\"#555\"", "Ratios of time; shorter is faster. The line marks equal speed, and a bar stops at " widest ".")
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"800\" height=\"%d\" font-family=\"sans-serif\" font-size=\"12\">\n", y + 40
    print "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>"
    printf "%s", body
    printf "<path d=\"M%d 34V%d M%d 34V%d\" stroke=\"#555\" stroke-dasharray=\"3\"/>\n", lefts["c"] + scale, y + 8, lefts["luajit"] + scale, y + 8
    print "</svg>"
}
