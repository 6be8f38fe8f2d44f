// What `enqueue` makes of a job with :batch. A sound one is held to the rows that the one statement leaves.
#include "support/fixture.h"
#include "support/programs.h"
#include "support/verdicts.h"

SUITE_WITH_SERVERS(hazards);

#define check_cases(cases) (verdicts_create_tables(), verdicts_check(cases, COUNT_OF(cases)))

Test(hazards, batch_refers_to_the_walked_table) {
    static const struct verdict_case cases[] = {
        {SOUND, .job = "INSERT INTO archive.t SELECT o.* FROM public.t o LEFT JOIN archive.t a ON a.id = o.id"
                       " WHERE a.id IS NULL AND :batch; DELETE FROM public.t WHERE :batch"},
        {SOUND, .job = "INSERT INTO archive.t SELECT * FROM public.t WHERE NOT EXISTS"
                       " (SELECT FROM archive.t WHERE archive.t.id = public.t.id AND :batch) AND :batch"},
        {SOUND,
         .job =
             "INSERT INTO sink SELECT public.t.id FROM public.t LEFT JOIN archive.t USING (id) WHERE :batch"},
        {SOUND,
         .job =
             "INSERT INTO sink SELECT a.id, up.tag FROM t a LEFT JOIN t up ON up.id = a.parent WHERE :batch"},
        {SOUND,
         .job =
             "INSERT INTO sink SELECT a.id, up.tag FROM t up RIGHT JOIN t a ON up.id = a.parent WHERE :batch"},
        {SOUND, .job = "INSERT INTO sink SELECT up.id, NULL, count(*) FROM t a JOIN t up ON up.id = a.parent"
                       " WHERE :batch GROUP BY up.id"},
        {SOUND,
         .job = "INSERT INTO sink SELECT \"order\".id FROM t \"order\", tags \"a (b) c\" WHERE :batch"},
        {SOUND, .job = "INSERT INTO sink SELECT id FROM shown WHERE :batch"},
        {SOUND, .job = "INSERT INTO sink SELECT id FROM (SELECT * FROM t OFFSET 0) s WHERE :batch"},
        {SOUND,
         .job = "WITH s AS (SELECT id FROM t) UPDATE t SET n = n + 1 FROM s WHERE s.id = t.id AND :batch"},
        {SOUND, .job = "UPDATE shown SET n = n + 1 WHERE :batch"},
        {SOUND, .job = "-- @table shown\n-- @key id\nUPDATE shown SET n = n + 1 WHERE :batch"},
        {REFUSED, "DELETE FROM archive.t WHERE :batch", "cannot see that table"},
        {REFUSED, "UPDATE t a SET n = n + 1 WHERE EXISTS (SELECT FROM t b WHERE b.id = a.parent AND :batch)",
         "other rows of the table"},
        {PER_BATCH, "-- @table t AS c\nUPDATE child c SET n = 1 WHERE :batch", "keys may go beyond"},
    };
    check_cases(cases);
}

