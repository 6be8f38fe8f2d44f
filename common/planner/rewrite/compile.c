#include "planner/rewrite/compile.h"

#include "job/script.h"
#include "planner/placeholders.h"
#include "planner/rewrite/constraints.h"
#include "planner/rewrite/few_rows.h"
#include "planner/rewrite/notes.h"
#include "planner/rewrite/preamble.h"
#include "planner/rewrite/step_source.h"

struct script {
    struct compiler *compiler;
    struct stages stages;
    struct preamble preamble;
    struct strings notes; // on what is left out
    bool in_transaction;
    size_t stages_before; // its BEGIN
    struct effects uncommitted;
    bool session_is_read_only, transaction_is_read_only;
    int unkept_line; // of a SELECT that changes a setting which later statements would see in psql; or 0
    bool unkept_for_session;
};

static bool check_role_reads_parts(struct compiler *compiler) {
    struct scope *scope = compiler->scope;
    const char *schema = pg_schema(compiler->pg);
    if (!compiler->role || text_equal(schema, "pg_temp"))
        return true;
    const struct rows *rows = compiler_run(
        compiler, pg_own(scope, compiler->pg,
                         "SELECT WHERE has_schema_privilege($1::regnamespace::oid, 'USAGE')", schema));
    return (rows && rows->count) ||
           compiler_refuse(compiler,
                           "the role that this job sets must read what is stored for it; first run: GRANT "
                           "USAGE ON SCHEMA %s TO %s;",
                           schema, sql_name(scope, compiler->role));
}

static size_t count_parts(struct stages stages) {
    size_t count = 0;
    for (size_t i = 0; i < stages.count; i++)
        count += stages.items[i].parts.count;
    return count;
}

// SELECT 'done'
static bool does_nothing(const struct draft *draft) {
    for (size_t i = 0; i < draft->query->outputs.count; i++)
        if (draft->query->outputs.items[i]->parts.count)
            return false;
    return !draft->analysis->relation_count && !draft->analysis->call_count && !draft->query->where;
}

// SELECT set_config('app.actor', 'migration', false), or a call of a function that does no more than that.
static bool only_sets(const struct draft *draft) {
    const struct analysis *analysis = draft->analysis;
    return analysis->code.settings.count && !strings_contain(analysis->code.settings, "") &&
           !analysis->relation_count && !analysis->read_count && !analysis->effects.count &&
           !analysis->code.function_reads.count && !analysis->draws_numbers;
}

static bool check_session(struct script *script, const struct draft *draft) {
    struct compiler *compiler = script->compiler;
    bool is_read_only =
        script->in_transaction ? script->transaction_is_read_only : script->session_is_read_only;
    if (is_read_only && (draft->effects.count || draft->analysis->draws_numbers))
        return compiler_refuse(
            compiler, "this statement writes in a READ ONLY transaction, which psql would refuse too");
    if (script->unkept_line)
        return compiler_refuse(
            compiler,
            "the SELECT at line %d changes a setting as it reads or writes, and batches cannot "
            "repeat that for this statement; write the setting as SET, or pass its value as an @arg",
            script->unkept_line);
    script->unkept_for_session = draft->analysis->code.sets_for_session;
    if (!draft->write && draft->analysis->code.settings.count &&
        (script->in_transaction || script->unkept_for_session))
        script->unkept_line = compiler->line;
    return true;
}

// Each step commits, so a deferred constraint must hold between statements too.
static bool add_work(struct script *script, const struct statement *statement) {
    struct compiler *compiler = script->compiler;
    struct draft draft;
    compiler->number++;
    compiler->is_in_step = strings_contain(compiler->plan->in_step, statement->text);
    if (!stages_open(compiler, *statement, &draft))
        return false;
    if (does_nothing(&draft))
        return true;
    if (only_sets(&draft))
        return preamble_apply_select(compiler, &script->preamble, draft.analysis);
    struct effects effects = draft.effects;
    size_t parts = count_parts(script->stages);
    if (!check_session(script, &draft) ||
        !stages_add(compiler, &script->stages, draft, script->preamble.statements) ||
        (count_parts(script->stages) > parts && !check_role_reads_parts(compiler)))
        return false;
    if (!effects.count)
        return true;
    const struct stage *last = &script->stages.items[script->stages.count - 1];
    bool commits_whole =
        script->stages.count <= script->stages_before + 1 && !last->drafts.items->walked.spelling;
    if (!commits_whole && constraints_need_order(compiler->catalog, script->uncommitted, effects, true))
        return compiler_refuse(
            compiler,
            "a deferred constraint may hold only once this statement has run, but the batches "
            "of earlier ones commit before it; add parents first, remove children first, and move unique values in one UPDATE. If "
            "the order is right as it is, remove BEGIN and COMMIT");
    if (script->in_transaction)
        effects_add(compiler->scope, &script->uncommitted, effects);
    return true;
}

static bool add_note(struct script *script, const char *note) {
    struct scope *scope = script->compiler->scope;
    strings_add(scope, &script->notes, scope_format(scope, "line %d: %s", script->compiler->line, note));
    return true;
}

