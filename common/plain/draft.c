#include "plain/draft.h"

#include "plain/lookup.h"
#include "plan/relation.h"

// Of a missing target, relation_read says more than PostgreSQL does.
static bool refuse_unplanned(struct compiler *compiler, const struct draft *draft) {
    struct relation relation;
    if (!compiler->failure.kind && draft->write && text_equal(compiler->refusal.sqlstate, "42P01") &&
        !relation_read(compiler->scope, compiler->pg, draft->write->table, &relation))
        return compiler_fail(compiler);
    return compiler_blame(compiler);
}

bool draft_open(struct compiler *compiler, struct statement statement, struct draft *out) {
    *out = (struct draft){.written = statement, .statement = statement, .role = compiler->role};
    out->shape = shape_of(compiler->scope, &out->written);
    out->write = out->shape.write_count ? out->shape.writes : NULL;
    out->reads = probe_statement(compiler, &out->written, "");
    if (!out->reads.planned)
        return refuse_unplanned(compiler, out);
    for (size_t i = 0; i < out->shape.write_count; i++) {
        effects_add(compiler->scope, &out->effects,
                    effects_of(compiler, &out->written, &out->shape.writes[i]));
        if (i == 0)
            out->own_effects.count = out->effects.count;
    }
    out->own_effects.items = out->effects.items;
    return !compiler->failure.kind;
}

struct subject draft_subject(struct compiler *compiler, const struct statement *statement,
                             struct from_item item) {
    struct text spelling = {.scope = compiler->scope};
    for (size_t i = item.name.first; i < item.name.end; i++)
        text_add(&spelling, statement_slice(compiler->scope, statement, i, i + 1));
    return (struct subject){.table = table_read(compiler, text_string(&spelling)),
                            .spelling = text_string(&spelling),
                            .alias = statement_slice(compiler->scope, statement, item.alias, item.alias + 1),
                            .alias_name = statement->tokens[item.alias].name,
                            .only = item.only};
}

const char *draft_with_list(struct compiler *compiler, const struct draft *draft) {
    struct with_list with = query_with_list(compiler->scope, &draft->written, span_whole(&draft->written));
    size_t end = 0;
    for (size_t i = 0;
         i < with.count && (!draft->write || with.items[i].whole.end <= draft->write->body.first); i++)
        end = with.items[i].whole.end;
    return span_text(compiler->scope, &draft->written, (struct span){0, end});
}

void draft_confine(struct edits *edits, struct span where, const char *condition) {
    struct span after = {where.end, where.end};
    if (span_is_empty(where)) {
        edits_replace(edits, after, "WHERE %s", condition);
        return;
    }
    edits_replace(edits, (struct span){where.first, where.first}, "(");
    edits_replace(edits, after, ") AND %s", condition);
}

static bool is_read(const struct statement *statement, const struct with_item *item) {
    const char *name = statement->tokens[item->whole.first].name;
    for (size_t i = 0; i < statement->count; i++)
        if ((i < item->whole.first || i >= item->whole.end) && query_reads_at(statement, i, name))
            return true;
    return false;
}

// An item that only unread ones read would still be planned, and be taken for work of each batch.
static struct statement without_unread_items(struct compiler *compiler, struct statement statement) {
    struct with_list with = query_with_list(compiler->scope, &statement, span_whole(&statement));
    for (size_t i = 0; i < with.count; i++) {
        struct span unread = with.items[i].whole;
        if (statement_has(&statement, with.items[i].body.first, "with") ||
            !query_opens_at(&statement, with.items[i].body.first - 1) || is_read(&statement, &with.items[i]))
            continue;
        if (with.count == 1)
            unread.first = 0;
        else if (i == 0)
            unread.end++;
        else
            unread.first--;
        struct edits edits = {.scope = compiler->scope, .statement = &statement};
        edits_replace(&edits, unread, "%s", "");
        return draft_apply(compiler, &edits);
    }
    return statement;
}

struct statement draft_apply(struct compiler *compiler, const struct edits *edits) {
    return without_unread_items(compiler,
                                compiler_read(compiler, edits_text(edits, span_whole(edits->statement))));
}

bool draft_settle(struct compiler *compiler, struct draft *draft, struct statement statement) {
    struct probe probe = probe_statement(compiler, &statement, draft->walked.alias);
    if (!probe.planned)
        return false;
    lookup_trace(compiler->scope, &probe);
    draft->statement = statement;
    draft->batch_reads = probe;
    return true;
}