Test(hazards, a_write_that_batch_does_not_confine_is_refused) {
    static const struct verdict_case cases[] = {
        {REFUSED, "INSERT INTO sink SELECT id FROM t WHERE tag = 'tag1' OR tag = 'tag2' AND :batch",
         "brackets"},
        {REFUSED, "UPDATE child SET n = child.n + 1 FROM t WHERE t_id = t.id AND :batch OR t_id = 0",
         "brackets"},
        {REFUSED, "WITH s AS (SELECT id FROM t WHERE id < 9 OR :batch) INSERT INTO sink TABLE s", "brackets"},
        {REFUSED, "SELECT note(id) FROM t WHERE id < 9 OR :batch", "brackets"},
        {REFUSED, "INSERT INTO sink SELECT id FROM t WHERE :batch UNION ALL SELECT id FROM child", "UNION"},
        {REFUSED, "INSERT INTO sink SELECT id FROM child EXCEPT SELECT id FROM t WHERE :batch", "EXCEPT"},
        {REFUSED, "INSERT INTO sink SELECT t.id FROM t LEFT JOIN tags ON name = tag AND :batch",
         "outer join"},
        {REFUSED, "INSERT INTO sink SELECT c.id FROM child c LEFT JOIN t ON t.id = t_id AND :batch",
         "outer join"},
        {REFUSED,
         "INSERT INTO sink SELECT s.id FROM (SELECT * FROM t WHERE :batch) s FULL JOIN tags ON name = tag",
         "outer join"},
        {REFUSED, "DELETE FROM child WHERE NOT EXISTS (SELECT FROM t WHERE t.id = t_id AND :batch)",
         "under NOT"},
        {REFUSED, "DELETE FROM child WHERE t_id <> ALL (SELECT id FROM t WHERE :batch)", "under ALL"},
        {REFUSED, "UPDATE child SET n = (SELECT parent FROM t WHERE t.id = t_id AND :batch)", "a value"},
        {REFUSED, "INSERT INTO sink SELECT id FROM t; DELETE FROM t WHERE :batch", "without :batch"},
        {REFUSED, "UPDATE t SET n = 1 WHERE id IN (SELECT id FROM t WHERE :batch LIMIT 5)", "LIMIT"},
        {REFUSED, "UPDATE t SET n = 1 WHERE id = (SELECT id FROM t WHERE :batch LIMIT 1)", "LIMIT"},
        {REFUSED, "INSERT INTO sink SELECT id FROM t GROUP BY id HAVING :batch LIMIT 2", "LIMIT"},
        {REFUSED,
         "WITH next AS (SELECT id FROM t LIMIT 5) DELETE FROM t USING next WHERE next.id = t.id AND :batch",
         "LIMIT"},
        {REFUSED,
         "-- @query\nSELECT id FROM t;\n-- @each\nUPDATE t SET n = 1 WHERE id = :id; SET LOCAL TimeZone = 'Asia/Tokyo'",
         "at the top of @each"},
        {REFUSED, "INSERT INTO sink SELECT id FROM t WHERE :batch OFFSET 1", "OFFSET"},
        {REFUSED, "UPDATE t SET n = 1 WHERE id IN (SELECT id FROM t WHERE n = 0 LIMIT 5) AND :batch",
         "LIMIT"},
        {REFUSED, "DELETE FROM t WHERE id IN (SELECT id FROM t WHERE :batch FOR UPDATE SKIP LOCKED)",
         "SKIP LOCKED"},
        {REFUSED,
         "-- @query\nSELECT id FROM t;\n-- @update\nUPDATE t SET n = n + 1 WHERE id < 5 OR id = ANY(:keys)",
         "brackets"},
        {REFUSED, "-- @query\nSELECT id FROM t;\n-- @update\nINSERT INTO sink SELECT id FROM :rows LIMIT 3",
         "LIMIT"},
        {REFUSED,
         "-- @query\nSELECT id FROM (SELECT id FROM t WHERE n = 0 LIMIT 9) s;\n"
         "-- @each\nUPDATE t SET n = 1 WHERE id = :id",
         "LIMIT"},
        {REFUSED,
         "-- @query\nSELECT id FROM (SELECT id FROM t FOR UPDATE SKIP LOCKED) s;\n"
         "-- @each\nUPDATE t SET n = 1 WHERE id = :id",
         "SKIP LOCKED"},
    };
    check_cases(cases);
}

Test(hazards, what_functions_read_and_triggers_write_counts_too) {
    static const struct verdict_case cases[] = {
        {PER_BATCH, "UPDATE t SET parent = outer_sum() WHERE :batch", "outer_sum() reads"},
        {SOUND, .job = "UPDATE t SET n = outer_sum() WHERE :batch"},
        {PER_BATCH, "DELETE FROM t USING tags WHERE name = tag AND tags.n = 0 AND :batch",
         "that trigger tally may change"},
        {SOUND, .job = "DELETE FROM t USING tags WHERE name = tag AND :batch"},
        {PER_BATCH,
         "UPDATE t SET n = 1 WHERE id IN (SELECT id FROM t x WHERE x.tag = t.tag ORDER BY n, id LIMIT 2) AND :batch",
         "other batches change"},
    };
    verdicts_create_tables();
    db_exec(
        "CREATE FUNCTION inner_sum() RETURNS bigint STABLE LANGUAGE sql AS 'SELECT sum(parent) FROM t';"
        "CREATE FUNCTION outer_sum() RETURNS bigint STABLE LANGUAGE plpgsql AS 'BEGIN RETURN inner_sum(); END';"
        "CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS"
        " 'BEGIN UPDATE tags SET n = n + 1 WHERE name = OLD.tag; RETURN NULL; END';"
        "CREATE TRIGGER tally AFTER DELETE ON t FOR EACH ROW EXECUTE FUNCTION tally()");
    verdicts_check(cases, COUNT_OF(cases));
}

