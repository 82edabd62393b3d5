/* bwBASIC's random files: FIELD, LSET, RSET, GET and PUT.
 *
 * A field's variable is an ordinary string, which holds a copy of its part of the record. Whatever
 * changes the record copies it out again, so fields that overlap stay in step. */
#include "runtime/ms/file.h"
#include "runtime/ms/memory.h"
#include "runtime/ms/report.h"

#include <nmhbasic/ms.h>

#include <inttypes.h>
#include <unistd.h>

#define MS_LAST_RECORD INT32_MAX

/* No file above this one has ever had a field. */
static int64_t ms_highest_with_fields;

/* The link to the field of `string`, whose file goes to `*owner`; or else NULL. */
static MsField **ms_find_field(const RtString *string, MsFile **owner) {
    for (int64_t number = 1; number <= ms_highest_with_fields; number++) {
        *owner = ms_open_files[number];
        if (*owner == NULL)
            continue;
        for (MsField **link = &(*owner)->fields; *link != NULL; link = &(*link)->next)
            if ((*link)->string == string)
                return link;
    }
    return NULL;
}

static void ms_unbind(const RtString *string) {
    MsFile *owner = NULL;
    MsField **link = ms_find_field(string, &owner);
    if (link == NULL)
        return;
    MsField *field = *link;
    *link = field->next;
    ms_free(field);
}

static RtText ms_field_text(const MsFile *file, const MsField *field) {
    return rt_text(file->record + field->offset, field->width);
}

static void ms_refresh_fields(const MsFile *file, RtSite site) {
    for (const MsField *field = file->fields; field != NULL; field = field->next)
        ms_assign(field->string, ms_field_text(file, field), site);
}

static void ms_fit(char *to, int32_t width, RtText text, bool right) {
    if (width == 0)
        return;
    if (text.length > width)
        text.length = width;
    const int32_t gap = width - text.length;
    ms_copy(right ? to + gap : to, text);
    memset(right ? to : to + text.length, ' ', (size_t)gap);
}

/* A field's variable that was given a value with LET counts as set by LSET. */
static void ms_gather_fields(const MsFile *file) {
    for (MsField *field = file->fields; field != NULL; field = field->next)
        field->was_assigned = rt_different_text(ms_view(field->string), ms_field_text(file, field));
    for (const MsField *field = file->fields; field != NULL; field = field->next)
        if (field->was_assigned)
            ms_fit(file->record + field->offset, field->width, ms_view(field->string), false);
}

int64_t ms_field(int64_t file, int64_t offset, int64_t width, RtString *string, RtSite site) {
    MsFile *owner = ms_file(file, MS_SEEKING, site);
    ms_check_range("a field's width", width, 0, INT32_MAX, site);
    if (offset + width > owner->record_length)
        ms_fail(MS_FIELD_OVERFLOW, site,
                "the fields need %" PRId64 " bytes, but a record has %" PRId32, offset + width,
                owner->record_length);
    ms_unbind(string);
    ms_on_string_end = ms_unbind;
    ms_cells.plain_from = ms_cells.count; /* the string may be a local one */
    if (file > ms_highest_with_fields)
        ms_highest_with_fields = file;

    MsField *field = ms_allocate(sizeof *field, MS_FOR_OTHERS, site);
    *field = (MsField){string, (int32_t)offset, (int32_t)width, false, owner->fields};
    owner->fields = field;
    ms_assign(string, ms_field_text(owner, field), site);
    return offset + width;
}

void ms_justify(RtString *string, RtText text, RtShort right, RtSite site) {
    MsFile *owner = NULL;
    MsField *const *link = ms_find_field(string, &owner);
    if (link == NULL) {
        ms_fit(string->bytes, string->length, text, right != 0);
        return;
    }
    ms_gather_fields(owner);
    ms_fit(owner->record + (*link)->offset, (*link)->width, text, right != 0);
    ms_refresh_fields(owner, site);
}

static MsFile *ms_seek_record(int64_t file, int64_t record, RtSite site) {
    MsFile *owner = ms_file(file, MS_SEEKING, site);
    if (record < 1 || record > MS_LAST_RECORD)
        ms_fail(MS_BAD_RECORD_NUMBER, site, "a record's number must be from 1 to %ld, not %" PRId64,
                (long)MS_LAST_RECORD, record);
    const int64_t goal = (record - 1) * owner->record_length;
    int64_t place = 0;
    ms_check_io(rt_stream_tell(&owner->stream, &place), site);
    if (place != goal) /* seeking would cost the stream its buffers */
        ms_check_io(rt_stream_seek(&owner->stream, goal, SEEK_SET), site);
    owner->next_record = record + 1;
    owner->is_read_by_lines = owner->has_items = false;
    return owner;
}

void ms_get_record(int64_t file, int64_t record, RtSite site) {
    MsFile *owner = ms_seek_record(file, record, site);
    const size_t length = (size_t)owner->record_length;
    size_t got = 0;
    ms_check_io(rt_stream_read(&owner->stream, owner->record, length, &got), site);
    memset(owner->record + got, '\0', length - got);
    ms_refresh_fields(owner, site);
}

void ms_put_record(int64_t file, int64_t record, RtSite site) {
    MsFile *owner = ms_seek_record(file, record, site);
    ms_gather_fields(owner);
    ms_refresh_fields(owner, site);
    ms_check_io(rt_stream_write(&owner->stream, rt_text(owner->record, owner->record_length)),
                site);
}