static bool take_statement(struct script *script, const struct statement *statement) {
    struct compiler *compiler = script->compiler;
    compiler->line = statement->line;
    switch (script_role_of(compiler->scope, statement)) {
    case SCRIPT_WORK:
        return add_work(script, statement);
    case SCRIPT_SETTING:
        return preamble_apply(compiler, &script->preamble, statement);
    case SCRIPT_OWN_SETTING:
        return statement_has(statement, 0, "reset") ||
               add_note(
                   script,
                   "left out: batches have limits of their own, such as --statement-timeout and --lock-timeout");
    case SCRIPT_BEGIN:
        script->in_transaction = true;
        script->transaction_is_read_only = script_makes_read_only(statement, script->session_is_read_only);
        script->stages_before = script->stages.count;
        return add_note(script, "each batch is a transaction of its own");
    case SCRIPT_COMMIT:
        script->in_transaction = false;
        script->uncommitted = (struct effects){0};
        if (!script->unkept_for_session)
            script->unkept_line = 0;
        return preamble_commit(compiler, &script->preamble);
    case SCRIPT_TRANSACTION_MODE:
        script->transaction_is_read_only =
            script_makes_read_only(statement, script->transaction_is_read_only);
        return true;
    case SCRIPT_SESSION_MODE:
        script->session_is_read_only = script_makes_read_only(statement, script->session_is_read_only);
        return true;
    case SCRIPT_MAINTENANCE:
        return add_note(script,
                        "left out: autovacuum does this as the run goes, or run it yourself afterwards");
    default:
        return true;
    }
}

// The table whose keys @verify gives: that of @table, else the last that is walked or written.
static const struct table *verified_table(struct script *script) {
    if (script->compiler->plan->job.table)
        return catalog_table(script->compiler->catalog, script->compiler->plan->job.table);
    const struct stage *last = &script->stages.items[script->stages.count - 1];
    if (last->drafts.items->walked.table)
        return last->drafts.items->walked.table;
    if (!last->drafts.items->own_effects.count)
        return NULL;
    return last->drafts.items->own_effects.items[0].table;
}

// @verify goes with a step that walks its table. If the last one does not, one is added that changes nothing.
static bool add_verify_stage(struct script *script) {
    struct compiler *compiler = script->compiler;
    const struct statement *verify = plan_section(compiler->plan, SECTION_VERIFY);
    if (!verify)
        return true;
    compiler->line = verify->line;
    const struct table *table = verified_table(script);
    const struct draft *last = script->stages.items[script->stages.count - 1].drafts.items;
    if (!table)
        return compiler_refuse(compiler,
                               "name the table whose keys @verify gives, with a line \"-- @table NAME\"");
    if (last->walked.table && text_equal(last->walked.table->oid, table->oid) && !last->put_off &&
        !last->few.walked)
        return true;
    struct draft draft = {
        .walked = {.table = table, .spelling = table->short_name}, .only_verifies = true, .alone = true};
    draft.key = key_to_walk(compiler, &draft.walked, (struct strings){0});
    if (!draft.key.count)
        return key_refuse(compiler, &draft.walked, (struct strings){0});
    draft.written = draft.statement = compiler_read(
        compiler, scope_format(compiler->scope, "SELECT FROM %s WHERE :batch AND false", table->short_name));
    draft.analysis = draft.batch_analysis = compiler_analyze(compiler, draft.written, NULL);
    stages_place(compiler, &script->stages, &draft, script->preamble.statements);
    return true;
}

static void check_undoable(struct compiler *compiler, const struct draft *first, const struct draft *draft) {
    if (draft->write->verb != first->write->verb || !text_equal(draft->target, first->target))
        compiler_refuse(
            compiler,
            "@undo takes back either the UPDATEs or the DELETEs of one table; make a job of each, and order them with @after");
    if (draft->is_ordered)
        compiler_refuse(
            compiler,
            "a constraint makes these rows go in a certain order, which @undo could not take back; remove that line, and copy the old rows with an INSERT ... SELECT first");
}

// All steps keep their old values in one table.
static const char *undo_line(struct script *script) {
    struct compiler *compiler = script->compiler;
    const struct job *job = &compiler->plan->job;
    const struct draft *first = NULL;
    struct strings columns = strings_copy(compiler->scope, job->undo_columns);
    compiler->line = job->undo_line;
    for (const struct stage *stage = script->stages.items;
         stage < script->stages.items + script->stages.count; stage++) {
        for (const struct draft *draft = stage->drafts.items;
             draft < stage->drafts.items + stage->drafts.count; draft++) {
            if (!draft->write)
                continue;
            if (!first)
                first = draft;
            check_undoable(compiler, first, draft);
            if (!job->undo_columns.count)
                strings_include_all(compiler->scope, &columns, draft->write->assigned);
        }
    }
    return scope_format(compiler->scope, "undo %s", names_list(compiler->scope, columns, NULL));
}

