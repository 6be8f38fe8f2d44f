#include "plain/chain.h"

#include "plain/confine.h"
#include "plain/in_turn.h"
#include "plain/parts.h"
#include "plain/pipeline.h"
#include "plain/sub_queries.h"
#include "plain/verdict.h"

// A WITH item, or the main statement.
struct member {
    struct span body;
    const struct write *write; // NULL if it only reads
    struct effects effects;
    bool *needs; // for each member, whether it reads that one, directly or through those that only read
    bool done;   // its write has a draft
    const char *stand_in; // the item for those that come later
};

struct chain {
    struct compiler *compiler;
    struct statement statement;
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
    struct shape shape = shape_of(scope, &chain->statement);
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
            member->effects = effects_of(chain->compiler, &chain->statement, member->write);
    }
    for (size_t i = 0; i < chain->count; i++) {
        chain->members[i].needs = scope_alloc(scope, chain->count * sizeof(bool));
        add_needs(chain, i, chain->members[i].needs);
        chain->members[i].needs[i] = false;
    }
}

static bool is_ready(const struct chain *chain, const struct member *member) {
    for (size_t i = 0; i < chain->count; i++) {
        const struct member *other = &chain->members[i];
        if (other != member && other->write && !other->done &&
            (member->needs[i] ||
             effects_must_follow(chain->compiler, member->effects, other->effects, false)))
            return false;
    }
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
        uses_returned |= member->needs[i] && chain->members[i].write;
        is_read |= chain->members[i].needs[index] && (chain->members[i].write || i == chain->with.count);
    }
    member->done = true;
    struct span body = member->body;
    if (member->write)
        body.end = member->write->body.end;
    const char *statement = scope_format(scope, "%s %s", with_list(chain, member, NULL),
                                         span_text(scope, &chain->statement, body));
    if (is_read)
        statement = with_rows_kept(chain, index);
    if (!statement)
        return compiler_blame(chain->compiler);
    return in_turn_add(chain->compiler, statement, uses_returned, out);
}

// An INSERT into a table of its own may be a copy, which a DELETE must follow.
static bool goes_first(const struct chain *chain, const struct member *member) {
    if (!member->write || member->done || member->write->verb != VERB_INSERT || !member->effects.count)
        return false;
    for (size_t i = 0; i < chain->count; i++)
        if (&chain->members[i] != member &&
            effects_touch(chain->members[i].effects, member->effects.items[0].table))
            return false;
    return is_ready(chain, member);
}

// The first write that is not done and can go now; `count` if none is left, and beyond that if none can go.
static size_t next_write(const struct chain *chain) {
    for (size_t i = 0; i < chain->count; i++)
        if (goes_first(chain, &chain->members[i]))
            return i;
    size_t next = chain->count;
    for (size_t i = 0; i < chain->count; i++) {
        const struct member *member = &chain->members[i];
        if (member->write && !member->done && is_ready(chain, member))
            return i;
        next += member->write && !member->done;
    }
    return next;
}

static bool run_in_turn(struct compiler *compiler, struct draft *whole, bool runs_select,
                        struct drafts *out) {
    struct chain chain = {compiler, sub_queries_store_shared(compiler, whole, whole->written),
                          .holder = whole};
    read_members(&chain);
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

// Where a foreign key leaves no other way, a follower may read its table in each batch: the key's check does
// for each row.
static bool can_share_batches(struct compiler *compiler, const struct draft *draft) {
    size_t own = draft->own_effects.count;
    struct effects followers = {draft->effects.items + own, draft->effects.count - own};
    if (draft->walked.spelling && effects_must_follow(compiler, draft->own_effects, followers, false))
        return !verdict_changed_scan(draft) && !draft->batch_reads.makes_rows;
    return !verdict_obstacle(compiler, draft);
}

static bool try_pipeline(struct compiler *compiler, const struct draft *whole, struct drafts *out) {
    struct draft draft;
    if (whole->shape.write_count < 2 || !pipeline_is_sound(compiler, whole) ||
        !draft_open(compiler, whole->written, &draft) || !confine_draft(compiler, &draft) ||
        !can_share_batches(compiler, &draft))
        return false;
    *SCOPE_PUSH(compiler->scope, out->items, out->count) = draft;
    return true;
}

// A closing SELECT that calls nothing is left out.
bool chain_compile(struct compiler *compiler, struct draft *whole, struct drafts *out) {
    struct span main = {whole->shape.main, whole->written.count};
    for (size_t i = 0; i < whole->shape.write_count; i++) {
        const struct write *write = &whole->shape.writes[i];
        if (write->nested && !statement_has(&whole->written, write->body.first - 1, "("))
            return compiler_refuse(
                compiler,
                "a WITH item that writes has a WITH list of its own; move that list's items to the top of the statement");
    }
    bool selects = whole->shape.verb == VERB_SELECT;
    bool runs_select = selects && probe_calls_volatile(&whole->reads, &whole->written, main);
    if (selects && !runs_select) {
        struct edits edits = {.scope = compiler->scope, .statement = &whole->written};
        edits_replace(&edits, main, "SELECT");
        if (!draft_open(compiler, draft_apply(compiler, &edits), whole))
            return false;
    }
    if (!runs_select && try_pipeline(compiler, whole, out))
        return true;
    return !compiler->failure.kind && run_in_turn(compiler, whole, runs_select, out);
}