Test(hazards, sound_jobs_get_no_warning) {
    static const struct verdict_case cases[] = {
        {SOUND,
         .job =
             "UPDATE tags SET n = tags.n + coalesce(count, 0) FROM tags g LEFT JOIN (SELECT tag, count(*) FROM t"
             " WHERE :batch GROUP BY tag) s ON tag = g.name WHERE g.name = tags.name"},
        {SOUND,
         .job = "INSERT INTO sink SELECT * FROM (SELECT id, min(tag) FROM t GROUP BY id) s WHERE :batch"},
        {SOUND, "INSERT INTO sink SELECT 0 WHERE NOT EXISTS (SELECT FROM t WHERE id > 7 AND :batch)",
         "INSERT INTO sink VALUES (0)"},
        {SOUND,
         .job = "UPDATE t SET n = (SELECT id FROM child WHERE t_id = t.id ORDER BY id LIMIT 1) WHERE :batch"},
        {SOUND,
         .job = "UPDATE t SET (n, tag) = (SELECT count(*), 'x' FROM child WHERE t_id = t.id) WHERE :batch"},
        {SOUND, .job =
                    "INSERT INTO sink SELECT t.id, tag, c.id FROM t,"
                    " LATERAL (SELECT id FROM child WHERE t_id = t.id ORDER BY id LIMIT 1) c WHERE :batch"},
        {SOUND, .job = "UPDATE t SET tag = (SELECT name FROM tags ORDER BY name LIMIT 1) WHERE :batch"},
        {SOUND, .job = "UPDATE t SET n = up.parent FROM t up WHERE up.id = t.parent AND :batch"},
        {SOUND,
         .job =
             "UPDATE t SET n = n + 1 WHERE id = ANY (ARRAY(SELECT id FROM t WHERE n = 0 AND :batch FOR UPDATE))"},
        {SOUND, .job = "UPDATE t SET n = 1 WHERE tag IN (SELECT name FROM tags) AND :batch"},
        {SOUND, .job = "UPDATE child SET n = child.n + 1 FROM t WHERE t.id = t_id AND :batch"},
        {SOUND, .job = "UPDATE tags SET n = 1 WHERE name IN (SELECT DISTINCT tag FROM t WHERE :batch)"},
        {SOUND, .job =
                    "UPDATE t SET n = s.n FROM (SELECT t.id, count(*) AS n FROM t JOIN child ON t_id = t.id"
                    " WHERE :batch GROUP BY t.id) s WHERE s.id = t.id"},
        {SOUND, .job = "INSERT INTO sink SELECT t_id, NULL, rank() OVER (PARTITION BY t_id ORDER BY c.id)"
                       " FROM child c JOIN t ON t.id = t_id WHERE :batch"},
        {SOUND,
         .job =
             "INSERT INTO sink SELECT c.id FROM child c LEFT JOIN t ON t.id = t_id AND :batch WHERE t.id > 0"},
        {SOUND,
         .job =
             "INSERT INTO sink SELECT id FROM t WHERE :batch UNION SELECT id FROM t WHERE id > 4 AND :batch"},
        {SOUND, .job = "WITH gone AS (DELETE FROM t WHERE (id < 9 OR id > 20) AND :batch RETURNING *)"
                       " INSERT INTO archive.t TABLE gone"},
        {SOUND, .job = "DELETE FROM child USING t WHERE t.id = t_id AND t.tag = 'tag1' AND :batch;"
                       " DELETE FROM t WHERE tag = 'tag1' AND :batch"},
        {SOUND, .job = "INSERT INTO tags SELECT DISTINCT tag FROM t WHERE :batch ON CONFLICT DO NOTHING"},
        {SOUND, .job = "INSERT INTO tags SELECT tag, count(*) FROM t WHERE :batch GROUP BY tag"
                       " ON CONFLICT (name) DO UPDATE SET n = tags.n + excluded.n"},
        {SOUND, .job = "UPDATE tags SET n = n + (SELECT count(*) FROM t WHERE :batch) WHERE name = 'tag0'"},
        {SOUND, .job = "UPDATE tags SET n = n + (SELECT count(*) FROM t WHERE tag = name AND :batch)"},
        {SOUND, .job = "UPDATE t SET n = 1 WHERE :batch; UPDATE tags SET n = 5 WHERE name = 'tag0'"},
        {SOUND,
         .job = "INSERT INTO archive.t SELECT * FROM t WHERE :batch ORDER BY id ON CONFLICT DO NOTHING"},
        {SOUND,
         "-- @query\nSELECT id, tag COLLATE \"C\" FROM t;\n-- @update\nUPDATE t SET tag = pg_collation_for(r.tag) FROM :rows r WHERE r.id = t.id",
         "UPDATE t SET tag = '\"C\"'"},
        {SOUND,
         "-- @query\nSELECT id FROM t;\n-- @each\nSET LOCAL TimeZone = 'UTC'; UPDATE t SET n = 1 WHERE id = :id; SET LOCAL TimeZone = 'Asia/Tokyo'",
         "UPDATE t SET n = 1"},
        {SOUND,
         .job = "-- @table t\n-- @drain\nDELETE FROM t WHERE id IN (SELECT id FROM t WHERE :batch LIMIT 3)",
         "DELETE FROM t"},
        {SOUND,
         .job = "-- @query\nSELECT id FROM t;\n-- @update\nINSERT INTO sink SELECT unnest(:keys);"
                " UPDATE t SET n = 1 WHERE :keys @> ARRAY[id]",
         "INSERT INTO sink SELECT id FROM t; UPDATE t SET n = 1"},
    };
    check_cases(cases);
}

