#include "planner/rewrite/same_snapshot.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/overlap.h"
#include "planner/rewrite/confine.h"
#include "planner/rewrite/copy_first.h"
#include "planner/rewrite/parts.h"

#include <string.h>

// It cannot be computed beforehand, as it needs returned rows. So each table that will have changed by then
// is stored, and a WITH item of the table's name takes its place.
static bool read_stored_tables(struct compiler *compiler, struct effects earlier, struct draft *first,
                               struct draft *draft) {
    struct scope *scope = compiler->scope;
    struct edits edits = {.scope = scope, .statement = &draft->written};
    size_t first_item = 1 + statement_has(&draft->written, 1, "recursive");
    struct strings done = {0};
    for (size_t i = 0; i < draft->analysis->read_count; i++) {
        const struct read *read = &draft->analysis->reads[i];
        const char *name = read->relation ? read->table->short_name : "";
        if (!read->relation || !overlap_with_any(read, earlier, NULL) || read->table->has_heirs ||
            strchr(name, '.') || strings_contain(done, name))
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

// Whether it writes values that come from rows which an earlier step will have deleted.
static bool copies_deleted_rows(const struct draft *draft, struct effects earlier) {
    for (size_t i = 0; draft->write && draft->write->verb != VERB_DELETE && i < draft->analysis->read_count;
         i++) {
        const struct read *read = &draft->analysis->reads[i];
        for (size_t j = 0; !(read->relation && relation_is_target(read->relation)) && j < earlier.count; j++)
            if (earlier.items[j].verb == VERB_DELETE && !earlier.items[j].cause &&
                overlap_exists(read, &earlier.items[j], NULL))
                return true;
    }
    return false;
}

// Rows that are only added cannot be taken for stored ones, as long as those are found by a key.
static bool moves_rows(struct effects earlier, const struct table *table) {
    for (size_t i = 0; i < earlier.count; i++)
        if (effect_is_on(&earlier.items[i], table) &&
            (earlier.items[i].verb != VERB_INSERT || !table_identity(table).count))
            return true;
    return false;
}

bool same_snapshot_add(struct compiler *compiler, const char *statement, enum piece_kind kind,
                       struct drafts *out) {
    struct draft draft;
    struct effects earlier = {0};
    bool uses_returned = kind == PIECE_USES_RETURNED;
    for (size_t i = 0; i < out->count; i++)
        effects_add(compiler->scope, &earlier, out->items[i].effects);
    if (!draft_open(compiler, compiler_read(compiler, statement), &draft))
        return false;
    if (kind != PIECE_OF_MERGE && copies_deleted_rows(&draft, earlier))
        return copy_first_refuse(compiler);
    if (out->count && uses_returned && overlap_with_statement(draft.analysis, earlier, NULL) &&
        !read_stored_tables(compiler, earlier, out->items, &draft))
        return false;
    draft.is_piece = true;
    draft.follows_copy = kind == PIECE_DELETES_COPIED;
    draft.frozen = draft.follows_copy || overlap_with_statement(draft.analysis, earlier, NULL);
    if (draft.frozen && (uses_returned || (!draft.write && draft.effects.count)))
        return compiler_refuse(
            compiler,
            "one part of this statement needs both the rows that a write returns, and a table as it "
            "was before that write; write the parts as separate statements, in the order that you mean");
    draft.target_moves = draft.own_effects.count && moves_rows(earlier, draft.own_effects.items[0].table);
    if (!confine_draft(compiler, &draft))
        return false;
    if (draft.frozen && out->count)
        parts_move(compiler->scope, &draft.parts, &out->items[0].parts);
    draft.alone = true;
    *SCOPE_PUSH(compiler->scope, out->items, out->count) = draft;
    return true;
}
