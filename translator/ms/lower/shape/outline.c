/* Laying a program out as a row of nodes, and finding its labels. */
#include "translator/ms/lower/shape/outline.h"

#include <inttypes.h>
#include <string.h>

static const MsStatement nothing = {.kind = MS_STATEMENT_DATA};
static const MsStatement the_end = {.kind = MS_STATEMENT_COMMAND, .command = MS_COMMAND_END};
static const MsLine no_line = {.file_line = 1, .text = {"", 0}, .number = MS_UNNUMBERED};

/* ---- The order of lines ---- */

static bool is_blank(const MsLine *line) {
    for (int32_t i = 0; i < line->text.length; i++)
        if (line->text.bytes[i] != ' ' && line->text.bytes[i] != '\t')
            return false;
    return true;
}

static int by_number(const void *left, const void *right) {
    const MsLine *a = *(const MsLine *const *)left;
    const MsLine *b = *(const MsLine *const *)right;
    return a->number != b->number ? a->number - b->number : a->file_line - b->file_line;
}

/* As if the lines were typed in: of two with one number, the later stays. */
static void sort_lines(Outline *outline) {
    const MsLine **lines = outline->lines.items;
    qsort((void *)lines, (size_t)outline->lines.count, sizeof(const MsLine *), by_number);
    int32_t kept = 0;
    for (int32_t i = 0; i < outline->lines.count; i++) {
        if (kept > 0 && lines[i]->number != MS_UNNUMBERED &&
            lines[i]->number == lines[kept - 1]->number)
            kept--;
        lines[kept++] = lines[i];
    }
    outline->lines.count = kept;
}

static void order_lines(Outline *outline, const MsLine *lines, int32_t count) {
    bool all_numbered = true;
    bool rising = true;
    int32_t highest = MS_UNNUMBERED;
    for (int32_t i = 0; i < count; i++) {
        const MsLine *line = &lines[i];
        VECTOR_PUSH(outline->lines, line);
        if (line->number == MS_UNNUMBERED) {
            all_numbered &= line->statements.count == 0 && line->label.written == NULL;
        } else {
            rising &= line->number > highest;
            highest = line->number;
        }
    }
    if (outline->rules->sorts_lines && all_numbered && !rising)
        sort_lines(outline);
}

/* ---- Nodes ---- */

typedef struct Layout {
    Outline *outline;
    Node next; /* what the next node starts from */
} Layout;

static int32_t add_node(Layout *layout, MsStatementKind kind, const MsStatement *statement) {
    Outline *outline = layout->outline;
    Node node = layout->next;
    node.kind = kind;
    node.statement = statement;
    node.implied = statement == &nothing || statement == &the_end;
    node.resume = outline->nodes.count + 1;
    VECTOR_PUSH(outline->nodes, node);
    layout->next.place++;
    return outline->nodes.count - 1;
}

static void set_default(Layout *layout, MsTypeWord type, const MsExpressions *letters) {
    MsDefaults *defaults = ARENA_NEW(&layout->outline->arena, MsDefaults);
    *defaults = *layout->next.defaults;
    defaults->none = type == MS_AS_NOTHING;
    for (int32_t i = 0; i <= MS_LETTERS; i++) {
        const RtText named = letters->count > 0 ? letters->items[0]->text : RT_TEXT("");
        if (letters->count == 0 || memchr(named.bytes, 'A' + i, (size_t)named.length) != NULL)
            defaults->by_letter[i] = type;
    }
    layout->next.defaults = defaults;
}

/* These commands hold for the text that follows them. */
static void note_option(Layout *layout, const MsStatement *statement) {
    static const struct {
        MsCommand command;
        MsTypeWord type;
    } options[] = {{MS_COMMAND_OPTION_DEFAULT_FLOAT, MS_AS_FLOAT},
                   {MS_COMMAND_OPTION_DEFAULT_INTEGER, MS_AS_INTEGER},
                   {MS_COMMAND_OPTION_DEFAULT_STRING, MS_AS_STRING},
                   {MS_COMMAND_OPTION_DEFAULT_NONE, MS_AS_NOTHING},
                   {MS_COMMAND_DEFDBL, MS_AS_FLOAT},
                   {MS_COMMAND_DEFINT, MS_AS_FLOAT},
                   {MS_COMMAND_DEFSNG, MS_AS_FLOAT},
                   {MS_COMMAND_DEFSTR, MS_AS_STRING}};
    for (int32_t i = 0; i < COUNT_OF(options); i++)
        if (statement->command == options[i].command)
            set_default(layout, options[i].type, &statement->arguments);
    layout->next.is_explicit |= statement->command == MS_COMMAND_OPTION_EXPLICIT;
}

static void add_statements(Layout *layout, const MsStatements *statements);

static void add_one_line_if(Layout *layout, const MsStatement *statement) {
    Outline *outline = layout->outline;
    const int32_t test = add_node(layout, MS_STATEMENT_IF, statement);
    int32_t open = test;
    layout->next.nesting++;
    add_statements(layout, &statement->then_part);
    if (statement->else_part.count > 0) {
        open = add_node(layout, MS_STATEMENT_ELSE, &nothing);
        outline->nodes.items[test].jump = open + 1;
        add_statements(layout, &statement->else_part);
    }
    layout->next.nesting--;
    outline->nodes.items[open].jump = outline->nodes.count;
    outline->nodes.items[test].resume = outline->nodes.count;
}

