#include "planner/rewrite/writing_ctes.h"

#include "planner/rewrite/confine.h"
#include "planner/rewrite/constraints.h"
#include "planner/rewrite/copy_first.h"
#include "planner/rewrite/obstacle.h"
#include "planner/rewrite/parts.h"
#include "planner/rewrite/pipeline.h"
#include "planner/rewrite/same_snapshot.h"
#include "planner/rewrite/subqueries.h"

// A WITH item, or the main statement.
struct member {
    struct span body;
    const struct write *write; // NULL if it only reads
    struct effects effects;
    bool *needs; // for each member, whether it reads that one, directly or through those that only read
    bool done;   // its write has a draft
    const char *stand_in; // the item for those that come later
    const char *deletion; // runs in place of a DELETE whose rows are copied first; its readers need no write
};

struct chain {
    struct compiler *compiler;
    struct statement statement; // of `holder`
    struct with_list with;
    struct member *members; // the main statement is last
    size_t count;
    struct draft *holder; // of the parts that are stored before the first write
};

static const char *name_of(const struct chain *chain, size_t index) {
    return chain->statement.tokens[chain->with.items[index].whole.first].name;
}

static void add_needs(const struct chain *chain, size_t reader, bool *needs) {
    struct span body = chain->members[reader].body;
    size_t visible = chain->with.recursive ? chain->with.count : reader;
    for (size_t i = 0; i < visible; i++) {
        for (size_t at = body.first; at < body.end && !needs[i]; at++) {
            needs[i] = query_reads_at(&chain->statement, at, name_of(chain, i));
            if (needs[i] && !chain->members[i].write)
                add_needs(chain, i, needs);
        }
    }
}

static void read_members(struct chain *chain) {
    struct scope *scope = chain->compiler->scope;
    struct shape shape = chain->holder->shape;
    chain->with = query_with_list(scope, &chain->statement, span_whole(&chain->statement));
    chain->count = chain->with.count + 1;
    chain->members = scope_alloc(scope, chain->count * sizeof *chain->members);
    for (size_t i = 0; i < chain->count; i++) {
        struct member *member = &chain->members[i];
        member->body = (struct span){chain->with.end, chain->statement.count};
        if (i < chain->with.count) {
            member->body = chain->with.items[i].body;
            member->stand_in = span_text(scope, &chain->statement, chain->with.items[i].whole);
        }
        for (const struct write *write = shape.writes; write < shape.writes + shape.write_count; write++)
            if (write->body.first >= member->body.first && write->body.first < member->body.end)
                member->write = write;
        if (member->write)
            member->effects =
                draft_effects_of(scope, chain->holder->analysis,
                                 draft_query(scope, chain->holder, chain->holder->analysis, member->write));
    }
    for (size_t i = 0; i < chain->count; i++) {
        chain->members[i].needs = scope_alloc(scope, chain->count * sizeof(bool));
        add_needs(chain, i, chain->members[i].needs);
        chain->members[i].needs[i] = false;
    }
}

static bool only_deletes(const struct member *member) {
    return member->write && member->write->verb == VERB_DELETE;
}

static bool needs_write(const struct chain *chain, const struct member *member, size_t index) {
    return member->needs[index] && chain->members[index].write && !chain->members[index].deletion;
}

static bool must_wait_for(const struct chain *chain, size_t index, size_t other_index) {
    const struct member *member = &chain->members[index];
    const struct member *other = &chain->members[other_index];
    bool is_copied_by_it = member->deletion && other->needs[index] && !only_deletes(other);
    return needs_write(chain, member, other_index) || is_copied_by_it ||
           constraints_need_order(chain->compiler->catalog, member->effects, other->effects, false);
}

static bool is_ready(const struct chain *chain, size_t index) {
    for (size_t i = 0; i < chain->count; i++)
        if (i != index && chain->members[i].write && !chain->members[i].done &&
            must_wait_for(chain, index, i))
            return false;
    return true;
}

