/* Tying the ends of blocks together, by the text alone.
 *
 * Choices, loops with a condition, and FOR loops each have a stack of their own, because programs
 * let them overlap: a LOOP or a NEXT may stand within an IF. For a FOR, the text only settles where
 * an empty range, EXIT and CONTINUE go. Which loop a NEXT steps is a question for flow.c. */
#include "translator/ms/lower/shape/outline.h"

typedef struct Choice {
    int32_t first, last; /* the IF or SELECT, and its latest clause */
    bool has_else;
} Choice;

/* An EXIT or CONTINUE, which waits for the end of its block. */
typedef struct Leaver {
    int32_t node, block;
    bool continues;
} Leaver;

typedef struct Pairer {
    Outline *outline;
    Node *nodes;
    int32_t here;
    int32_t heading; /* of the open SUB or FUNCTION, or NO_NODE */
    int32_t owner;
    VECTOR(Choice) choices;
    IndexVector repeats, fors;
    int32_t *spare_nexts; /* for each node, how many of the NEXTs after it have no FOR after it */
    VECTOR(Leaver) leavers;
} Pairer;

static void misfit(const Pairer *pairer, int32_t node, const char *message) {
    if (pairer->nodes[node].statement->kind != MS_STATEMENT_FAULTY)
        pairer->nodes[node].fault = message;
}

/* Ends a block whose first node can skip to the one after this. */
static void close_block(const Pairer *pairer, int32_t first) {
    pairer->nodes[first].jump = pairer->here + 1;
    pairer->nodes[first].resume = pairer->here + 1;
}

/* ---- IF and SELECT CASE ---- */

/* Aims at this node whatever in the innermost choice has no aim yet. */
static Choice end_choice(Pairer *pairer) {
    const Choice choice = pairer->choices.items[--pairer->choices.count];
    for (int32_t i = choice.first; i != NO_NODE; i = pairer->nodes[i].clause) {
        pairer->nodes[i].resume = pairer->here;
        if (pairer->nodes[i].jump == NO_NODE)
            pairer->nodes[i].jump = pairer->here;
    }
    return choice;
}

static void abandon_choice(Pairer *pairer) {
    const Choice choice = end_choice(pairer);
    misfit(pairer, choice.first,
           pairer->nodes[choice.first].kind == MS_STATEMENT_IF ? "this IF has no END IF"
                                                               : "this SELECT has no END SELECT");
}

/* The innermost open choice of this kind, once any that were left open inside it are given up. */
static Choice *enclosing_choice(Pairer *pairer, MsStatementKind kind, const char *complaint) {
    for (int32_t i = pairer->choices.count; i-- > 0;) {
        if (pairer->nodes[pairer->choices.items[i].first].kind != kind)
            continue;
        while (pairer->choices.count > i + 1)
            abandon_choice(pairer);
        return &pairer->choices.items[i];
    }
    misfit(pairer, pairer->here, complaint);
    return NULL;
}

static void open_choice(Pairer *pairer) {
    if (pairer->nodes[pairer->here].jump == NO_NODE) /* a one-line IF is tied up already */
        VECTOR_PUSH(pairer->choices, (Choice){pairer->here, pairer->here, false});
}

static void add_clause(Pairer *pairer, Choice *choice) {
    pairer->nodes[choice->last].clause = pairer->here;
    choice->last = pairer->here;
}

static void pair_else(Pairer *pairer) {
    Node *node = &pairer->nodes[pairer->here];
    const bool before_test = node[1].kind == MS_STATEMENT_ELSEIF && node->implied;
    if (node->jump != NO_NODE)
        return;
    Choice *choice = enclosing_choice(
        pairer, MS_STATEMENT_IF, before_test ? "this ELSEIF has no IF" : "this ELSE has no IF");
    if (choice != NULL && choice->has_else) {
        misfit(pairer, pairer->here, "this IF has had its ELSE already");
    } else if (choice != NULL) {
        pairer->nodes[choice->last].jump = pairer->here + 1;
        add_clause(pairer, choice);
        choice->has_else = !before_test;
    }
}

static void pair_elseif(Pairer *pairer) {
    Node *node = &pairer->nodes[pairer->here];
    node->kind = MS_STATEMENT_IF;
    if (node[-1].fault == NULL && pairer->choices.count > 0) {
        add_clause(pairer, &VECTOR_LAST(pairer->choices));
        return;
    }
    misfit(pairer, pairer->here, node[-1].fault);
    node[-1].fault = NULL;
}

static void pair_case(Pairer *pairer) {
    Choice *choice = enclosing_choice(pairer, MS_STATEMENT_SELECT, "this CASE has no SELECT CASE");
    if (choice != NULL && choice->has_else) {
        misfit(pairer, pairer->here, "no CASE can follow CASE ELSE");
    } else if (choice != NULL) {
        add_clause(pairer, choice);
        choice->has_else = pairer->nodes[pairer->here].kind == MS_STATEMENT_CASE_ELSE;
    }
}

