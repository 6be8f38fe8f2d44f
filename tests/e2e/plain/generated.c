#include "generated.h"

#include "control/launch.h"
#include "engine/inline.h"
#include "support/limit.h"
#include "util/json.h"

enum {
    JOBS_IN_ROUND = 25,
    ARGUMENT = 4, // :k
};

static const char before_tables[] =
    "DROP SCHEMA IF EXISTS public, elsewhere CASCADE; CREATE SCHEMA public; CREATE SCHEMA elsewhere;"
    "CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN NEW.touches = OLD.touches + 1; RETURN NEW; END$$;"
    "CREATE TABLE heap (id int, g int, n numeric, s text);"
    "CREATE TABLE numbered (number serial PRIMARY KEY, LIKE heap);"
    "CREATE TABLE keyed_heap (key uuid PRIMARY KEY DEFAULT gen_random_uuid(), g int, n numeric);"
    "CREATE INDEX ON keyed_heap (g);"
    "CREATE TABLE totals (id int PRIMARY KEY, n numeric);"
    "CREATE TABLE elsewhere.c (id int PRIMARY KEY, n int);";

// Ids lie out of order. A row's parent may be older or newer, itself, or in a cycle with it.
static const char after_tables[] =
    "CREATE VIEW a_view AS SELECT * FROM a; CREATE VIEW b_view AS SELECT * FROM b WHERE id <> 5;"
    "CREATE VIEW a_totals AS SELECT g, sum(n) AS total FROM a GROUP BY g;"
    "CREATE VIEW a_children AS SELECT p AS id, count(*) AS v FROM a GROUP BY p;"
    "CREATE FUNCTION rows_in_a(int) RETURNS bigint STABLE LANGUAGE plpgsql"
    " AS $$BEGIN RETURN (SELECT count(*) FROM a WHERE g = $1 AND n > 2); END$$;"
    "CREATE FUNCTION refill(seed float) RETURNS void LANGUAGE plpgsql AS $$DECLARE name text; BEGIN"
    " PERFORM setseed(seed), setval('numbered_number_seq', 1); SET LOCAL session_replication_role = replica;"
    " FOREACH name IN ARRAY '{a, b, c, heap, numbered, keyed_heap, totals, elsewhere.c}'::text[] LOOP"
    "  EXECUTE 'DELETE FROM ' || name; END LOOP;"
    " FOREACH name IN ARRAY '{a, b, c}'::text[] LOOP"
    "  EXECUTE 'INSERT INTO ' || name || $i$ (id, g, p, n, s, pos) SELECT i, random() * 3,"
    "   CASE WHEN random() < 0.2 THEN NULL WHEN random() < 0.85 AND i > 1 THEN 1 + floor(random() * (i - 1))"
    "   ELSE 1 + floor(random() * 20) END, nullif(floor(random() * 9), 0), (ARRAY['a', 'ab', 'b', 'c'])[random() * 4],"
    "   i * 7 % 20 + 1 FROM generate_series(1, 20) i ORDER BY random()$i$;"
    "  IF to_regclass(name || '_heir') IS NOT NULL THEN EXECUTE format('WITH moved AS (DELETE FROM ONLY %s WHERE"
    "   id %% 3 = 0 RETURNING *) INSERT INTO %1$s_heir TABLE moved', name); END IF; END LOOP;"
    " IF NOT EXISTS (SELECT FROM pg_index WHERE indrelid = 'b'::regclass AND indisunique) THEN"
    "  INSERT INTO b (id, g, p, n, s, pos) SELECT id, g, p, n, s, pos FROM b WHERE id % 4 = 0; END IF;"
    " INSERT INTO totals SELECT i, i % 6 FROM generate_series(1, 20) i WHERE random() < 0.4;"
    " INSERT INTO heap VALUES (3, 1, 1, 'old'); INSERT INTO keyed_heap (g, n) VALUES (1, 1);"
    " INSERT INTO elsewhere.c SELECT i, i FROM generate_series(1, 9) i; END$$;"
    "CREATE VIEW contents AS SELECT string_agg(line, ' ' ORDER BY line) FROM ("
    " SELECT tableoid::regclass || r::text FROM a r UNION ALL SELECT tableoid::regclass || r::text FROM b r"
    " UNION ALL SELECT 'c' || r FROM c r UNION ALL SELECT 'heap' || r FROM heap r"
    " UNION ALL SELECT 'numbered' || r FROM numbered r UNION ALL SELECT 'totals' || r FROM totals r"
    " UNION ALL SELECT 'keyed_heap' || (g, n) FROM keyed_heap UNION ALL SELECT 'elsewhere' || r FROM elsewhere.c r"
    ") lines (line);";

struct grammar grammar;
struct session *oracle;
static struct pg *pg;

static const char *draw_table(const char *name) {
    grammar_forget(&grammar);
    grammar_keep(&grammar, "new", name);
    return grammar_draw(&grammar, formatted("<table_%s>", name), NULL);
}

bool oracle_takes(const char *sql) {
    session_send(oracle, sql);
    return session_finish(oracle) == NULL;
}

static const char *create_schema(void) {
    for (;;) {
        const char *a = draw_table("a");
        const char *b = draw_table("b");
        const char *tables = formatted("%s\n%s\n%s", a, b, draw_table("c"));
        if (oracle_takes(formatted("%s%s%s", before_tables, tables, after_tables)))
            return tables;
    }
}

