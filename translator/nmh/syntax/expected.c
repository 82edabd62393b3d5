/* The parser knows dozens of tokens that could come next; a reader wants "an expression". The hint
 * comes from a table of habits, or else shows how the statement is written. */
#include "translator/nmh/syntax/expected.h"

#include "translator/nmh/syntax/listing.h"

#define NONE NMH_TOKEN_END_OF_LINE

/* `name` stands for a family of tokens. It applies where `witness` is expected and no `unless` is.
 */
typedef struct Family {
    const char *name;
    NmhTokenKind witness, unless[2];
} Family;

static const Family families[] = {
    {"an expression", NMH_TOKEN_ASC, {NMH_TOKEN_REMARK, NMH_TOKEN_REMARK}},
    {"a variable", NMH_TOKEN_VARIABLE, {NMH_TOKEN_ASC, NMH_TOKEN_LET}},
    {"a number", NMH_TOKEN_NUMBER, {NMH_TOKEN_ASC, NMH_TOKEN_LET}},
    {"a text in apostrophes", NMH_TOKEN_LITERAL, {NMH_TOKEN_ASC, NMH_TOKEN_LET}},
    {"'#'", NMH_TOKEN_UNIT, {NMH_TOKEN_ASC, NMH_TOKEN_REMARK}},
    {"'='", NMH_TOKEN_EQUAL, {NMH_TOKEN_PLUS, NMH_TOKEN_REMARK}},
    {"'('", NMH_TOKEN_OPEN, {NMH_TOKEN_EQUAL, NMH_TOKEN_COLON}},
    {"')'", NMH_TOKEN_CLOSE, {NMH_TOKEN_REMARK, NMH_TOKEN_REMARK}},
    {"','", NMH_TOKEN_COMMA, {NMH_TOKEN_REMARK, NMH_TOKEN_REMARK}},
    {"';'", NMH_TOKEN_SEMICOLON, {NMH_TOKEN_REMARK, NMH_TOKEN_REMARK}},
    {"TO", NMH_TOKEN_TO, {NMH_TOKEN_REMARK, NMH_TOKEN_REMARK}},
    {"STEP", NMH_TOKEN_STEP, {NMH_TOKEN_REMARK, NMH_TOKEN_REMARK}},
    {"a command", NMH_TOKEN_LET, {NMH_TOKEN_REMARK, NMH_TOKEN_REMARK}},
    {"the end of the statement", NMH_TOKEN_COLON, {NMH_TOKEN_LET, NMH_TOKEN_REMARK}},
};

/* What to say where `found` comes straight after `before`. */
typedef struct Habit {
    NmhTokenKind before, found;
    const char *advice;
} Habit;

static const Habit habits[] = {
    {NMH_TOKEN_NEXT, NMH_TOKEN_VARIABLE, "NEXT takes no variable; it closes the FOR that ran last"},
    {NMH_TOKEN_INPUT, NMH_TOKEN_LITERAL, "INPUT shows no prompt; write PRINT 'TEXT'; : INPUT A"},
    {NMH_TOKEN_RESTOR, NMH_TOKEN_NUMBER, "RESTOR takes no line; it goes back to the first DATA"},
    {NMH_TOKEN_RUN, NMH_TOKEN_NUMBER, "RUN takes no line; write CLEAR : GOTO 100"},
    {NMH_TOKEN_END, NMH_TOKEN_IF, "an IF ends with its line"},
    {NMH_TOKEN_LOAD, NMH_TOKEN_LITERAL, "LOAD takes a unit, such as #3, the first file named"},
    {NMH_TOKEN_SAVE, NMH_TOKEN_LITERAL, "SAVE takes a unit, such as #3, the first file named"},
    {NMH_TOKEN_EQUAL, NMH_TOKEN_EQUAL, "one = compares, and <> is its opposite"},
    {NMH_TOKEN_TIMES, NMH_TOKEN_EQUAL, "the sign for unequal is <>"},
    {NMH_TOKEN_GREATER, NMH_TOKEN_LESS, "the sign for unequal is <>"},
    {NMH_TOKEN_EQUAL, NMH_TOKEN_LESS, "write <="},
    {NMH_TOKEN_EQUAL, NMH_TOKEN_GREATER, "write >="},
    {NMH_TOKEN_TIMES, NMH_TOKEN_TIMES, "there are no powers; multiply instead"},
};

