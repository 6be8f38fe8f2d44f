// The application writes one row between two turns of a generated job. PostgreSQL gives two right results:
// with that write before the job, and after it. A run that says `succeeded` must agree with them.
#include "generated.h"

#include <stdio.h>

SUITE_WITH_SERVERS(live_property);

static struct { int succeeded, between, wrong, other; } tally;

struct application_write {
    const char *table;
    const char *column; // that it sets; "" for an INSERT or a DELETE
    const char *sql;
    int id;
};

static struct {
    struct application_write write;
    const char *job;
    int draw;          // picks the step
    int turns_in_step; // that go before the write
    bool tried, done;
} planned;

static struct application_write draw_write(const struct generated_job *job) {
    static const char *const tables[] = {"a", "b", "c", "totals"};
    static const char *const values[][2] = {
        {"n", "7"}, {"n", "n + 1"}, {"g", "3 - g"}, {"p", "2"}, {"s", "'ab'"}};
    const char *table;
    int tries = 0;
    do
        table = tables[grammar_pick(&grammar, COUNT_OF(tables))];
    while (!contains(job->script, formatted(" %s ", table)) && tries++ < 10);
    bool is_narrow = text_equal(table, "totals");
    int id = 1 + grammar_pick(&grammar, 20);
    int kind = grammar_pick(&grammar, 8);
    const char *const *set = values[grammar_pick(&grammar, is_narrow ? 2 : COUNT_OF(values))];
    if (kind == 0)
        return (struct application_write){table, "", formatted("DELETE FROM %s WHERE id = %d", table, id),
                                          id};
    if (kind == 1 && is_narrow)
        return (struct application_write){table, "", "INSERT INTO totals VALUES (50, 4)", 50};
    if (kind == 1)
        return (struct application_write){
            table, "",
            formatted("INSERT INTO %s (id, g, p, n, s, pos) VALUES (50, 1, %d, 4, 'a', 50)", table, id), 50};
    return (struct application_write){
        table, set[0], formatted("UPDATE %s SET %s = %s WHERE id = %d", table, set[0], set[1], id), id};
}

// The promise needs a key that the application leaves alone: the primary key...
static bool sets_primary_key(struct application_write write) {
    return db_number(formatted(
        "SELECT count(*) FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = ANY (indkey)"
        " WHERE indrelid = '%s'::regclass AND indisprimary AND attname = '%s'",
        write.table, write.column));
}

// ...or, where the table has none, the one that the plan names.
static bool sets_walked_key(struct application_write write, const char *notes) {
    return text_equal(db_value(formatted("SELECT $n$%s$n$ ~ 'walks %s(_view)? by [(](\\w+, )*%s[,)]'", notes,
                                         write.table, write.column)),
                      "t");
}

// In the other order a constraint may refuse it.
static const char *attempted(const char *sql) {
    return formatted(
        "DO $write$BEGIN %s; EXCEPTION WHEN integrity_constraint_violation THEN NULL; END$write$;", sql);
}

// Further rounds are steps of the plan too, but are passed over until there has been a write.
static bool is_due(void) {
    int64_t ahead = db_number(formatted(
        "SELECT coalesce(places[1 + %d %% cardinality(places)], 0) - step FROM backfill.runs, LATERAL (SELECT array_agg(place - 1) AS places"
        " FROM jsonb_array_elements(plan->'steps') WITH ORDINALITY steps (one, place) WHERE one->'again' IS NULL) firsts WHERE job = '%s'",
        planned.draw, planned.job));
    return ahead < 0 || (ahead == 0 && planned.turns_in_step-- == 0);
}

static void write_when_due(void) {
    if (planned.tried || !is_due())
        return;
    planned.tried = true;
    const char *before = session_exec(oracle, "TABLE contents");
    planned.done =
        oracle_takes(planned.write.sql) && !text_equal(before, session_exec(oracle, "TABLE contents"));
}