static bool is_within_if(const Pairer *pairer) {
    VECTOR_EACH (const Choice, choice, pairer->choices)
        if (pairer->nodes[choice->first].kind == MS_STATEMENT_IF)
            return true;
    return false;
}

static void close_choice(Pairer *pairer, MsStatementKind kind, const char *complaint) {
    if (enclosing_choice(pairer, kind, complaint) != NULL)
        end_choice(pairer);
}

/* ---- DO and WHILE ---- */

static void abandon_repeat(Pairer *pairer) {
    const int32_t first = pairer->repeats.items[--pairer->repeats.count];
    misfit(pairer, first,
           pairer->nodes[first].kind == MS_STATEMENT_DO ? "this DO has no LOOP"
                                                        : "this WHILE has no WEND");
}

static void close_repeat(Pairer *pairer, MsStatementKind kind, const char *complaint) {
    for (int32_t i = pairer->repeats.count; i-- > 0;) {
        const int32_t first = pairer->repeats.items[i];
        if (pairer->nodes[first].kind != kind)
            continue;
        while (pairer->repeats.count > i + 1)
            abandon_repeat(pairer);
        pairer->repeats.count--;
        close_block(pairer, first);
        pairer->nodes[pairer->here].jump = first;
        return;
    }
    misfit(pairer, pairer->here, complaint);
}

/* ---- FOR ---- */

static int32_t counter_of(const Pairer *pairer, const Node *node) {
    Outline *outline = pairer->outline;
    const MsExpression *variable = node->statement->subject;
    if (node->statement->kind == MS_STATEMENT_FAULTY || variable == NULL)
        return 0;
    const char *key = ms_variable_key(outline->rules, &variable->name, &outline->arena);
    const NameEntry *entry = name_index_find(&outline->counters, key);
    if (entry != NULL)
        return entry->number;
    name_index_add(&outline->counters, &outline->arena, key, ++outline->counter_count);
    return outline->counter_count;
}

static void forget_for(Pairer *pairer, int32_t place) {
    pairer->fors.count--;
    for (int32_t i = place; i < pairer->fors.count; i++)
        pairer->fors.items[i] = pairer->fors.items[i + 1];
}

static void open_for(Pairer *pairer) {
    Node *node = &pairer->nodes[pairer->here];
    node->counter = counter_of(pairer, node);
    node->loop = pairer->outline->loops.count;
    VECTOR_PUSH(pairer->outline->loops, pairer->here);
    for (int32_t i = pairer->fors.count; i-- > 0;) {
        const Node *older = &pairer->nodes[pairer->fors.items[i]];
        if (older->counter == node->counter && older->jump != NO_NODE)
            forget_for(pairer, i);
    }
    VECTOR_PUSH(pairer->fors, pairer->here);
}

/* A NEXT within an IF may not be the loop's last, so it leaves the loop open for a better one. */
static void close_for(Pairer *pairer, int32_t place) {
    const int32_t loop = pairer->fors.items[place];
    close_block(pairer, loop);
    if (pairer->nodes[pairer->here].nesting <= pairer->nodes[loop].nesting)
        forget_for(pairer, place);
}

static void pair_named_next(Pairer *pairer, const Node *next) {
    for (int32_t i = pairer->fors.count; i-- > 0;) {
        const Node *loop = &pairer->nodes[pairer->fors.items[i]];
        if (loop->counter == next->counter || loop->counter == 0)
            close_for(pairer, i);
    }
}

static int32_t *count_spare_nexts(const Outline *outline) {
    int32_t *spare = ALLOCATE(int32_t, outline->nodes.count);
    for (int32_t i = outline->nodes.count - 1; i > 0; i--) {
        const MsStatementKind kind = outline->nodes.items[i].kind;
        spare[i - 1] =
            spare[i] + (kind == MS_STATEMENT_NEXT) - (kind == MS_STATEMENT_FOR && spare[i] > 0);
    }
    return spare;
}

/* A loop that has had a NEXT gets this one too, unless a loop that has had none needs it. */
static void pair_bare_next(Pairer *pairer, Node *next) {
    int32_t needed = 0;
    VECTOR_EACH (const int32_t, loop, pairer->fors)
        needed += pairer->nodes[*loop].jump == NO_NODE;
    while (needed > pairer->spare_nexts[pairer->here] &&
           pairer->nodes[VECTOR_LAST(pairer->fors)].jump != NO_NODE)
        pairer->fors.count--;
    if (pairer->outline->rules->next_follows_text)
        next->counter = pairer->nodes[VECTOR_LAST(pairer->fors)].counter;
    close_for(pairer, pairer->fors.count - 1);
}