static const char *const forms[NMH_TOKEN_COUNT] = {
    [NMH_TOKEN_CALL] = "CALL address",
    [NMH_TOKEN_DATA] = "DATA 1, -2, 'TEXT'",
    [NMH_TOKEN_DIM] = "DIM Z(size), with one subscript",
    [NMH_TOKEN_FOR] = "FOR variable = start TO limit, and then STEP step if it is not 1",
    [NMH_TOKEN_GOSUB] = "GOSUB line",
    [NMH_TOKEN_GOTO] = "GOTO line",
    [NMH_TOKEN_IF] = "IF condition command",
    [NMH_TOKEN_INPUT] = "INPUT with commas between the variables, or INPUT #unit by itself",
    [NMH_TOKEN_LET] = "LET variable = value",
    [NMH_TOKEN_LIST] = "LIST, LIST line, or LIST first, last",
    [NMH_TOKEN_LOAD] = "LOAD #unit",
    [NMH_TOKEN_POKE] = "POKE address, value",
    [NMH_TOKEN_PRINT] = "PRINT values with one ; or , between them, or PRINT #unit by itself",
    [NMH_TOKEN_READ] = "READ variable, variable",
    [NMH_TOKEN_SAVE] = "SAVE #unit",
};

NmhToken nmh_token_at(const NmhBuilder *builder, int32_t place) {
    const NmhToken *items = builder->tokens->list.items;
    if (place < builder->tokens->list.count &&
        (place == 0 || items[place - 1].kind != NMH_TOKEN_REM))
        return items[place];
    const uint16_t end = place > 0 ? items[place - 1].span.last : 0;
    return (NmhToken){NMH_TOKEN_END_OF_LINE, 0, {end, end}};
}

static bool applies(const Family *family, const bool expected[NMH_TOKEN_COUNT]) {
    if (family->witness == NMH_TOKEN_OPEN && expected[NMH_TOKEN_ASC])
        return false;
    return expected[family->witness] && !expected[family->unless[0]] &&
           !expected[family->unless[1]];
}

static void write_expected(const bool expected[NMH_TOKEN_COUNT], Buffer *output) {
    int32_t left = 0;
    for (int32_t at = 0; at < COUNT_OF(families); at++)
        left += applies(&families[at], expected);
    for (int32_t at = 0; at < COUNT_OF(families); at++) {
        if (!applies(&families[at], expected))
            continue;
        buffer_add_string(output, families[at].name);
        if (--left > 0)
            buffer_add_string(output, left == 1 ? " or " : ", ");
    }
}

static void write_found(NmhToken token, Buffer *output) {
    const NmhRole role = nmh_role(token.kind);
    const char *spelling = nmh_token_facts[token.kind].spelling;
    if (token.kind == NMH_TOKEN_END_OF_LINE) {
        buffer_add_string(output, "the end of the line");
    } else if (token.kind == NMH_TOKEN_LITERAL) {
        buffer_add_string(output, "a text");
    } else if (token.kind == NMH_TOKEN_NUMBER) {
        buffer_format(output, "the number %d", token.value);
    } else if (role == NMH_ROLE_VALUE) {
        buffer_add_string(output, "the variable ");
        nmh_write_variable(token.kind == NMH_TOKEN_VARIABLE ? NMH_TYPE_NUMBER : NMH_TYPE_STRING,
                           token.value, output);
    } else if (role == NMH_ROLE_COMMAND || role == NMH_ROLE_FUNCTION) {
        buffer_add_string(output, spelling);
    } else {
        buffer_format(output, "'%s'", spelling);
    }
}

static void complain_of(NmhBuilder *builder, NmhToken found, const char *expected) {
    Buffer name = {0};
    write_found(found, &name);
    nmh_complain(builder->complaint, NMH_SYN, found.span, "expected %s, but found %s", expected,
                 buffer_string(&name));
    buffer_free(&name);
}

/* The place of the command whose statement holds the token at `place`, or -1. */
static int32_t command_before(const NmhBuilder *builder, int32_t place) {
    while (place-- > 0) {
        const NmhTokenKind kind = nmh_token_at(builder, place).kind;
        if (kind == NMH_TOKEN_COLON)
            break;
        if (nmh_role(kind) == NMH_ROLE_COMMAND && kind != NMH_TOKEN_TO && kind != NMH_TOKEN_STEP)
            return place;
    }
    return -1;
}

