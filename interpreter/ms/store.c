/* The stored program, as text. */
#include "interpreter/ms/store.h"

#include "translator/ms/syntax/text.h"

#include <inttypes.h>
#include <string.h>

enum { NUMBERING_STEP = 10 };

#define MERGED " as merged"

/* ---- Lines ---- */

static MsStoredLine *new_line(RtText text, int32_t file_line) {
    MsStoredLine *line = ALLOCATE(MsStoredLine, 1);
    Span span;
    ms_tidy_blanks(text, &line->text);
    line->number = ms_line_number(buffer_text(&line->text), &span);
    line->file_line = file_line;
    return line;
}

static void free_line(MsStoredLine *line) {
    buffer_free(&line->text);
    free(line);
}

/* What follows the number, and the one blank after that. */
static RtText body_of(RtText text) {
    Span span;
    if (ms_line_number(text, &span) == MS_UNNUMBERED)
        return text;
    const int32_t start = span.last + (ms_peek(text, span.last) == ' ');
    return rt_text(text.bytes + start, text.length - start);
}

static bool is_bare(RtText line) {
    const RtText body = body_of(line);
    return ms_skip_blanks(body, 0) == body.length;
}

static void insert(MsStore *store, int32_t place, MsStoredLine *line) {
    VECTOR_PUSH(store->lines, line);
    MsStoredLine **at = &store->lines.items[place];
    memmove((void *)(at + 1), (void *)at,
            (size_t)(store->lines.count - 1 - place) * sizeof(MsStoredLine *));
    *at = line;
}

static bool has_number(const MsStore *store, int32_t place, int32_t number) {
    return place < store->lines.count && store->lines.items[place]->number == number;
}

/* The place of the line with this number, or else where it belongs. */
static int32_t place_of(const MsStore *store, int32_t number) {
    for (int32_t place = 0; store->is_unordered && place < store->lines.count; place++)
        if (has_number(store, place, number))
            return place;
    int32_t found = store->lines.count;
    for (int32_t low = 0, high = found; low < high;) {
        const int32_t middle = low + (high - low) / 2;
        int32_t next = middle;
        while (next < high && has_number(store, next, MS_UNNUMBERED))
            next++;
        if (next < high && store->lines.items[next]->number < number) {
            low = next + 1;
        } else {
            found = next < high ? next : found;
            high = middle;
        }
    }
    return found;
}

/* Returns the line's place. */
static int32_t put_numbered(MsStore *store, MsStoredLine *line) {
    const int32_t place = place_of(store, line->number);
    if (has_number(store, place, line->number)) {
        line->former = store->lines.items[place]->former;
        free_line(store->lines.items[place]);
        store->lines.items[place] = line;
    } else {
        insert(store, place, line);
    }
    return place;
}

static void add_lines(MsStore *store, const Source *source, bool sorted) {
    int32_t next = store->lines.count;
    int32_t highest = MS_UNNUMBERED;
    for (int32_t index = 0; index < source->lines.count; index++) {
        MsStoredLine *line = new_line(source->lines.items[index], index + 1);
        if (line->number != MS_UNNUMBERED && sorted) {
            next = put_numbered(store, line) + 1;
            continue;
        }
        insert(store, next++, line);
        store->is_unordered |= line->number != MS_UNNUMBERED && line->number <= highest;
        highest = line->number > highest ? line->number : highest;
    }
}

/* ---- Changing the program ---- */

void ms_store_disown(MsStore *store) {
    store->is_edited = true;
    buffer_truncate(&store->name, 0);
}

static bool numbers_all_statements(const Source *source, const Settings *settings) {
    MsTree tree = {0};
    ms_parse(source, settings, &tree);
    bool does = true;
    VECTOR_EACH (const MsLine, line, tree.lines)
        does &= line->number != MS_UNNUMBERED ||
                (line->statements.count == 0 && line->label.written == NULL);
    ms_tree_free(&tree);
    return does;
}

void ms_store_load(MsStore *store, const Source *source, const Settings *settings) {
    ms_store_free(store);
    add_lines(store, source, false);
    if (store->is_unordered && settings->dialect == DIALECT_BWBASIC &&
        numbers_all_statements(source, settings)) {
        ms_store_free(store);
        add_lines(store, source, true);
    }
    buffer_add_string(&store->name, source->name);
}

void ms_store_merge(MsStore *store, const Source *source) {
    VECTOR_EACH (MsStoredLine *, line, store->lines)
        (*line)->former = (*line)->file_line;
    const bool was_empty = store->lines.count == 0;
    add_lines(store, source, true);
    store->is_edited |= !was_empty;
    if (was_empty)
        buffer_add_string(&store->name, source->name);
    else if (store->name.length > 0 && strstr(buffer_string(&store->name), MERGED) == NULL)
        buffer_add_string(&store->name, MERGED);
}

