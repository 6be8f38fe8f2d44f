// How plain SQL is cut into batches. plain_property_test.c tries many more statements, but only for their
// data.
#include "support/fixture.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(plain);

static const struct way {
    const char *sql;
    const char *says;
    bool stores;
} ways[] = {
    {"UPDATE users u SET n = o.cents FROM orders o WHERE o.id = u.id AND o.code = 'c1'",
     "walks users by (id)", false},
    {"UPDATE users SET n = (SELECT count(*) FROM orders WHERE user_id = users.id)", "walks users by (id)",
     false},
    {"UPDATE users SET n = s.cents FROM spending s WHERE s.user_id = users.id", "walks users by (id)", false},
    {"UPDATE users SET n = s.count FROM (SELECT u.id, count(o.id) FROM users u LEFT JOIN orders o ON user_id = u.id"
     " GROUP BY u.id) s WHERE s.id = users.id",
     "walks users by (id)", false},
    {"UPDATE users SET n = -1 WHERE id IN (SELECT user_id FROM orders GROUP BY 1 HAVING sum(cents) > 9)",
     "walks users", false},
    {"UPDATE users SET n = n + 1 WHERE id IN (SELECT id FROM users WHERE n <> 3)", "walks users by (id)",
     false},
    {"UPDATE orders SET cents = cents * (SELECT max(rate) FROM rates WHERE code = orders.code)",
     "walks orders", false},
    {"UPDATE users SET n = 0 WHERE id IN (2, 3)", "runs as it is, in one batch", false},
    {"INSERT INTO totals (id, n) SELECT id, n FROM users u WHERE NOT EXISTS (SELECT FROM totals t WHERE t.id = u.id)",
     "walks users by (id), in order", false},
    {"INSERT INTO archive SELECT o.* FROM orders o WHERE cents = 1; DELETE FROM orders gone WHERE cents = 1",
     "its 2 statements share each batch", false},
    {"INSERT INTO archive SELECT * FROM orders WHERE cents = 2; DELETE FROM orders WHERE id IN (SELECT id FROM archive)",
     "its 2 statements share each batch", false},
    {"WITH gone AS (DELETE FROM orders WHERE cents = 3 RETURNING *) INSERT INTO archive TABLE gone",
     "line 1: walks orders", false},
    {"UPDATE users SET n = n - (SELECT avg(cents) FROM orders)", "stored: the sub-query at line 1", true},
    {"UPDATE users u SET n = u.n + t.n FROM (SELECT team, sum(n) AS n FROM users GROUP BY 1) t WHERE t.team = u.team",
     "stored: which rows of users it changes", true},
    {"UPDATE orders o SET cents = cents * rate FROM rates r WHERE r.code = o.code", "would read all of rates",
     true},
    {"UPDATE users u SET n = p.n FROM users p WHERE p.id = u.team",
     "reads rows of users that other batches change", true},
    {"UPDATE users u SET n = (SELECT sum(x.n) FROM users x WHERE x.id = u.id OR x.id = u.id - 1)",
     "reads rows of users that other batches change", true},
    {"UPDATE users u SET n = 0 FROM orders o WHERE o.user_id = u.id AND o.cents = u.n - 1",
     "would read all of orders", true},
    {"UPDATE members SET team = team - 1", "it writes through a view", true},
    {"INSERT INTO members SELECT -id, name, 1, n FROM users", "reads rows of users that other batches insert",
     true},
    {"WITH done AS (UPDATE users SET n = -n WHERE team = 1 RETURNING id) UPDATE orders SET cents = (SELECT n FROM users WHERE id = user_id) WHERE user_id IN (TABLE done)",
     "walks users by (id)", false},
    {"UPDATE users SET id = id + 100000", "walks the stored rows", true},
    {"INSERT INTO archive SELECT * FROM orders WHERE cents > 7 ORDER BY cents; DELETE FROM orders WHERE cents > 7",
     "may take only those", true},
};

static void assert_way(const struct way *way, const char *said) {
    cr_assert(contains(said, way->says) && contains(said, "computed once") == way->stores, "%s\n%s", way->sql,
              said);
}

Test(plain, stores_only_what_it_must) {
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        plain_create_shop(20);
        assert_way(&ways[i], plain_compare(ways[i].sql));
    }
    assert_db("SELECT count(*) FROM pg_class WHERE relname LIKE 'backfill\\_part%'", "0");
}

Test(plain, decides_alike_for_empty_tables_and_large_ones) {
    for (int rows = 0; rows <= 30000; rows += 30000) {
        plain_create_shop(rows);
        for (size_t i = 0; i < COUNT_OF(ways); i++) {
            struct outcome outcome = enqueue("-c", ways[i].sql, formatted("--name=job_%d_%zu", rows, i));
            assert_exit(outcome, 0);
            assert_way(&ways[i], outcome.err);
        }
    }
}

