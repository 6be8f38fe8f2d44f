#include "planner/batched.h"

#include "analyze/binding.h"
#include "analyze/equivalence.h"
#include "analyze/hazards/flow.h"
#include "planner/explain.h"
#include "render/session.h"

static void note_tables(struct scope *scope, struct plan *plan, const struct analysis *analysis) {
    plan->uses.opaque |= analysis_is_opaque(analysis);
    for (size_t i = 0; i < analysis->relation_count; i++) {
        const struct relation *relation = analysis->relations[i];
        if (relation->table && (relation != relation->owner->target || relation->query))
            strings_include(scope, &plan->uses.reads, relation->table->root_name);
    }
    for (size_t i = 0; i < analysis->change_count; i++) {
        const struct table *written = relation_base(analysis->changes[i].query->target)->table;
        if (written && !table_is_part(written))
            strings_include(scope, &plan->uses.writes, written->root_name);
    }
}

// PostgreSQL says best what is wrong with a statement, given it with its literals.
static bool check_parses(const struct batched *job, const struct analysis *analysis) {
    struct scope *scope = job->planning->scope;
    if (!catalog_check(job->planning->catalog))
        return plan_blame(scope, job->plan, analysis->statement);
    return !analysis->unreadable ||
           explain_check_unbound(scope, job->planning->pg, job->plan, analysis->statement);
}

// NULL on an error.
static const struct analysis *analyze(const struct batched *job, const struct statement *statement,
                                      enum section section, const struct walked *walked) {
    const struct planning *planning = job->planning;
    struct placeholders placeholders = planning_placeholders(planning->scope, job->plan, section);
    const struct analysis *analysis = analysis_read(planning->catalog, statement, &placeholders, walked);
    note_tables(planning->scope, job->plan, analysis);
    return check_parses(job, analysis) ? analysis : NULL;
}

// Each is empty until it is set.
static struct strings aliases_for(struct scope *scope, const struct statement *statement) {
    struct strings aliases = {0};
    for (size_t i = 0; i < statement->count; i++)
        if (token_is_batch(&statement->tokens[i]))
            strings_add(scope, &aliases, "");
    return aliases;
}

static bool name_marks(const struct batched *job, const struct analysis *analysis, struct strings *aliases) {
    struct scope *scope = job->planning->scope;
    *aliases = aliases_for(scope, analysis->statement);
    for (size_t i = 0; aliases->items && i < analysis->mark_count; i++) {
        const char *name = binding_name(scope, analysis, analysis->marks[i]);
        aliases->items[analysis->marks[i]->number] = name ? name : "";
    }
    if (!strings_contain(*aliases, ""))
        return true;
    int line = statement_find(analysis->statement, "batch")->line;
    if (analysis->unreadable)
        return plan_refuse(
            scope, job->plan, line,
            "the server gave no query tree for this statement, so it is not known what :batch "
            "refers to; is the statement nested very deeply, or does a proxy drop the server's notices?");
    return plan_refuse(
        scope, job->plan, line,
        ":batch picks rows of %s, and cannot see that table from where it stands; put it in the "
        "WHERE of the query that reads it, or correct @table",
        job->plan->table);
}

// A view's key may be computed from columns that the job sets.
static bool read_walked_table(struct batched *job) {
    struct scope *scope = job->planning->scope;
    struct plan *plan = job->plan;
    const struct table *table = catalog_require_table(job->planning->catalog, plan->table);
    if (!table)
        return false;
    job->batching.walked.table = table;
    job->batching.walked.alias = plan->job.alias ? statement_last_name(scope, plan->job.alias) : NULL;
    strings_include(scope, &plan->uses.reads, table->root_name);
    if (table->kind != 'v')
        return true;
    struct statements select;
    const char *text =
        scope_format(scope, "SELECT %s FROM %s", columns_list(scope, plan->key, NULL), plan->table);
    return statements_read(scope, plan->job.file, plan->job.table_line, text, &select) &&
           (job->key_query = analyze(job, select.items, SECTION_QUERY, NULL));
}

// A SET LOCAL may change which table a later statement means, and which triggers fire for it.
static bool read_statements(struct batched *job) {
    const struct planning *planning = job->planning;
    struct plan *plan = job->plan;
    const struct statements *statements = plan_statements(plan);
    enum section section = plan->job.sections[SECTION_EACH].count ? SECTION_EACH : SECTION_UPDATE;
    bool has_set = false;
    pg_later(planning->scope, planning->pg, "SAVEPOINT statements");
    for (size_t i = 0; i < statements->count; i++) {
        const struct analysis *analysis = analyze(job, &statements->items[i], section, &job->batching.walked);
        if (!analysis || (plan->table && !name_marks(job, analysis, &plan->actions[i].aliases)))
            return false;
        *SCOPE_PUSH(planning->scope, job->batching.statements, job->batching.count) = analysis;
        if (session_replay_set(planning->scope, planning->pg, plan, &statements->items[i])) {
            catalog_forget(planning->catalog);
            has_set = true;
        }
    }
    pg_later(planning->scope, planning->pg, "ROLLBACK TO statements");
    pg_later(planning->scope, planning->pg, "RELEASE statements");
    if (has_set)
        catalog_forget(planning->catalog);
    return true;
}