// The WITH items that it needs, and then `own` unless that is NULL.
static const char *with_list(const struct chain *chain, const struct member *member, const char *own) {
    struct scope *scope = chain->compiler->scope;
    struct strings items = {0};
    for (size_t i = 0; i < chain->with.count; i++)
        if (member->needs[i])
            strings_add(scope, &items, chain->members[i].stand_in);
    if (own)
        strings_add(scope, &items, own);
    if (!items.count)
        return "";
    return scope_format(scope, "WITH %s%s", chain->with.recursive ? "RECURSIVE " : "",
                        strings_join(scope, items, ", "));
}

// The write as a statement that keeps what it returns in a part, which then stands in for it.
static const char *with_rows_kept(struct chain *chain, size_t index) {
    struct compiler *compiler = chain->compiler;
    struct scope *scope = compiler->scope;
    struct member *member = &chain->members[index];
    const char *name = sql_name(scope, name_of(chain, index));
    const char *with = with_list(chain, member, member->stand_in);
    struct columns columns = compiler_columns(compiler, scope_format(scope, "%s TABLE %s", with, name));
    struct strings empty = {0};
    for (size_t i = 0; i < columns.count; i++)
        strings_add(scope, &empty,
                    scope_format(scope, "NULL::%s AS %s", columns.items[i].type,
                                 sql_name(scope, columns.items[i].name)));
    struct stored stored =
        parts_add(compiler, chain->holder,
                  scope_format(scope, "SELECT %s WHERE false", strings_join(scope, empty, ", ")), NULL);
    if (!stored.name)
        return NULL;
    member->stand_in = scope_format(scope, "%s AS NOT MATERIALIZED (SELECT %s FROM %s)", name,
                                    parts_renamed(scope, stored.described), stored.name);
    return scope_format(scope, "%s INSERT INTO %s SELECT NULL, * FROM %s", with, stored.name, name);
}

// What the main statement returns, nobody sees.
static bool add_member(struct chain *chain, size_t index, struct drafts *out) {
    struct scope *scope = chain->compiler->scope;
    struct member *member = &chain->members[index];
    bool uses_returned = false;
    bool is_read = false;
    for (size_t i = 0; i < chain->count; i++) {
        uses_returned |= needs_write(chain, member, i);
        is_read |= chain->members[i].needs[index] && (chain->members[i].write || i == chain->with.count);
    }
    member->done = true;
    if (member->deletion)
        return same_snapshot_add(chain->compiler, member->deletion, PIECE_DELETES_COPIED, out);
    struct span body = member->body;
    if (member->write)
        body.end = member->write->body.end;
    const char *statement = scope_format(scope, "%s %s", with_list(chain, member, NULL),
                                         span_text(scope, &chain->statement, body));
    if (is_read)
        statement = with_rows_kept(chain, index);
    if (!statement)
        return compiler_blame(chain->compiler);
    return same_snapshot_add(chain->compiler, statement, uses_returned ? PIECE_USES_RETURNED : PIECE_PLAIN,
                             out);
}

// An INSERT or UPDATE may be a copy, which a DELETE must follow. PostgreSQL too runs the main statement
// before a CTE that nothing reads.
static bool goes_first(const struct chain *chain, size_t index) {
    const struct member *member = &chain->members[index];
    if (!member->write || member->done || only_deletes(member) || !member->effects.count)
        return false;
    for (size_t i = 0; i < chain->count; i++)
        if (i != index && effects_touch(chain->members[i].effects, member->effects.items[0].table) &&
            !(only_deletes(&chain->members[i]) && index == chain->with.count &&
              member->write->verb == VERB_INSERT))
            return false;
    return is_ready(chain, index);
}