Test(plain, keeps_constraints_that_tie_rows_together) {
    db_exec("CREATE TABLE notes (id int PRIMARY KEY, parent int REFERENCES notes, root int REFERENCES notes);"
            "INSERT INTO notes SELECT i, nullif(i + 1, 61), nullif(60, i) FROM generate_series(1, 60) i;"
            "INSERT INTO notes VALUES (101, 140, NULL), (140, 101, NULL), (120, 101, 140);"
            "CREATE TABLE copies (id int PRIMARY KEY, parent int REFERENCES copies);"
            "CREATE TABLE cards (id int PRIMARY KEY, place int UNIQUE DEFERRABLE, rank int UNIQUE);"
            "INSERT INTO cards SELECT i, i * 7 % 41, i FROM generate_series(1, 40) i");
    plain_compare("INSERT INTO copies SELECT id, parent FROM notes");
    plain_compare("DELETE FROM notes WHERE id <> 60");
    cr_assert_gt(db_number("SELECT sum(batches) FROM backfill.lanes WHERE run_id IN"
                           " (SELECT id FROM backfill.runs WHERE job LIKE 'delete%')"),
                 7);
    plain_compare("UPDATE cards SET rank = rank - 1");
    plain_compare("UPDATE cards SET place = place + 1");
    cr_assert_leq(db_number("SELECT count(*) FROM cards GROUP BY xmin::text ORDER BY 1 DESC LIMIT 1"), 7);
    plain_compare("UPDATE cards SET place = 43 - place");
    db_exec(
        "CREATE TABLE items (id int PRIMARY KEY, pos int UNIQUE, at int); INSERT INTO items SELECT -i, 2 * i, i FROM generate_series(1, 30) i");
    plain_compare(
        "UPDATE items i SET pos = r.n FROM (SELECT id, row_number() OVER (ORDER BY at) AS n FROM items) r WHERE r.id = i.id");
}

Test(plain, allows_for_functions_and_triggers_that_name_its_tables) {
    db_exec(
        "CREATE TABLE posts (id int PRIMARY KEY, parent int, replies int, slug text);"
        "INSERT INTO posts SELECT i, i + 20, (i > 20)::int FROM generate_series(1, 40) i;"
        "CREATE FUNCTION free_slug() RETURNS text LANGUAGE sql AS 'SELECT ''s'' || count(slug) FROM posts';"
        "CREATE FUNCTION uncount() RETURNS trigger LANGUAGE plpgsql AS"
        " 'BEGIN UPDATE posts SET replies = replies - 1 WHERE id = OLD.parent; RETURN NULL; END';"
        "CREATE TRIGGER uncount AFTER DELETE ON posts FOR EACH ROW EXECUTE FUNCTION uncount()");
    assert_contains(plain_compare("UPDATE posts SET slug = free_slug()"), "one batch at a time");
    plain_compare("DELETE FROM posts WHERE replies = 0");
    db_exec(
        "CREATE FUNCTION last_id() RETURNS int STABLE LANGUAGE sql AS 'SELECT max(id) FROM posts'; ALTER TABLE posts ALTER parent SET DEFAULT last_id()");
    assert_contains(plain_refusal("INSERT INTO posts (id) SELECT id + 100 FROM posts"),
                    "last_id() reads rows of");
    plain_compare("INSERT INTO posts (id, parent) SELECT id + 100, last_id() FROM posts");
    plain_compare(
        "UPDATE posts p SET replies = q.n FROM (SELECT id, 9 / (id - 21) AS n, replies FROM posts) q WHERE q.id = p.parent - 20 AND q.id > 21 AND q.replies = 0");
}

Test(plain, gives_all_rows_the_one_value_of_a_volatile_sub_query) {
    plain_create_shop(20);
    for (const char **sql = WORDS("UPDATE users SET name = (SELECT gen_random_uuid())",
                                  "WITH one AS (SELECT random() AS r) UPDATE users SET name = r FROM one");
         *sql; sql++) {
        assert_exit(enqueue("-c", *sql, "--inline", "--batch-size=3"), 0);
        assert_db("SELECT count(DISTINCT name) FROM users", "1");
    }
    assert_exit(
        enqueue("-c", "UPDATE users SET name = gen_random_uuid(), n = extract(year FROM now())", "--inline"),
        0);
    assert_db("SELECT count(DISTINCT name) FROM users", "20");
}

Test(plain, stores_values_of_any_size_and_type) {
    db_exec(
        "CREATE TYPE mood AS ENUM ('calm'); CREATE TABLE pages (id int PRIMARY KEY, body text, data json, \"Day\" date, mood mood);"
        "INSERT INTO pages SELECT i, (SELECT string_agg(md5(j || '.' || i % 3), '') FROM generate_series(1, 200) j), '{}'"
        " FROM generate_series(1, 12) i");
    plain_compare("INSERT INTO pages SELECT id + 20, body, data, '2020-01-02', 'calm' FROM pages");
    plain_compare(
        "UPDATE pages p SET (data, \"Day\") = (SELECT json_agg(id ORDER BY id), max(\"Day\") FROM pages q WHERE q.id < p.id)");
    plain_compare(
        "DELETE FROM pages p USING (SELECT body, min(id) FROM pages GROUP BY 1) k WHERE k.body = p.body AND id > min");
}

