#include "planner/rewrite/notes.h"

static const char *lines_of(struct scope *scope, const struct stage *stage) {
    int first = stage->drafts.items[0].written.line;
    int last = stage->drafts.items[stage->drafts.count - 1].written.line;
    if (first == last)
        return scope_format(scope, "line %d", first);
    return scope_format(scope, "lines %d to %d", first, last);
}

static bool keeps_returned_rows(const struct draft *draft) {
    return draft->shape.write_count && *draft->shape.writes[draft->shape.write_count - 1].table == ':';
}

static const char *walk_of(struct scope *scope, const struct stage *stage) {
    const struct draft *draft = stage->drafts.items;
    if (!draft->walked.spelling)
        return "runs as it is, in one batch";
    struct text text = {.scope = scope};
    if (draft->walked.table && !draft->few.walked)
        text_format(&text, "walks %s by (%s)", draft->walked.table->short_name,
                    strings_join(scope, draft->key, ", "));
    else
        text_add(&text, "walks the stored rows");
    if (draft->only_verifies)
        text_add(&text, ", for @verify");
    if (stage->drafts.count > 1)
        text_format(&text, "; its %zu statements share each batch", stage->drafts.count);
    if (stage_has_one_lane(stage))
        text_add(&text, ", in order, one batch at a time");
    if (keeps_returned_rows(draft))
        text_add(&text, ", and stores what it returns for a later step");
    if (draft->skips_unchanged)
        text_add(&text, ", and leaves out rows that would not change");
    if (draft->round)
        text_add(&text, "; rows that the application writes meanwhile get a further round");
    else if (draft->put_off)
        text_add(&text, "; rows that the application writes meanwhile are left alone, and listed");
    return text_string(&text);
}

static bool reads_clock(const struct stage *stage) {
    for (size_t i = 0; i < stage->drafts.count; i++)
        if (statement_uses(&stage->drafts.items[i].written, PLAN_NOW))
            return true;
    return false;
}

void notes_add(struct scope *scope, struct stages stages, struct strings *notes) {
    bool timed = false;
    for (size_t i = 0; i < stages.count; i++) {
        const struct stage *stage = &stages.items[i];
        const char *title = lines_of(scope, stage);
        if (stages.count > 1)
            title = scope_format(scope, "step %zu, %s", i + 1, title);
        for (size_t j = 0; j < stage->parts.count; j++) {
            const char *about = stage->parts.items[j].about;
            if (about)
                strings_add(scope, notes,
                            scope_format(scope, "%s: computed once, and stored: %s", title, about));
        }
        strings_add(scope, notes, scope_format(scope, "%s: %s", title, walk_of(scope, stage)));
        timed |= reads_clock(stage);
    }
    if (timed)
        strings_add(scope, notes, "now() and its like are the time at which the run starts");
}