/* There an END IF is only for show, and THEN END SUB means EXIT SUB. */
static const MsStatement *within_one_line_if(const Layout *layout, const MsStatement *statement,
                                             bool is_first) {
    const bool ends_sub = statement->kind == MS_STATEMENT_END_SUB;
    if (statement->kind == MS_STATEMENT_END_IF)
        return &nothing;
    if (!is_first || (!ends_sub && statement->kind != MS_STATEMENT_END_FUNCTION))
        return statement;
    MsStatement *leaving = ARENA_NEW(&layout->outline->arena, MsStatement);
    leaving->kind = MS_STATEMENT_COMMAND;
    leaving->command = ends_sub ? MS_COMMAND_EXIT_SUB : MS_COMMAND_EXIT_FUNCTION;
    leaving->span = statement->span;
    return leaving;
}

static void add_statements(Layout *layout, const MsStatements *statements) {
    for (int32_t i = 0; i < statements->count; i++) {
        const MsStatement *statement = statements->items[i];
        if (layout->next.nesting > 0)
            statement = within_one_line_if(layout, statement, i == 0);
        const bool faulty = statement->kind == MS_STATEMENT_FAULTY;
        const MsStatementKind kind = faulty ? statement->intended : statement->kind;
        layout->outline->has_syntax_errors |= faulty;
        if (statement->kind == MS_STATEMENT_IF_LINE) {
            add_one_line_if(layout, statement);
            continue;
        }
        if (kind == MS_STATEMENT_ELSEIF)
            add_node(layout, MS_STATEMENT_ELSE, &nothing);
        add_node(layout, kind, statement);
        if (statement->kind == MS_STATEMENT_COMMAND)
            note_option(layout, statement);
    }
}

static void add_line(Layout *layout, const MsLine *line, RtSite site) {
    Outline *outline = layout->outline;
    Arena *arena = &outline->arena;
    if (line->statements.count == 0 && is_blank(line))
        return;
    layout->next.line = line;
    layout->next.site = site;
    layout->next.place = 0;
    if (line->number != MS_UNNUMBERED)
        name_index_add(&outline->targets, arena, arena_format(arena, "%" PRId32, line->number),
                       outline->nodes.count);
    if (line->label.written != NULL)
        name_index_add(&outline->targets, arena, line->label.folded, outline->nodes.count);
    if (line->statements.count == 0)
        add_node(layout, MS_STATEMENT_DATA, &nothing);
    add_statements(layout, &line->statements);
}

static bool only_prepares(const Node *node) {
    return node->owner != MAIN_ROUTINE || node->kind == MS_STATEMENT_SUB ||
           node->kind == MS_STATEMENT_FUNCTION || node->kind == MS_STATEMENT_DATA ||
           node->kind == MS_STATEMENT_DIM || node->kind == MS_STATEMENT_CONST ||
           node->kind == MS_STATEMENT_COMMAND;
}

/* A procedure at the top of the file is not called before the options below it have been set. */
static void pass_defaults_up(const Outline *outline, const MsDefaults *first) {
    const Node *start = outline->nodes.items;
    while (start < &VECTOR_LAST(outline->nodes) && only_prepares(start))
        start++;
    for (Node *node = outline->nodes.items; node < start; node++)
        if (node->defaults == first &&
            (node->owner != MAIN_ROUTINE || node->kind == MS_STATEMENT_SUB ||
             node->kind == MS_STATEMENT_FUNCTION))
            node->defaults = start->defaults;
}

void ms_outline(Outline *outline, const MsLine *lines, int32_t count, const MsRules *rules,
                const MsDefaults *defaults) {
    outline->rules = rules;
    order_lines(outline, lines, count);
    MsDefaults *first_defaults = ARENA_NEW(&outline->arena, MsDefaults);
    *first_defaults = *defaults;
    Layout layout = {outline,
                     {.line = &no_line,
                      .site = RT_DIRECT,
                      .jump = NO_NODE,
                      .clause = NO_NODE,
                      .loop = NO_NODE,
                      .defaults = first_defaults}};
    for (RtSite site = 0; site < outline->lines.count; site++)
        add_line(&layout, outline->lines.items[site], site);
    layout.next.place += layout.next.place == 0; /* the end begins no line */
    const int32_t end = add_node(&layout, MS_STATEMENT_COMMAND, &the_end);
    outline->nodes.items[end].resume = end;
    ms_pair_blocks(outline);
    pass_defaults_up(outline, first_defaults);
}

void ms_outline_free(Outline *outline) {
    free((void *)outline->lines.items);
    VECTOR_FREE(outline->nodes);
    VECTOR_FREE(outline->headings);
    VECTOR_FREE(outline->loops);
    arena_free(&outline->arena);
}

/* ---- Questions ---- */

int32_t ms_find_target(const Outline *outline, const MsExpression *target, int32_t owner) {
    char digits[sizeof "-9223372036854775808"];
    const char *name = target->name.folded;
    if (target->kind != MS_EXPRESSION_NAME) {
        (void)snprintf(digits, sizeof digits, "%" PRId64, target->integer);
        name = digits;
    }
    int32_t first = NO_NODE;
    int32_t first_owned = NO_NODE;
    for (const NameEntry *entry = name_index_find(&outline->targets, name); entry != NULL;
         entry = name_index_older(entry)) {
        first = entry->number;
        if (outline->nodes.items[first].owner == owner)
            first_owned = first;
    }
    return first_owned != NO_NODE ? first_owned : first;
}

const char *ms_variable_key(const MsRules *rules, const MsName *name, Arena *arena) {
    if (rules->suffix_is_identity && (name->suffix == '#' || name->suffix == '%'))
        return arena_format(arena, "%s%c", name->key, name->suffix);
    return name->key;
}

bool ms_uses_command(const Outline *outline, MsCommand command) {
    VECTOR_EACH (const Node, node, outline->nodes)
        if (ms_is_command(node, command))
            return true;
    return false;
}