// Rows that neither result has, and those that both have and ours lacks. Where the two differ in at most one
// row of each table, which is known by its first column, ours must be wholly one of them. Numbers from a
// sequence depend on when each row is inserted, and are left out.
static const char faults_sql[] =
    "WITH lines AS (SELECT side, regexp_replace(line, '^numbered[(][0-9]+,', 'numbered(') AS line"
    " FROM unnest(ARRAY[$r$%s$r$, $r$%s$r$, $r$%s$r$]) WITH ORDINALITY results (result, side), regexp_split_to_table(result, '(?<=[)]) ') line),"
    " counts AS (SELECT line, count(*) FILTER (WHERE side = 1) AS ours, count(*) FILTER (WHERE side = 2) AS one,"
    "  count(*) FILTER (WHERE side = 3) AS other FROM lines GROUP BY line)"
    " SELECT string_agg(fault, ' ') FROM (SELECT 'odd ' || line FROM counts WHERE ours > 0 AND one + other = 0"
    " UNION ALL SELECT 'missing ' || line FROM counts WHERE ours = 0 AND least(one, other) > 0"
    " UNION ALL SELECT 'a mix of both' WHERE (SELECT bool_or(ours <> one) AND bool_or(ours <> other) FROM counts) AND NOT EXISTS ("
    "  SELECT FROM counts WHERE one <> other GROUP BY substring(line FROM '^[a-z]+') HAVING count(DISTINCT split_part(line, ',', 1)) > 1"
    "  OR sum(greatest(one - other, 0)) > 1 OR sum(greatest(other - one, 0)) > 1)) faults (fault)";

static const char *find_faults(const char *ours, const char *before, const char *after) {
    if (text_equal(ours, before) || text_equal(ours, after))
        return "";
    return db_value(formatted(faults_sql, ours, before, after));
}

static bool has_row(const char *contents, const char *row) {
    return contains(formatted(" %s ", contents), formatted(" %s ", row));
}

// Whether each odd row is among these contents, and no missing one is.
static bool explains_rows(const char *contents, const char *faults) {
    int rows = 0;
    for (const char *end; (end = strchr(faults, ')')); faults = end + 1, rows++) {
        const char *row = memrchr(faults, ' ', (size_t)(end - faults));
        bool is_odd = text_starts_with(faults + (*faults == ' '), "odd");
        if (has_row(contents, formatted("%.*s", (int)(end - row), row + 1)) != is_odd)
            return false;
    }
    return rows > 0;
}

// The one exception in docs/guarantees.md that these jobs meet: a later statement reads the written row, for
// the sake of other rows. Those must then be as PostgreSQL leaves them for the write between two statements.
static bool is_seen_by_later_statement(const struct generated_job *job, const char *ours,
                                       const char *faults) {
    struct application_write write = planned.write;
    if (contains(faults, formatted(" %s(%d,", write.table, write.id)))
        return false;
    db_exec(job->refill);
    for (const char *end = strchr(job->script, ';'); end && strchr(end + 1, ';');
         end = strchr(end + 1, ';')) {
        const char *script =
            formatted("%.*s %s %s", (int)(end + 1 - job->script), job->script, attempted(write.sql), end + 1);
        const char *between = generated_expect("", script, "");
        if (between && (!*find_faults(ours, between, between) || explains_rows(between, faults)))
            return true;
    }
    return false;
}

static void check_job(struct generated_job *job) {
    do
        planned.write = draw_write(job);
    while (sets_primary_key(planned.write));
    planned.job = job->name;
    planned.draw = grammar_pick(&grammar, 1000);
    planned.turns_in_step = grammar_pick(&grammar, 5);
    planned.tried = planned.done = false;
    const char *before = generated_expect(attempted(planned.write.sql), job->script, "");
    const char *after = generated_expect("", job->script, attempted(planned.write.sql));
    if (!before || !after)
        return;
    job->after_turn = write_when_due;
    struct job_end ending = generated_run(job);
    if (ending.refused || !planned.done || sets_walked_key(planned.write, ending.detail))
        return;
    if (!text_equal(ending.state, "succeeded")) {
        if (getenv("PLAIN_ROUNDS"))
            fprintf(stderr, "%s: %s  the write: %s\n", ending.state, job->script, planned.write.sql);
        tally.other++;
        return;
    }
    const char *ours = session_exec(oracle, "TABLE contents");
    const char *faults = find_faults(ours, before, after);
    bool is_between =
        *faults && contains(ending.detail, "step 2") && is_seen_by_later_statement(job, ours, faults);
    cr_expect(!*faults || is_between, "%s\nthe write: %s\n%s\nrows: %s", job->title, planned.write.sql,
              ending.detail, faults);
    if (is_between && getenv("PLAIN_ROUNDS"))
        fprintf(stderr, "between statements: %s  the write: %s\n", job->script, planned.write.sql);
    tally.succeeded++;
    tally.between += is_between;
    tally.wrong += *faults && !is_between;
}

Test(live_property, each_row_ends_as_if_the_job_had_run_at_one_instant) {
    generated_each(10, check_job);
    fprintf(
        stderr,
        "%d jobs met a write: %d succeeded, of which %d saw it between two statements and %d were wrong\n",
        tally.succeeded + tally.other, tally.succeeded, tally.between, tally.wrong);
    cr_assert_geq(tally.succeeded, 9 * tally.other);
}