static bool check_modes(struct script *script) {
    const struct job *job = &script->compiler->plan->job;
    const struct stage *first = script->stages.items;
    bool repeats = job->drain || job->catch_up_ms;
    if (!(repeats || job->snapshot || job->expect_all) ||
        (script->stages.count == 1 && first->drafts.items->walked.table && !(repeats && first->parts.count)))
        return true;
    return compiler_refuse(
        script->compiler,
        "@drain, @catch-up, @snapshot and @expect-all go with one walk of one table, and this job "
        "needs several steps or computes something once; remove that line");
}

static bool changes_anything(struct stages stages) {
    for (size_t i = 0; i < stages.count; i++)
        if (!stages.items[i].drafts.items->only_checks)
            return true;
    return false;
}

static bool read_script(struct script *script) {
    struct compiler *compiler = script->compiler;
    const struct job *job = &compiler->plan->job;
    const struct statements *statements = &job->sections[SECTION_UPDATE];
    for (size_t i = 0; i < statements->count; i++)
        if (!take_statement(script, &statements->items[i]))
            return false;
    compiler->line = job->table_line;
    if (job->table && !catalog_require_table(compiler->catalog, job->table))
        return compiler_fail(compiler);
    compiler->line = job->down_line;
    if (job->down_line)
        add_note(script, "the way back, under this line, is left out");
    compiler->line = 0;
    if (!script->stages.items || !(changes_anything(script->stages) || compiler->plan->of_migration))
        return compiler_refuse(compiler, "the job changes nothing; add an UPDATE, DELETE, INSERT or MERGE");
    few_rows_walk(compiler, &script->stages);
    return check_modes(script) && add_verify_stage(script);
}

static void write_steps(struct script *script, struct plain_job *out) {
    struct compiler *compiler = script->compiler;
    compiler_run(compiler, sql_new(compiler->scope, "ROLLBACK TO plain"));
    catalog_forget(compiler->catalog);
    compiler->role = NULL;
    struct step_extras extras = {0};
    if (compiler->plan->job.undo)
        extras.undo = undo_line(script);
    for (size_t i = 0; i < script->stages.count; i++) {
        const struct stage *stage = &script->stages.items[i];
        extras.number = (int64_t)i;
        extras.has_next = i + 1 < script->stages.count;
        extras.verifies = !extras.has_next;
        extras.is_only = i == 0 && (!extras.has_next ||
                                    (script->stages.items[1].drafts.items->only_verifies &&
                                     (stage->drafts.items->put_off || stage->drafts.items->few.walked)));
        *SCOPE_PUSH(compiler->scope, out->steps, out->step_count) = step_of_stage(compiler, stage, extras);
        struct draft *round = stage->drafts.items->round;
        if (round)
            *SCOPE_PUSH(compiler->scope, out->steps, out->step_count) = step_of_stage(
                compiler,
                &(struct stage){
                    {round, 1}, stage->settings, .parts = round->parts, .is_relied_on = stage->is_relied_on},
                (struct step_extras){extras.number, extras.has_next, .undo = extras.undo});
    }
    notes_add(compiler->scope, script->stages, &out->notes);
    for (size_t i = 0; i < script->notes.count; i++)
        strings_add(compiler->scope, &out->notes, script->notes.items[i]);
}

// Gives the compiler's failure. `hindsight` is added to.
static struct error compile(const struct planning *planning, const struct plan *plan,
                            struct hindsight *hindsight, struct plain_job *out) {
    struct scope *scope = planning->scope;
    struct compiler compiler = {scope,
                                planning->pg,
                                planning->catalog,
                                planning,
                                plan,
                                .part_tables = scope_json(scope, json_object()),
                                .hindsight = hindsight};
    struct script script = {.compiler = &compiler};
    *out = (struct plain_job){0};
    if (read_script(&script))
        write_steps(&script, out);
    return compiler.failure;
}

static void start_again(const struct planning *planning) {
    pg_later(planning->scope, planning->pg, "ROLLBACK TO plain");
    catalog_forget(planning->catalog);
}

static size_t count_lessons(const struct hindsight *hindsight) {
    return hindsight->read_at_start.count + hindsight->share_start.count;
}

bool plain_compile(const struct planning *planning, const struct plan *plan, struct plain_job *out) {
    struct scope *scope = planning->scope;
    struct hindsight hindsight = {0};
    if (!placeholders_check(scope, plan, SECTION_UPDATE))
        return false;
    pg_later(scope, planning->pg, "SAVEPOINT plain");
    struct error failure = compile(planning, plan, &hindsight, out);
    for (size_t known = 0; !failure.kind && count_lessons(&hindsight) > known;) {
        struct plain_job again;
        known = count_lessons(&hindsight);
        start_again(planning);
        failure = compile(planning, plan, &hindsight, &again);
        if (!failure.kind)
            *out = again;
    }
    scope->error = failure;
    if (failure.kind)
        return false;
    start_again(planning);
    pg_later(scope, planning->pg, "RELEASE plain");
    return true;
}
