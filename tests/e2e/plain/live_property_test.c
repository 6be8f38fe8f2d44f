// The application writes one row between two turns of a generated job. PostgreSQL gives two right results:
// with that write before the job, and after it. A write between two steps is seen by the later one alone,
// which may give a third result. Such jobs are only counted.
#include "generated.h"

#include <stdio.h>

SUITE_WITH_SERVERS(live_property);

static struct { int succeeded, mixed, other; } tally;
static struct {
    const char *sql;
    int turns_before;
    bool done;
} planned;

static const char *draw_write(const struct generated_job *job) {
    static const char *const tables[] = {"a", "b", "c"};
    static const char *const values[] = {"n = 7", "n = n + 1", "g = 3 - g", "p = 2", "s = 'ab'"};
    const char *table;
    int tries = 0;
    do
        table = tables[grammar_pick(&grammar, COUNT_OF(tables))];
    while (!contains(job->script, formatted(" %s ", table)) && tries++ < 10);
    int id = 1 + grammar_pick(&grammar, 20);
    int kind = grammar_pick(&grammar, 8);
    if (kind == 0)
        return formatted("DELETE FROM %s WHERE id = %d", table, id);
    if (kind == 1)
        return formatted("INSERT INTO %s (id, g, p, n, s, pos) VALUES (50, 1, %d, 4, 'a', 50)", table, id);
    return formatted("UPDATE %s SET %s WHERE id = %d", table,
                     values[grammar_pick(&grammar, COUNT_OF(values))], id);
}

// The promise needs a key that the application leaves alone.
static bool is_found_by_id(const char *write) {
    return text_equal(
        db_value(formatted(
            "SELECT bool_or(indkey::text = '1') AND bool_and(indkey[0] <> 2 AND indkey[1] IS DISTINCT FROM 2)"
            " FROM pg_index JOIN pg_class ON oid = indrelid WHERE indisunique AND (relkind = 'p' OR NOT relhassubclass)"
            " AND relname = substring($w$%s$w$ FROM ' ([abc]) ') AND relnamespace = 'public'::regnamespace",
            write)),
        "t");
}

// In the other order a constraint may refuse it.
static const char *attempted(const char *sql) {
    return formatted(
        "DO $write$BEGIN %s; EXCEPTION WHEN integrity_constraint_violation THEN NULL; END$write$;", sql);
}

static void write_when_due(void) {
    if (planned.turns_before-- != 0)
        return;
    const char *before = session_exec(oracle, "TABLE contents");
    planned.done = oracle_takes(planned.sql) && !text_equal(before, session_exec(oracle, "TABLE contents"));
}

// Rows that neither result has, and those that both have and ours lacks. Where the two differ in at most one
// row of each table, ours must be wholly one of them.
static const char *find_faults(const char *ours, const char *before, const char *after) {
    if (text_equal(ours, before) || text_equal(ours, after))
        return "";
    return db_value(formatted(
        "WITH ours AS (SELECT regexp_split_to_table($r$%s$r$, '(?<=[)]) ') AS line), one AS (SELECT regexp_split_to_table($r$%s$r$, '(?<=[)]) ') AS line),"
        " other AS (SELECT regexp_split_to_table($r$%s$r$, '(?<=[)]) ') AS line), faults (fault) AS ("
        " SELECT 'odd ' || line FROM (TABLE ours EXCEPT TABLE one EXCEPT TABLE other) odd"
        " UNION ALL SELECT 'missing ' || line FROM (TABLE one INTERSECT TABLE other EXCEPT TABLE ours) missing"
        " UNION ALL SELECT 'a mix of both' WHERE NOT EXISTS (SELECT FROM (SELECT 1, * FROM (TABLE one EXCEPT ALL TABLE other) a"
        "  UNION ALL SELECT 2, * FROM (TABLE other EXCEPT ALL TABLE one) b) differing (side, line) GROUP BY side, split_part(line, '(', 1) HAVING count(*) > 1))"
        " SELECT string_agg(fault, ' ') FROM faults",
        ours, before, after));
}

static void check_job(struct generated_job *job) {
    planned.sql = draw_write(job);
    planned.turns_before = 2 + grammar_pick(&grammar, 7);
    planned.done = false;
    if (!is_found_by_id(planned.sql))
        return;
    const char *before = generated_expect(attempted(planned.sql), job->script, "");
    const char *after = generated_expect("", job->script, attempted(planned.sql));
    if (!before || !after)
        return;
    job->after_turn = write_when_due;
    struct job_end ending = generated_run(job);
    if (ending.refused || !planned.done)
        return;
    if (!text_equal(ending.state, "succeeded")) {
        tally.other++;
        return;
    }
    const char *faults = find_faults(session_exec(oracle, "TABLE contents"), before, after);
    bool has_steps = contains(ending.detail, "step 2");
    cr_expect(!*faults || has_steps, "%s\nthe write: %s\n%s\nrows: %s", job->title, planned.sql,
              ending.detail, faults);
    tally.succeeded++;
    tally.mixed += *faults != 0;
}

Test(live_property, each_row_ends_as_if_the_job_had_run_at_one_instant) {
    generated_each(10, check_job);
    fprintf(stderr, "%d jobs met a write: %d succeeded, %d of them with a result that neither order gives\n",
            tally.succeeded + tally.other, tally.succeeded, tally.mixed);
    cr_assert_geq(tally.succeeded, 9 * tally.other);
    cr_assert_leq(tally.mixed, tally.succeeded / 40);
}