Test(hazards, a_result_that_may_differ_is_refused_and_repeated_work_draws_a_warning) {
    static const struct verdict_case cases[] = {
        {PER_BATCH, "INSERT INTO sink SELECT NULL, tag, count(*) FROM t WHERE :batch GROUP BY tag",
         "an aggregate sees"},
        {PER_BATCH, "INSERT INTO sink (n) SELECT count(*) FROM t WHERE :batch", "an aggregate sees"},
        {PER_BATCH, "INSERT INTO sink (tag) SELECT DISTINCT tag FROM t WHERE :batch", "duplicates"},
        {PER_BATCH, "INSERT INTO sink SELECT DISTINCT ON (tag) id, tag FROM t WHERE :batch", "DISTINCT ON"},
        {PER_BATCH, "INSERT INTO sink SELECT id, tag, row_number() OVER () FROM t WHERE :batch",
         "window function"},
        {PER_BATCH, "INSERT INTO sink SELECT id FROM t WHERE :batch ORDER BY id DESC LIMIT 1", "LIMIT 1"},
        {PER_BATCH,
         "INSERT INTO sink (tag) SELECT name FROM tags WHERE name IN (SELECT tag FROM t WHERE :batch)",
         "inserted by each"},
        {PER_BATCH, "UPDATE tags SET n = tags.n + 1 FROM t WHERE tag = name AND :batch", "updated by each"},
        {PER_BATCH, "UPDATE t SET n = 1 WHERE :batch; UPDATE child SET n = n + 1", "has no :batch"},
        {PER_BATCH, "UPDATE t SET parent = up.parent FROM t up WHERE up.id = t.parent AND :batch",
         "other batches change"},
        {PER_BATCH,
         "DELETE FROM t WHERE NOT EXISTS (SELECT FROM t below WHERE below.parent = t.id) AND :batch",
         "other batches change"},
        {PER_BATCH,
         "INSERT INTO sink SELECT id FROM t a WHERE :batch AND NOT EXISTS"
         " (SELECT FROM t b WHERE b.tag = a.tag AND b.id < a.id AND :batch)",
         "two sides"},
        {PER_BATCH, "INSERT INTO sink SELECT c.id FROM child c LEFT JOIN t ON t.id = c.id WHERE :batch",
         "optional side"},
        {PER_BATCH,
         "INSERT INTO sink (tag) SELECT tag FROM t WHERE NOT EXISTS (SELECT FROM sink WHERE sink.tag = t.tag)"
         " AND :batch",
         "other batches insert"},
        {WARNED,
         "UPDATE t SET n = s.n FROM (SELECT t_id, count(*) AS n FROM child GROUP BY t_id) s"
         " WHERE t_id = t.id AND :batch",
         "an aggregate over public.child is computed whole"},
        {PER_BATCH, "DELETE FROM t WHERE id NOT IN (SELECT id FROM t ORDER BY id DESC LIMIT 9) AND :batch",
         "other batches change"},
        {PER_BATCH, "DELETE FROM t WHERE id IN (SELECT id FROM t ORDER BY id DESC OFFSET 9) AND :batch",
         "other batches change"},
        {PER_BATCH, "INSERT INTO sink (tag) SELECT ARRAY(SELECT id FROM t WHERE :batch)", "picks a value"},
        {WARNED,
         "INSERT INTO sink SELECT * FROM (SELECT id, tag, rank() OVER (ORDER BY tag) FROM t) s WHERE :batch",
         "a window function over public.t"},
        {PER_BATCH, "UPDATE t SET n = 1 WHERE :batch; INSERT INTO sink VALUES (0)",
         "runs once in each batch"},
        {PER_BATCH, "UPDATE t SET n = 1 WHERE :batch; UPDATE tags SET n = n + 1 WHERE name = 'tag0'",
         "runs once in each batch"},
        {PER_BATCH,
         "INSERT INTO tags SELECT tag, id FROM t WHERE :batch ORDER BY id DESC ON CONFLICT DO NOTHING",
         "ORDER BY"},
        {WARNED, "DELETE FROM t WHERE tag NOT IN (SELECT name FROM tags) AND :batch", "NOT IN"},
        {WARNED,
         "WITH s AS MATERIALIZED (TABLE child) UPDATE t SET n = 1 FROM s WHERE s.id = t.id AND :batch",
         "materialized"},
    };
    check_cases(cases);
    assert_contains(
        enqueue(write_job("sum", "-- @table t\nINSERT INTO sink SELECT count(*) FROM t WHERE :batch")).err,
        "give it as plain SQL");
    write_job("slow", "-- @table t\nDELETE FROM t WHERE tag NOT IN (SELECT name FROM tags) AND :batch");
    assert_contains(enqueue("slow", "--dry-run").out, "NOT IN");
    assert_exit(enqueue("slow", "--inline"), 0);
    assert_contains(status_field("slow", "warnings"), "slow.sql:2: ");
    assert_contains(status_field("slow", "warnings"), "as plain SQL");
}