static bool copy_before_deleting(struct chain *chain, size_t index) {
    struct scope *scope = chain->compiler->scope;
    struct member *member = &chain->members[index];
    bool is_copied = false;
    for (size_t i = 0; i < chain->count; i++) {
        const struct member *other = &chain->members[i];
        if (!other->needs[index] || !other->write || only_deletes(other))
            continue;
        if (copy_first_may_conflict(other->effects, member->effects))
            return copy_first_refuse(chain->compiler);
        is_copied = true;
    }
    for (size_t i = 0; is_copied && i < chain->count; i++)
        if (needs_write(chain, member, i))
            return copy_first_refuse(chain->compiler);
    struct copy_first rewritten;
    if (!is_copied || !copy_first_rewrite(chain->compiler, chain->holder, member->write,
                                          with_list(chain, member, NULL), &rewritten))
        return !is_copied;
    member->deletion = rewritten.deletion;
    member->stand_in =
        scope_format(scope, "%s AS NOT MATERIALIZED (%s)",
                     span_text(scope, &chain->statement, chain->with.items[index].head), rewritten.rows);
    return true;
}

// The first write that is not done and can go now; `count` if none is left, and beyond that if none can go.
static size_t next_write(const struct chain *chain) {
    for (size_t i = 0; i < chain->count; i++)
        if (goes_first(chain, i))
            return i;
    size_t next = chain->count;
    for (size_t i = 0; i < chain->count; i++) {
        const struct member *member = &chain->members[i];
        if (member->write && !member->done && is_ready(chain, i))
            return i;
        next += member->write && !member->done;
    }
    return next;
}

static bool run_one_by_one(struct compiler *compiler, struct draft *whole, bool runs_select,
                           struct drafts *out) {
    struct statement stored = subqueries_store_shared(compiler, whole, whole->analysis);
    struct parts shared = whole->parts;
    if (!draft_open(compiler, stored, whole))
        return false;
    whole->parts = shared;
    struct chain chain = {compiler, stored, .holder = whole};
    read_members(&chain);
    for (size_t i = 0; i < chain.with.count; i++)
        if (only_deletes(&chain.members[i]) && !copy_before_deleting(&chain, i))
            return false;
    size_t next;
    while ((next = next_write(&chain)) < chain.count)
        if (!add_member(&chain, next, out))
            return false;
    if (next > chain.count)
        return compiler_refuse(
            compiler,
            "a foreign key holds after all writes of this statement, but would not between them; "
            "write them as separate statements: add parents first, and remove children first. To change "
            "a key, make the foreign key ON UPDATE CASCADE, and update only the parents");
    if (runs_select && !add_member(&chain, chain.with.count, out))
        return false;
    parts_move(compiler->scope, &out->items[0].parts, &whole->parts);
    out->items[0].parts = whole->parts;
    return true;
}

// SELECT count(*) FROM deleted: it only reports. A division, a cast or a function could raise an error.
static bool only_reports(const struct draft *draft, struct span select) {
    static const char *const may_raise[] = {"/", "%", "::", "cast", NULL};
    for (size_t i = select.first; i < select.end; i++)
        if (statement_has_any(&draft->written, i, may_raise))
            return false;
    for (size_t i = 0; i < draft->analysis->call_count; i++) {
        const struct call *call = draft->analysis->calls[i];
        if (call->token >= select.first && call->token < select.end &&
            !(call->function->built_in && call->function->is_aggregate))
            return false;
    }
    return true;
}

bool writing_ctes_compile(struct compiler *compiler, struct draft *whole, struct drafts *out) {
    struct span main = {whole->shape.main, whole->written.count};
    for (size_t i = 0; i < whole->shape.write_count; i++) {
        const struct write *write = &whole->shape.writes[i];
        if (write->nested && !statement_has(&whole->written, write->body.first - 1, "("))
            return compiler_refuse(
                compiler,
                "a WITH item that writes has a WITH list of its own; move that list's items to the top of the statement");
    }
    bool selects = whole->shape.verb == VERB_SELECT;
    bool runs_select = selects && !only_reports(whole, main);
    if (selects && !runs_select) {
        struct edits edits = {.scope = compiler->scope, .statement = &whole->written};
        edits_replace(&edits, main, "SELECT");
        if (!draft_open(compiler, draft_apply(compiler, &edits), whole))
            return false;
    }
    struct draft shared;
    if (!runs_select && pipeline_try(compiler, whole, &shared)) {
        *SCOPE_PUSH(compiler->scope, out->items, out->count) = shared;
        return true;
    }
    return !compiler->failure.kind && run_one_by_one(compiler, whole, runs_select, out);
}