// Each statement keeps choices of its own, and gives new rows ids that no other does.
static const char *draw_script(void) {
    static const char mark[] = "<statement>";
    grammar_forget(&grammar);
    grammar_keep(&grammar, "offset", "1000");
    const char *rest = grammar_draw(&grammar, "<script>", "statement");
    struct text script = {.scope = &test_scope};
    int offset = 100;
    for (const char *at; (at = strstr(rest, mark)); rest = at + strlen(mark), offset *= 10) {
        grammar_forget(&grammar);
        grammar_keep(&grammar, "offset", formatted("%d", offset));
        text_format(&script, "%.*s%s\n", (int)(at - rest), rest, grammar_draw(&grammar, mark, NULL));
    }
    text_add(&script, rest);
    return text_string(&script);
}

static const char *replaced(const char *text, const char *old, const char *new) {
    const char *at = strstr(text, old);
    if (!at)
        return text;
    return formatted("%.*s%s%s", (int)(at - text), text, new, replaced(at + strlen(old), old, new));
}

// No constraint keeps a table from sharing an id with its heir. A later join on that id then finds two rows,
// of which PostgreSQL takes either.
static bool may_be_arbitrary(const char *sql) {
    bool has_several_statements = strchr(sql, ';') != strrchr(sql, ';');
    return has_several_statements &&
           text_equal(
               session_exec(oracle,
                            "SELECT EXISTS (SELECT FROM a GROUP BY id HAVING count(DISTINCT tableoid) > 1"
                            " UNION ALL SELECT FROM b GROUP BY id HAVING count(DISTINCT tableoid) > 1)"),
               "t");
}

const char *generated_expect(const char *before, const char *script, const char *after) {
    const char *sql = replaced(script, ":k", formatted("%d", ARGUMENT));
    if (text_starts_with(sql, "BEGIN;"))
        sql = replaced(sql + strlen("BEGIN;"), "COMMIT;", "");
    else
        sql = formatted("SET CONSTRAINTS ALL IMMEDIATE; %s", sql);
    const char *expected = NULL;
    if (oracle_takes(
            formatted("BEGIN; %s %s SET CONSTRAINTS ALL IMMEDIATE; RESET ALL; %s", before, sql, after)) &&
        !may_be_arbitrary(script))
        expected = session_exec(oracle, "TABLE contents");
    session_exec(oracle, "ROLLBACK; SELECT setval('numbered_number_seq', 1)");
    return expected;
}

static bool go_on(void *context, const struct turn_result *result) {
    const struct generated_job *job = context;
    if (job->after_turn)
        job->after_turn();
    return result->outcome != TURN_OUTAGE;
}

// In this process and on one connection, which is several times as quick as `enqueue --inline`.
struct job_end generated_run(const struct generated_job *generated) {
    const char *name = generated->name;
    struct scope scope = {0};
    struct job job;
    struct launch launch;
    int lanes = 1 + (grammar_pick(&grammar, 3) == 0 && !generated->after_turn);
    int batch_size = 4 + grammar_pick(&grammar, 6);
    const char *source = formatted("-- @arg k int = %d\n-- @attempts 1\n-- @batch-size %d\n-- @lanes %d\n%s",
                                   ARGUMENT, batch_size, lanes, generated->script);
    json_t *none = scope_json(&scope, json_object());
    struct job_end ending = {0};
    if (job_parse(&scope, name, "job.sql", source, false, &job) &&
        launch_run(&scope, pg, &(struct launch_request){&job, none, none, .jobs_folder = "."}, &launch) &&
        inline_drive(&scope, pg, ".", launch.run, go_on, (void *)generated)) {
        ending.state = db_value(
            formatted("SELECT concat_ws(': ', state, error) FROM backfill.runs WHERE job = '%s'", name));
        ending.detail = formatted("%s", strings_join(&scope, launch.notes, "\n"));
    } else {
        ending = (struct job_end){scope.error.kind == ERROR_USAGE, "not started",
                                  formatted("%s", scope.error.message)};
    }
    scope_free(&scope);
    return ending;
}

static void draw_job(struct generated_job *job) {
    job->refill = formatted("SELECT refill(0.%d);", grammar_pick(&grammar, 1000000));
    job->before = session_exec(oracle, formatted("%s TABLE contents", job->refill));
    do {
        job->script = draw_script();
        job->expected = generated_expect("", job->script, "");
    } while (!job->expected || text_equal(job->expected, job->before));
}

int generated_each(int default_rounds, void (*check)(struct generated_job *job)) {
    grammar = grammar_read(SOURCE_FOLDER "/tests/e2e/plain/plain_grammar.txt");
    oracle = session_open(fixture.postgres->url);
    pg = pg_new(fixture.postgres->url, "backfill");
    unsigned first = (unsigned)variable_number("PLAIN_SEED", 1);
    int rounds = (int)variable_number("PLAIN_ROUNDS", default_rounds);
    for (unsigned seed = first; seed < first + (unsigned)rounds; seed++) {
        limit_test_to(2 * AWAIT_MS / 1000);
        grammar.state = seed;
        const char *tables = create_schema();
        for (int number = 0; number < JOBS_IN_ROUND; number++) {
            struct generated_job job = {.name = formatted("job_%u_%d", seed, number)};
            draw_job(&job);
            job.title =
                formatted("PLAIN_SEED=%u, job %d\n%s\n%s\n%s", seed, number, tables, job.refill, job.script);
            check(&job);
        }
    }
    pg_free(pg);
    return rounds * JOBS_IN_ROUND;
}