Test(hazards, each_action_of_a_merge) {
    needs_postgres(>= 15);
    static const struct verdict_case cases[] = {
        {SOUND, .job = "MERGE INTO archive.t a USING (SELECT * FROM t WHERE :batch) s ON a.id = s.id"
                       " WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT (id) VALUES (s.id)"},
        {SOUND,
         .job = "MERGE INTO t USING child c ON c.id = t.id AND :batch WHEN MATCHED THEN UPDATE SET n = t_id"},
        {SOUND, .job = "MERGE INTO child c USING t ON c.id = t.id + 50 WHEN MATCHED AND :batch THEN DELETE"},
        {SOUND,
         .job =
             "MERGE INTO tags USING (SELECT tag, count(*) FROM t WHERE :batch GROUP BY tag) s ON name = tag"
             " WHEN MATCHED THEN UPDATE SET n = n + count WHEN NOT MATCHED THEN INSERT VALUES (tag, count)"},
        {REFUSED,
         "MERGE INTO sink USING t ON sink.id = t.id AND :batch WHEN NOT MATCHED THEN INSERT VALUES (t.id)",
         "MERGE keeps"},
    };
    check_cases(cases);
    static const struct verdict_case by_source[] = {
        {SOUND,
         .job = "MERGE INTO t USING tags ON name = tag WHEN NOT MATCHED BY SOURCE AND :batch THEN DELETE"},
        {REFUSED, "MERGE INTO t USING tags ON name = tag AND :batch WHEN NOT MATCHED BY SOURCE THEN DELETE",
         "MERGE keeps"},
    };
    if (postgres_version() >= 17)
        verdicts_check(by_source, COUNT_OF(by_source));
}