/* NE and LE compare in other languages. Here they cut NEXT and LET short, and so end a condition.
 */
static const char *advice_for_comparison(const NmhBuilder *builder, int32_t command,
                                         int32_t place) {
    const int32_t earlier = command_before(builder, command);
    if (earlier < 0 || nmh_token_at(builder, earlier).kind != NMH_TOKEN_IF)
        return NULL;
    const NmhToken word = nmh_token_at(builder, command);
    for (int32_t at = command; at < place; at++)
        if (nmh_token_at(builder, at).kind == NMH_TOKEN_EQUAL)
            return NULL;
    if (nmh_token_text(builder->tokens, &word).length != 2)
        return NULL;
    if (word.kind == NMH_TOKEN_NEXT)
        return "NE is short for NEXT; to compare, write <>, or UE";
    return word.kind == NMH_TOKEN_LET ? "LE is short for LET; to compare, write <=, or LS" : NULL;
}

static const char *advice_for(NmhTokenKind before, NmhTokenKind found,
                              const bool expected[NMH_TOKEN_COUNT]) {
    for (const Habit *habit = habits; habit < habits + COUNT_OF(habits); habit++)
        if (habit->before == before && habit->found == found)
            return habit->advice;
    if (expected[NMH_TOKEN_ASC] && found == NMH_TOKEN_PLUS)
        return "a positive number has no sign";
    if (expected[NMH_TOKEN_ASC] &&
        (nmh_role(before) == NMH_ROLE_ARITHMETIC || nmh_role(before) == NMH_ROLE_LOGIC))
        return "the sign before it needs a value to work on";
    if (found == NMH_TOKEN_TO || found == NMH_TOKEN_STEP)
        return NULL;
    if (nmh_role(found) == NMH_ROLE_COMMAND && expected[NMH_TOKEN_COLON])
        return "put a colon between two statements";
    if (expected[NMH_TOKEN_CLOSE])
        return found == NMH_TOKEN_COMMA ? "an array has one subscript; write Z(ROW*WIDTH+COLUMN)"
                                        : "a parenthesis is still open";
    if (found == NMH_TOKEN_CLOSE && expected[NMH_TOKEN_COLON])
        return "no parenthesis is open";
    return NULL;
}

void nmh_explain_unexpected(NmhBuilder *builder, const bool expected[NMH_TOKEN_COUNT]) {
    const int32_t place = builder->taken - 1;
    const NmhToken found = nmh_token_at(builder, place);
    Buffer names = {0};
    write_expected(expected, &names);
    complain_of(builder, found, buffer_string(&names));
    buffer_free(&names);

    const NmhTokenKind before = place > 0 ? nmh_token_at(builder, place - 1).kind : NONE;
    const int32_t start = command_before(builder, place);
    const char *advice = advice_for_comparison(builder, start, place);
    if (advice == NULL)
        advice = advice_for(before, found.kind, expected);
    if (before == NMH_TOKEN_VARIABLE && found.kind == NMH_TOKEN_NUMBER &&
        nmh_token_at(builder, place - 1).span.last == found.span.first)
        advice = "a variable has one digit at most; A(10) is the slot after A9";
    const NmhTokenKind command = start < 0 ? NONE : nmh_token_at(builder, start).kind;
    if (advice != NULL)
        nmh_suggest(builder->complaint, "%s", advice);
    else if (forms[command] != NULL)
        nmh_suggest(builder->complaint, "write %s", forms[command]);
    else if (command != NONE)
        nmh_suggest(builder->complaint, "%s stands by itself", nmh_token_facts[command].spelling);
    else
        nmh_suggest(builder->complaint, "a statement begins with a command such as LET or PRINT");
}

void nmh_explain_missing_command(NmhBuilder *builder) {
    const NmhToken found = nmh_token_at(builder, builder->taken - 1);
    complain_of(builder, found, "a command");
    if (found.kind == NMH_TOKEN_NUMBER)
        nmh_suggest(builder->complaint, "a jump needs its command: GOTO %d", found.value);
    else if (found.kind == NMH_TOKEN_LITERAL)
        nmh_suggest(builder->complaint, "PRINT shows a text, and REM begins a remark");
    else
        nmh_suggest(builder->complaint, "an assignment begins with LET");
}