bool ms_store_would_change(const MsStore *store, RtText line) {
    Span span;
    const int32_t number = ms_line_number(line, &span);
    return !is_bare(line) || has_number(store, place_of(store, number), number);
}

void ms_store_put(MsStore *store, RtText line) {
    const int32_t place = put_numbered(store, new_line(line, 0));
    if (is_bare(line))
        ms_store_delete(store, (MsPlaces){place, place + 1});
    ms_store_disown(store);
}

void ms_store_delete(MsStore *store, MsPlaces places) {
    if (places.first == places.last)
        return;
    MsStoredLine **lines = store->lines.items;
    for (int32_t place = places.first; place < places.last; place++)
        free_line(lines[place]);
    memmove((void *)(lines + places.first), (void *)(lines + places.last),
            (size_t)(store->lines.count - places.last) * sizeof(MsStoredLine *));
    store->lines.count -= places.last - places.first;
    ms_store_disown(store);
}

void ms_store_number(MsStore *store, bool numbered) {
    int32_t number = 0;
    VECTOR_EACH (MsStoredLine *, each, store->lines) {
        MsStoredLine *line = *each;
        const RtText body = body_of(buffer_text(&line->text));
        Buffer text = {0};
        number += NUMBERING_STEP;
        if (numbered)
            buffer_format(&text, "%" PRId32 "%s", number, body.length > 0 ? " " : "");
        buffer_add(&text, body);
        buffer_free(&line->text);
        line->text = text;
        line->number = numbered ? number : MS_UNNUMBERED;
    }
    ms_store_disown(store);
}

void ms_store_free(MsStore *store) {
    ms_store_delete(store, ms_store_all(store));
    VECTOR_FREE(store->lines);
    buffer_free(&store->name);
    *store = (MsStore){0};
}

/* ---- Reading it ---- */

bool ms_store_holds(const MsStore *store, const Source *source) {
    bool is_same = store->lines.count == source->lines.count;
    for (int32_t place = 0; place < store->lines.count && is_same; place++) {
        const RtText ours = buffer_text(&store->lines.items[place]->text);
        const RtText theirs = source->lines.items[place];
        is_same = ours.length == theirs.length &&
                  memcmp(ours.bytes, theirs.bytes, (size_t)ours.length) == 0;
    }
    return is_same;
}

int32_t ms_store_follow(const MsStore *store, int32_t former) {
    VECTOR_EACH (MsStoredLine *, line, store->lines)
        if ((*line)->former == former)
            return (*line)->file_line;
    internal_error("a merge has lost line %" PRId32, former);
}

bool ms_store_is_numbered(const MsStore *store) {
    int32_t balance = 0;
    VECTOR_EACH (MsStoredLine *, line, store->lines)
        balance += (*line)->number != MS_UNNUMBERED ? 1 : -((*line)->text.length > 0);
    return balance >= 0;
}

MsPlaces ms_store_find(const MsStore *store, int64_t first, int64_t last, bool or_by_place) {
    const bool by_place = or_by_place && !ms_store_is_numbered(store);
    MsPlaces found = {0, 0};
    int32_t number = 0;
    for (int32_t place = 0; place < store->lines.count; place++) {
        if (by_place)
            number = place + 1;
        else if (store->lines.items[place]->number != MS_UNNUMBERED)
            number = store->lines.items[place]->number;
        if (number >= first && number <= last)
            found = (MsPlaces){found.last > 0 ? found.first : place, place + 1};
        else if (found.last > 0)
            break;
    }
    return found;
}

void ms_store_write(const MsStore *store, MsPlaces places, bool crlf, Buffer *text) {
    for (int32_t place = places.first; place < places.last; place++) {
        buffer_add(text, buffer_text(&store->lines.items[place]->text));
        buffer_add_string(text, crlf ? "\r\n" : "\n");
    }
}

const char *ms_store_parse(MsStore *store, const Settings *settings, MsTree *tree) {
    Source source = {0};
    VECTOR_EACH (MsStoredLine *, line, store->lines)
        VECTOR_PUSH(source.lines, buffer_text(&(*line)->text));
    ms_parse(&source, settings, tree);
    VECTOR_FREE(source.lines);
    for (int32_t place = 0; place < store->lines.count; place++) {
        if (store->is_edited)
            store->lines.items[place]->file_line = place + 1;
        tree->lines.items[place].file_line = store->lines.items[place]->file_line;
    }
    store->is_edited = false;
    return arena_format(&tree->arena, "%s",
                        store->name.length > 0 ? buffer_string(&store->name) : "<program>");
}