Test(plain, takes_an_earlier_statement_for_no_write_of_the_application) {
    plain_create_shop(20);
    plain_compare(
        "UPDATE orders SET cents = 1; DELETE FROM orders WHERE id NOT IN (SELECT cents FROM users u (cents) WHERE cents > 3)");
    plain_compare(
        "INSERT INTO archive SELECT * FROM orders WHERE id > 9 ORDER BY 1; UPDATE orders SET code = 'old';"
        "DELETE FROM orders WHERE id > 9");
}

static const char *command_in(const char *advice) {
    const char *command = strstr(advice, "first run: ");
    cr_assert(command, "%s", advice);
    return command + strlen("first run: ");
}

Test(plain, names_the_index_that_a_table_without_a_key_needs) {
    db_exec("CREATE TABLE links (label int, song int NOT NULL); CREATE INDEX ON links (label);"
            "INSERT INTO links SELECT nullif(i % 5, 0), i / 2 FROM generate_series(1, 1000) i");
    assert_contains(plain_compare("UPDATE links SET song = song + 1"), "walks links by (label)");
    static const char repoint[] = "UPDATE links SET label = label + 1";
    const char *advice = plain_refusal(repoint);
    assert_contains(advice, "CREATE INDEX CONCURRENTLY ON links (song);");
    db_exec(command_in(advice));
    plain_compare(repoint);
    db_exec("CREATE VIEW liked AS SELECT song, label FROM links WHERE label > 2");
    assert_contains(plain_compare("UPDATE liked SET label = label - 1"), "walks liked by (song)");
    plain_compare("DELETE FROM liked WHERE song > (SELECT avg(song) FROM links)");

    db_exec("CREATE TABLE versions (n int); INSERT INTO versions VALUES (1), (1), (2)");
    assert_contains(plain_compare("UPDATE versions SET n = n + 1"), "in one batch");
    plain_refusal("UPDATE versions SET n = (SELECT count(*) FROM links)");

    db_exec("CREATE TABLE events (kind int NOT NULL, at int); CREATE INDEX ON events (kind);"
            "INSERT INTO events SELECT 1, i FROM generate_series(1, 120000) i; ANALYZE events");
    assert_refused(enqueue("-c", "DELETE FROM events"), 2, "CREATE INDEX CONCURRENTLY ON events (at);");
}

Test(plain, refuses_what_batches_cannot_do_and_says_what_can) {
    plain_create_shop(20);
    db_exec(
        "ALTER TABLE orders ADD FOREIGN KEY (user_id) REFERENCES users DEFERRABLE INITIALLY DEFERRED NOT VALID;"
        "CREATE RULE keep AS ON DELETE TO rates DO INSTEAD NOTHING;"
        "CREATE VIEW renamed AS SELECT n AS id, id AS number FROM users;"
        "CREATE TABLE notes (id int PRIMARY KEY, parent int REFERENCES notes ON DELETE CASCADE ON UPDATE CASCADE)");
    static const char *const refusals[][2] = {
        {"BEGIN; DELETE FROM users WHERE id < 9; DELETE FROM orders WHERE user_id < 9; COMMIT",
         "remove children first"},
        {"UPDATE renamed SET number = 5", "write to the table under it"},
        {"-- @undo\nDELETE FROM notes", "@undo could not take back"},
        {"DELETE FROM rates", "a rule on rates"},
        {"UPDATE notes SET id = id + 1", "drop that foreign key first"},
        {"INSERT INTO totals (id) SELECT id FROM users ON CONFLICT (id) DO UPDATE SET n = (SELECT sum(x.n) FROM totals x"
         " WHERE x.n > totals.n)",
         "excluded.COLUMN"},
        {"UPDATE users SET n = 1;\nUPDATE users\nSET nothing = 1", "-c:3: column \"nothing\""},
        {"UPDATE user_s SET n = 1", "did you mean \"users\"?"},
        {"UPDATE users SET n = :n", "declare it with \"-- @arg n TYPE\""},
        {"-- @drain\nUPDATE users SET n = 1; DELETE FROM archive", "remove that line"},
        {"SELECT count(*) FROM users", "the job changes nothing"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++)
        assert_contains(plain_refusal(refusals[i][0]), refusals[i][1]);
    plain_compare("WITH gone AS (DELETE FROM orders WHERE user_id < 5 RETURNING user_id)"
                  " UPDATE users SET n = (SELECT count(*) FROM spending) WHERE id IN (TABLE gone)");
    plain_compare("DELETE FROM orders WHERE user_id < 9; DELETE FROM users WHERE id < 9");
    db_exec("DROP INDEX orders_user_id_idx; INSERT INTO orders VALUES (100, 20), (101, 19), (102, 19)");
    plain_compare(
        "WITH gone AS (DELETE FROM users WHERE id = 20 OR id < 12 RETURNING id) DELETE FROM orders WHERE user_id IN (SELECT id FROM gone)");
    plain_compare(
        "WITH gone AS (DELETE FROM orders RETURNING user_id) DELETE FROM users WHERE id IN (SELECT user_id FROM gone)");
}