/* Of the counters that are left in one NEXT's list, puts that of the innermost loop first. */
static void order_counters(const Pairer *pairer) {
    Node *next = &pairer->nodes[pairer->here];
    const MsStatement *first = next->statement;
    const int32_t innermost = pairer->nodes[VECTOR_LAST(pairer->fors)].counter;
    for (Node *other = next + 1; other->kind == MS_STATEMENT_NEXT && other->line == next->line &&
                                 other->statement->span.first == first->span.first;
         other++) {
        if (counter_of(pairer, other) == innermost && counter_of(pairer, next) != innermost) {
            next->statement = other->statement;
            other->statement = first;
        }
    }
}

static void pair_next(Pairer *pairer) {
    if (pairer->outline->rules->next_follows_text && pairer->fors.count > 0)
        order_counters(pairer);
    Node *next = &pairer->nodes[pairer->here];
    next->counter = counter_of(pairer, next);
    if (next->counter != 0)
        pair_named_next(pairer, next);
    else if (pairer->fors.count > 0)
        pair_bare_next(pairer, next);
}

/* Where the text pairs a FOR with its NEXT, neither can stand alone. */
static void check_loops(const Pairer *pairer) {
    const Outline *outline = pairer->outline;
    if (!outline->rules->next_follows_text || outline->has_syntax_errors)
        return;
    bool *has_for = ALLOCATE(bool, outline->counter_count + 1);
    VECTOR_EACH (const int32_t, loop, outline->loops)
        has_for[0] = has_for[pairer->nodes[*loop].counter] = true;
    for (int32_t i = 0; i < outline->nodes.count; i++) {
        const Node *node = &pairer->nodes[i];
        if (node->kind == MS_STATEMENT_FOR && node->jump == NO_NODE)
            misfit(pairer, i, "this FOR has no NEXT");
        if (node->kind == MS_STATEMENT_NEXT && !has_for[node->counter])
            misfit(pairer, i, "this NEXT has no FOR");
    }
    free(has_for);
}

/* ---- EXIT and CONTINUE ---- */

static void leave_block(Pairer *pairer, const IndexVector *open, bool continues,
                        const char *complaint) {
    const int32_t block = open->count > 0 ? VECTOR_LAST(*open) : NO_NODE;
    if (block == NO_NODE || block < pairer->heading) {
        misfit(pairer, pairer->here, complaint);
        return;
    }
    for (int32_t i = pairer->fors.count; i-- > 0 && pairer->fors.items[i] >= block + continues;)
        pairer->nodes[pairer->here].loop = pairer->fors.items[i];
    VECTOR_PUSH(pairer->leavers, (Leaver){pairer->here, block, continues});
}

static void leave_routine(Pairer *pairer, MsStatementKind kind, const char *complaint) {
    if (pairer->heading == NO_NODE || pairer->nodes[pairer->heading].kind != kind)
        misfit(pairer, pairer->here, complaint);
    else
        VECTOR_PUSH(pairer->leavers, (Leaver){pairer->here, pairer->heading, true});
}

static void pair_command(Pairer *pairer, MsCommand command) {
    if (command == MS_COMMAND_EXIT_DO || command == MS_COMMAND_CONTINUE_DO)
        leave_block(pairer, &pairer->repeats, command == MS_COMMAND_CONTINUE_DO,
                    "this is not within a DO loop");
    else if (command == MS_COMMAND_EXIT_FOR || command == MS_COMMAND_CONTINUE_FOR)
        leave_block(pairer, &pairer->fors, command == MS_COMMAND_CONTINUE_FOR,
                    "this is not within a FOR loop");
    else if (command == MS_COMMAND_EXIT_SUB)
        leave_routine(pairer, MS_STATEMENT_SUB, "this is not within a SUB");
    else if (command == MS_COMMAND_EXIT_FUNCTION)
        leave_routine(pairer, MS_STATEMENT_FUNCTION, "this is not within a FUNCTION");
}

static void aim_leavers(const Pairer *pairer) {
    VECTOR_EACH (const Leaver, leaver, pairer->leavers) {
        const Node *block = &pairer->nodes[leaver->block];
        if (block->jump != NO_NODE)
            pairer->nodes[leaver->node].jump = block->jump - leaver->continues;
        else if (!ms_is_faulty(block))
            misfit(pairer, leaver->node, "no NEXT follows this");
    }
}

/* ---- SUB and FUNCTION ---- */