bool batched_read(const struct planning *planning, struct plan *plan, struct batched *out) {
    *out = (struct batched){planning, plan,
                            .batching = {.scope = planning->scope,
                                         .walked.key = plan->key,
                                         .drains = plan->job.drain,
                                         .query_is_stored = plan->job.snapshot,
                                         .origin = plan->query.origin.table}};
    plan->actions = scope_alloc(planning->scope, plan_statements(plan)->count * sizeof *plan->actions);
    if (plan->table && !read_walked_table(out))
        return false;
    const struct statement *query = plan_section(plan, SECTION_QUERY);
    if (query && !(out->key_query = out->batching.query = analyze(out, query, SECTION_QUERY, NULL)))
        return false;
    const struct statement *tenants = plan_section(plan, SECTION_TENANTS);
    return (!tenants || analyze(out, tenants, SECTION_TENANTS, NULL)) && read_statements(out);
}

bool batched_only_stores(const struct analysis *analysis) {
    return analysis->change_count == 1 && table_is_part(analysis->changes->query->target->table);
}

static bool check_foreign(const struct batched *job, const struct hazard *hazard) {
    return job->plan->job.at_least_once ||
           plan_refuse(
               job->planning->scope, job->plan, hazard->analysis->statement->line,
               "%s, so after a crash a batch may be written to it twice; make a repeat harmless, as ON "
               "CONFLICT DO NOTHING does, or accept it with the line \"-- @at-least-once\"",
               hazard->cause);
}

// A query job has no one statement to differ from. Rows that a job inserts ahead of itself are walk_key's
// concern.
static bool check_hazard(const struct batched *job, const struct hazard *hazard) {
    struct plan *plan = job->plan;
    int line = hazard->analysis->statement->line;
    switch (hazard->kind) {
    case HAZARD_UNCONFINED:
        return plan_refuse(job->planning->scope, plan, line, "%s%s%s", hazard->cause,
                           hazard->remedy ? "; " : "", hazard->remedy ? hazard->remedy : "");
    case HAZARD_DIFFERS:
    case HAZARD_SUMMARIZED:
        return !plan->table || planning_require_per_batch(job->planning, plan, line, hazard->cause);
    case HAZARD_ORDER:
        plan->batches.one_lane = true;
        return true;
    case HAZARD_SLOW:
        if (plan->table || hazard->change)
            planning_warn(
                job->planning, plan, line, "%s; that is slow on a big table%s", hazard->cause,
                hazard->change
                    ? ""
                    : ". To have it computed once, give the statement as plain SQL, without :batch and @table");
        return true;
    default:
        return true;
    }
}

// The steps of a plain job have been rewritten to have no other hazard than a foreign table.
bool batched_check_hazards(const struct batched *job) {
    struct hazards hazards = hazards_find(job->batching);
    for (size_t i = 0; !job->plan->generated && i < hazards.count; i++)
        if (hazards.items[i].kind == HAZARD_UNCONFINED)
            return check_hazard(job, &hazards.items[i]);
    for (const struct hazard *hazard = hazards.items; hazard < hazards.items + hazards.count; hazard++)
        if (hazard->kind == HAZARD_FOREIGN ? !check_foreign(job, hazard)
                                           : !job->plan->generated && !check_hazard(job, hazard))
            return false;
    for (size_t i = 0; i < job->batching.count; i++) {
        struct effects effects = job->batching.statements[i]->effects;
        for (size_t j = 0; j < effects.count; j++)
            job->plan->batches.durable |= effects.items[j].table && effects.items[j].table->is_foreign;
    }
    return true;
}

static bool gives_key_of(const struct plan *plan, const struct query *verify,
                         const struct relation *relation) {
    for (size_t i = 0; i < plan->verify.key.count; i++) {
        const struct attribute *given = query_output(verify, plan->verify.key.items[i].name);
        if (!equivalent(given, relation_attribute(relation, plan->verify.origin.key.items[i].name)))
            return false;
    }
    return true;
}

static struct relation *find_verified(const struct batched *job, const struct analysis *verify,
                                      const struct mark *mark) {
    for (const struct level *level = mark->level; level; level = level->outer) {
        struct relations relations = join_relations(job->planning->scope, level->visible);
        for (size_t i = 0; i < relations.count; i++)
            if (!relations.items[i]->optional && gives_key_of(job->plan, verify->top, relations.items[i]))
                return relations.items[i];
    }
    return NULL;
}

static bool bind_verify_marks(const struct batched *job, const struct analysis *verify) {
    for (size_t i = 0; i < verify->mark_count; i++) {
        verify->marks[i]->relation = find_verified(job, verify, verify->marks[i]);
        if (!binding_name(job->planning->scope, verify, verify->marks[i]))
            return false;
    }
    verify->top->limit = LIMIT_NONE; // one wrong row is enough to fail
    struct flow flow = flow_of_query(flows_new(&job->batching, verify), verify->top);
    return !flow.across && !flow.limit;
}

// Each batch of @verify keeps only the rows whose key is in its range, so a :batch that could hide a wrong
// row can be left out.
bool batched_bind_verify(const struct batched *job) {
    const struct statement *statement = plan_section(job->plan, SECTION_VERIFY);
    const struct analysis *verify = statement ? analyze(job, statement, SECTION_VERIFY, NULL) : NULL;
    if (!verify || !verify->mark_count)
        return verify || !statement;
    if (bind_verify_marks(job, verify))
        return name_marks(job, verify, &job->plan->verify.aliases);
    planning_warn(
        job->planning, job->plan, statement->line,
        "@verify compares rows of different batches, so its :batch is left out, and each of its batches "
        "may read all of %s; to be quick, select the key of the row that :batch tests, and look at "
        "other rows in an EXISTS",
        job->plan->table);
    return true;
}