Test(hazards, verify_finds_a_wrong_row_wherever_its_batch_stands) {
    verdicts_create_tables();
    db_exec("INSERT INTO t SELECT i, 31 - i, i % 29 FROM generate_series(1, 30) i");
    const char *const queries[] = {
        "SELECT a.id FROM t a JOIN t b ON b.id = a.parent WHERE b.id = 30 AND :batch",
        "SELECT o.id FROM public.t o LEFT JOIN archive.t a USING (id) WHERE a.id IS NULL AND :batch",
        "SELECT id FROM t a WHERE EXISTS (SELECT FROM t b WHERE b.tag = a.tag AND b.id > a.id AND :batch)",
        "SELECT min(id) AS id FROM t WHERE :batch GROUP BY tag HAVING count(*) > 1",
        "SELECT id FROM (SELECT id, count(*) OVER (PARTITION BY tag) FROM t WHERE :batch) s WHERE count > 1",
    };
    for (size_t i = 0; i < COUNT_OF(queries); i++) {
        const char *name = formatted("check%zu", i);
        write_job(name,
                  formatted("-- @table t\nUPDATE t SET n = 1 WHERE :batch;\n-- @verify\n%s", queries[i]));
        struct outcome run = enqueue(name, "--inline", "--batch-size=7");
        cr_assert(run.code == 1 && contains(status_field(name, "error"), "@verify"), "%s\n%s", queries[i],
                  run.err);
        cr_assert_eq(contains(run.err, "left out"), i >= 3, "%s\n%s", queries[i], run.err);
    }
}

Test(hazards, the_plan_names_the_tables_that_a_job_uses) {
    verdicts_create_tables();
    db_exec("CREATE TABLE log (id int) PARTITION BY RANGE (id); CREATE TABLE log_1 PARTITION OF log DEFAULT");
    write_job("seen", "-- @table t\nUPDATE shown SET n = 1 FROM tags WHERE name = tag AND :batch;"
                      "INSERT INTO log_1 SELECT id FROM shown WHERE :batch");
    write_job("unseen", "-- @table t\nSELECT note(id) FROM t WHERE :batch");
    assert_exit(enqueue("seen", "--inline"), 0);
    assert_exit(enqueue("unseen", "--inline"), 0);
    assert_db(
        "SELECT plan->'reads', plan->'writes', plan->'opaque' FROM backfill.runs ORDER BY number",
        "[\"public.t\", \"public.shown\", \"public.tags\"]|[\"public.t\", \"public.log\"]|\n[\"public.t\"]||true");
}

Test(hazards, limits_on_size) {
    verdicts_create_tables();
    struct text many = {.scope = &test_scope};
    struct text long_list = {.scope = &test_scope};
    for (int i = 0; i < 60000; i++) {
        text_add(&many, ",:batch");
        text_add(&long_list, ",1");
    }
    const struct verdict_case cases[] = {
        {REFUSED, formatted("UPDATE t SET n = 1 WHERE true IN (true%s)", text_string(&many)),
         "the limit is 1000"},
        {SOUND, .job = formatted("UPDATE t SET n = 1 WHERE id IN (1%s) AND :batch", text_string(&long_list))},
    };
    verdicts_check(cases, COUNT_OF(cases));
    assert_db("SELECT id FROM t WHERE n = 1", "1");
}

Test(hazards, call_takes_placeholders) {
    verdicts_create_tables();
    db_exec(
        "CREATE PROCEDURE add_one(wanted int, more int) LANGUAGE sql AS 'UPDATE t SET n = n + more WHERE id = wanted';"
        "CREATE PROCEDURE add_all(wanted int[]) LANGUAGE sql AS 'UPDATE t SET n = n + 1 WHERE id = ANY (wanted)'");
    static const struct verdict_case cases[] = {
        {SOUND, "-- @arg more int = 2\n-- @query\nSELECT id FROM t;\n-- @each\nCALL add_one(:id, :more)",
         "UPDATE t SET n = 2"},
        {SOUND, "-- @query\nSELECT id FROM t;\n-- @update\nCALL add_all(:keys)", "UPDATE t SET n = 1"},
        {SOUND,
         "-- @tenants\nVALUES (1), (2);\n-- @query\nSELECT id FROM t WHERE id % 2 + 1 = :column1;\n"
         "-- @each\nCALL add_one(:id, :column1)",
         "UPDATE t SET n = id % 2 + 1"},
        {REFUSED, "-- @query\nSELECT id FROM t;\n-- @each\nCALL add_all(:id)", "does not exist"},
    };
    verdicts_check(cases, COUNT_OF(cases));
}