/* Gives up whatever was opened after `node`. */
static void abandon_after(Pairer *pairer, int32_t node) {
    while (pairer->choices.count > 0 && VECTOR_LAST(pairer->choices).first > node)
        abandon_choice(pairer);
    while (pairer->repeats.count > 0 && VECTOR_LAST(pairer->repeats) > node)
        abandon_repeat(pairer);
    while (pairer->fors.count > 0 && VECTOR_LAST(pairer->fors) > node)
        pairer->fors.count--;
}

static void end_routine(Pairer *pairer) {
    abandon_after(pairer, pairer->heading);
    pairer->heading = NO_NODE;
    pairer->owner = MAIN_ROUTINE;
}

static void abandon_routine(Pairer *pairer) {
    if (pairer->heading == NO_NODE)
        return;
    misfit(pairer, pairer->heading,
           pairer->nodes[pairer->heading].kind == MS_STATEMENT_SUB
               ? "this SUB has no END SUB"
               : "this FUNCTION has no END FUNCTION");
    pairer->nodes[pairer->heading].resume = pairer->here;
    end_routine(pairer);
    pairer->nodes[pairer->here].owner = MAIN_ROUTINE;
}

static void open_routine(Pairer *pairer) {
    abandon_routine(pairer);
    VECTOR_PUSH(pairer->outline->headings, pairer->here);
    pairer->heading = pairer->here;
    pairer->owner = pairer->outline->headings.count;
}

static void close_routine(Pairer *pairer, MsStatementKind kind, const char *complaint) {
    if (pairer->heading == NO_NODE || pairer->nodes[pairer->heading].kind != kind)
        misfit(pairer, pairer->here, complaint);
    if (pairer->heading == NO_NODE)
        return;
    close_block(pairer, pairer->heading);
    end_routine(pairer);
}

/* ---- The walk ---- */

static void pair_node(Pairer *pairer, const Node *node) {
    switch (node->kind) {
    case MS_STATEMENT_IF:
    case MS_STATEMENT_SELECT:
        open_choice(pairer);
        break;
    case MS_STATEMENT_ELSE:
        pair_else(pairer);
        break;
    case MS_STATEMENT_ELSEIF:
        pair_elseif(pairer);
        break;
    case MS_STATEMENT_END_IF:
        if (is_within_if(pairer))
            close_choice(pairer, MS_STATEMENT_IF, NULL);
        else
            pairer->nodes[pairer->here].is_spare = true;
        break;
    case MS_STATEMENT_CASE:
    case MS_STATEMENT_CASE_ELSE:
        pair_case(pairer);
        break;
    case MS_STATEMENT_END_SELECT:
        close_choice(pairer, MS_STATEMENT_SELECT, "this END SELECT has no SELECT CASE");
        break;
    case MS_STATEMENT_DO:
    case MS_STATEMENT_WHILE:
        VECTOR_PUSH(pairer->repeats, pairer->here);
        break;
    case MS_STATEMENT_LOOP:
        close_repeat(pairer, MS_STATEMENT_DO, "this LOOP has no DO");
        break;
    case MS_STATEMENT_WEND:
        close_repeat(pairer, MS_STATEMENT_WHILE, "this WEND has no WHILE");
        break;
    case MS_STATEMENT_FOR:
        open_for(pairer);
        break;
    case MS_STATEMENT_NEXT:
        pair_next(pairer);
        break;
    case MS_STATEMENT_SUB:
    case MS_STATEMENT_FUNCTION:
        open_routine(pairer);
        break;
    case MS_STATEMENT_END_SUB:
        close_routine(pairer, MS_STATEMENT_SUB, "this END SUB has no SUB");
        break;
    case MS_STATEMENT_END_FUNCTION:
        close_routine(pairer, MS_STATEMENT_FUNCTION, "this END FUNCTION has no FUNCTION");
        break;
    case MS_STATEMENT_DEF:
        VECTOR_PUSH(pairer->outline->headings, pairer->here);
        break;
    case MS_STATEMENT_COMMAND:
        pair_command(pairer, node->statement->command);
        break;
    default:
        break;
    }
}

void ms_pair_blocks(Outline *outline) {
    Pairer pairer = {.outline = outline,
                     .nodes = outline->nodes.items,
                     .heading = NO_NODE,
                     .spare_nexts = count_spare_nexts(outline)};
    for (; pairer.here < outline->nodes.count - 1; pairer.here++) {
        Node *node = &pairer.nodes[pairer.here];
        node->owner = pairer.owner;
        node->nesting += pairer.choices.count;
        pair_node(&pairer, node);
    }
    abandon_routine(&pairer);
    abandon_after(&pairer, NO_NODE);
    check_loops(&pairer);
    aim_leavers(&pairer);
    VECTOR_FREE(pairer.choices);
    VECTOR_FREE(pairer.repeats);
    VECTOR_FREE(pairer.fors);
    VECTOR_FREE(pairer.leavers);
    free(pairer.spare_nexts);
}
