#include "plain/in_turn.h"

#include "plain/confine.h"
#include "plain/parts.h"

#include <string.h>

// It cannot be computed beforehand, as it needs returned rows. So each table that will have changed by then
// is stored, and a WITH item of the table's name takes its place.
static bool read_stored_tables(struct compiler *compiler, struct effects earlier, struct draft *first,
                               struct draft *draft) {
    struct scope *scope = compiler->scope;
    struct edits edits = {.scope = scope, .statement = &draft->written};
    size_t first_item = 1 + statement_has(&draft->written, 1, "recursive");
    struct strings done = {0};
    for (size_t i = 0; i < draft->reads.scan_count; i++) {
        const struct scan *scan = &draft->reads.scans[i];
        const char *name = scan->table->name;
        if (!effects_reach(earlier, scan, false) || scan->table->has_heirs || strchr(name, '.') ||
            strings_contain(done, name))
            continue;
        strings_add(scope, &done, name);
        struct stored stored = parts_add(
            compiler, first, scope_format(scope, "TABLE %s", name),
            scope_format(scope, "all of %s, which a later part of the statement reads as it was", name));
        if (stored.name)
            edits_replace(&edits, (struct span){first_item, first_item},
                          "%s AS NOT MATERIALIZED (SELECT %s FROM %s),", name,
                          parts_renamed(scope, stored.described), stored.name);
    }
    return draft_open(compiler, draft_apply(compiler, &edits), draft);
}

bool in_turn_add(struct compiler *compiler, const char *statement, bool uses_returned, struct drafts *out) {
    struct draft draft;
    struct effects earlier = {0};
    for (size_t i = 0; i < out->count; i++)
        effects_add(compiler->scope, &earlier, out->items[i].effects);
    if (!draft_open(compiler, compiler_read(compiler, statement), &draft))
        return false;
    if (out->count && uses_returned && effects_are_seen(earlier, &draft.reads, false) &&
        !read_stored_tables(compiler, earlier, out->items, &draft))
        return false;
    draft.frozen = effects_are_seen(earlier, &draft.reads, false);
    if (draft.frozen && (uses_returned || !draft.write))
        return compiler_refuse(
            compiler,
            "one part of this statement needs both the rows that a write returns, and a table as it "
            "was before that write; write the parts as separate statements, in the order that you mean");
    draft.target_moves = draft.effects.count && effects_touch(earlier, draft.effects.items[0].table);
    if (!confine_draft(compiler, &draft))
        return false;
    if (draft.frozen && out->count)
        parts_move(compiler->scope, &draft.parts, &out->items[0].parts);
    draft.alone = true;
    *SCOPE_PUSH(compiler->scope, out->items, out->count) = draft;
    return true;
}
