/* LIST: the program's own lines, with their keywords in the case that OPTION CASE asks for. */
#include "runtime/ms/report.h"
#include "runtime/ms/terminal.h"

#include <nmhbasic/ms.h>

#include <ctype.h>
#include <strings.h>

enum { MS_SCREENFUL = 23 };

static MsCase ms_list_case;

void ms_set_list_case(RtShort letter_case) {
    ms_list_case = (MsCase)letter_case;
}

static bool ms_is_among(RtText word, RtText words) {
    for (int32_t start = 0, end = 0; start < words.length; start = ++end) {
        while (end < words.length && words.bytes[end] != ' ')
            end++;
        if (end - start == word.length &&
            strncasecmp(&words.bytes[start], word.bytes, (size_t)word.length) == 0)
            return true;
    }
    return false;
}

static void ms_list_keyword(RtText word, RtSite site) {
    for (int32_t i = 0; i < word.length; i++) {
        const bool is_capital =
            ms_list_case == MS_UPPER_CASE || (ms_list_case == MS_TITLE_CASE && i == 0);
        const int letter = (unsigned char)word.bytes[i];
        ms_print_text(MS_CONSOLE, ms_chr(is_capital ? toupper(letter) : tolower(letter), site),
                      site);
    }
}

static bool ms_is_in_name(char character) {
    return isalnum((unsigned char)character) ||
           (character != '\0' && strchr("_.$%!", character) != NULL);
}

/* The name, string, comment or single character with which `text` starts. */
static RtText ms_first_token(RtText text) {
    int32_t length = 1;
    if (*text.bytes == '\'')
        return text;
    if (*text.bytes == '"')
        while (length < text.length && text.bytes[length++] != '"')
            continue;
    else if (ms_is_in_name(*text.bytes))
        while (length < text.length && ms_is_in_name(text.bytes[length]))
            length++;
    return rt_text(text.bytes, length);
}

static void ms_list_line(RtText rest, RtText keywords, RtSite site) {
    while (rest.length > 0) {
        const RtText token = ms_first_token(rest);
        if (ms_is_among(token, keywords))
            ms_list_keyword(token, site);
        else
            ms_print_text(MS_CONSOLE, token, site);
        rest = ms_rest(rest, token.length + 1, site);
        if (ms_is_among(token, RT_TEXT("REM DATA")))
            break;
    }
    ms_print_text(MS_CONSOLE, rest, site);
    ms_print_newline(MS_CONSOLE, site);
}

static void ms_wait_for_key(RtSite site) {
    uint8_t key = 0;
    ms_take_keys();
    ms_print_text(MS_CONSOLE, RT_TEXT("Press any key"), site);
    ms_check_io(rt_stream_peek(&rt_stdin, &key), site);
    ms_inkey(site);
    ms_restore_terminal();
    ms_print_text(MS_CONSOLE, RT_TEXT("\r             \r"), site);
}

void ms_list(int64_t first, int64_t last, RtText keywords, RtShort paged, RtSite site) {
    const bool pauses = paged && rt_stdin.is_terminal && rt_stdout.is_terminal;
    int32_t number = 0;
    int32_t listed = 0;
    for (int32_t i = 0; i < rt_program->line_count; i++) {
        const RtLine *line = &rt_program->lines[i];
        if (line->number >= 0)
            number = line->number;
        if (number < first || number > last)
            continue;
        if (pauses && listed > 0 && listed % MS_SCREENFUL == 0)
            ms_wait_for_key(site);
        ms_list_line(line->text, keywords, site);
        listed++;
    }
}
