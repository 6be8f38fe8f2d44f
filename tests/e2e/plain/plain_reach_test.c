// Plain SQL whose effects go further than its text: through cascades, unique indexes, functions and triggers.
#include "support/fixture.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(plain_reach);

static long most_rows_of_a_batch(const char *table) {
    return db_number(formatted("SELECT count(*) FROM %s GROUP BY xmin::text ORDER BY 1 DESC LIMIT 1", table));
}

Test(plain_reach, deletes_in_order_where_cascades_point_across) {
    static const char *const crossings[] = {
        "ALTER TABLE posts ADD reply int REFERENCES posts; UPDATE posts SET reply = nullif(id - 1, 0)",
        "ALTER TABLE posts ADD editor int REFERENCES users DEFERRABLE INITIALLY DEFERRED; UPDATE posts SET editor = id + 15 WHERE id < 15",
        "ALTER TABLE users ADD pinned int REFERENCES posts; UPDATE users SET pinned = 21 - id WHERE id IN (2, 19)",
    };
    for (size_t i = 0; i < COUNT_OF(crossings); i++) {
        db_exec(
            "DROP TABLE IF EXISTS users, posts; CREATE TABLE users (id int PRIMARY KEY);"
            "CREATE TABLE posts (id int PRIMARY KEY, author int REFERENCES users ON DELETE CASCADE);"
            "INSERT INTO users SELECT generate_series(1, 30); INSERT INTO posts SELECT id, id FROM users");
        db_exec(crossings[i]);
        plain_compare(formatted("DELETE FROM users WHERE id > -%zu", i));
    }
    cr_assert_geq(
        db_number(
            "SELECT min(total) FROM (SELECT sum(batches) AS total FROM backfill.lanes GROUP BY run_id) runs"),
        4);
}

Test(plain_reach, hands_unique_values_on_under_any_index) {
    static const char *const shifts[][2] = {
        {"(path)", "path = path || 'x'"},
        {"(lower(path))", "path = path || 'X'"},
        {"(place) WHERE NOT chosen", "place = place + 1"},
        {"((id % 20)) WHERE chosen", "chosen = NOT chosen"},
        {"(bits)", "bits = bits || B'1'"},
    };
    for (size_t i = 0; i < COUNT_OF(shifts); i++) {
        db_exec(formatted(
            "DROP TABLE IF EXISTS pages; CREATE TABLE pages (id int PRIMARY KEY, path text, place int, chosen bool, bits varbit);"
            "INSERT INTO pages SELECT i, repeat('x', i), i, i > 20, repeat('1', i)::varbit FROM generate_series(40, 1, -1) i;"
            "CREATE UNIQUE INDEX ON pages %s",
            shifts[i][0]));
        plain_compare(formatted("UPDATE pages SET %s", shifts[i][1]));
        cr_assert_leq(most_rows_of_a_batch("pages"), 7);
    }
    db_exec("CREATE UNIQUE INDEX ON pages (path) WHERE place > 0");
    assert_contains(plain_compare("UPDATE pages SET path = upper(trim(path)), place = id"), "walks pages");
}

Test(plain_reach, follows_functions_into_functions_views_and_triggers) {
    plain_create_shop(20);
    db_exec(
        "CREATE FUNCTION total() RETURNS bigint STABLE LANGUAGE sql AS 'SELECT sum(n) FROM members';"
        "CREATE FUNCTION share() RETURNS bigint STABLE LANGUAGE plpgsql AS 'BEGIN RETURN total() / 9; END';"
        "CREATE FUNCTION keep() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO archive SELECT OLD.*; RETURN NULL; END';"
        "CREATE FUNCTION clear() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN UPDATE users SET n = 0; RETURN NULL; END';"
        "CREATE TRIGGER keep AFTER DELETE ON orders FOR EACH ROW EXECUTE FUNCTION keep();"
        "CREATE TRIGGER clear AFTER INSERT ON archive FOR EACH ROW EXECUTE FUNCTION clear()");
    plain_compare("UPDATE users SET n = n + share()");
    plain_compare("DELETE FROM orders USING users u WHERE u.id = user_id AND u.n > 0");
}

Test(plain_reach, deletes_what_its_functions_wrote_after_the_copy) {
    for (const char **write =
             WORDS("UPDATE orders SET cents = 1 WHERE id = $1", "INSERT INTO orders VALUES ($1 + 100, 1, 1)");
         *write; write++) {
        plain_create_shop(20);
        db_exec(formatted("CREATE OR REPLACE FUNCTION mark(int) RETURNS void LANGUAGE sql AS '%s'", *write));
        plain_compare(
            "INSERT INTO archive SELECT * FROM orders ORDER BY cents; SELECT mark(id) FROM users; DELETE FROM orders WHERE cents = 1");
        plain_create_shop(20);
        plain_compare(
            "INSERT INTO archive SELECT * FROM orders ORDER BY cents; UPDATE users SET name = mark(id)::text; DELETE FROM orders WHERE cents = 1");
    }
}

Test(plain_reach, does_not_see_what_its_functions_write) {
    plain_create_shop(20);
    db_exec(
        "CREATE FUNCTION keep(int) RETURNS int LANGUAGE sql AS 'INSERT INTO archive (id) VALUES ($1 + 7) RETURNING id';"
        "CREATE FUNCTION twin(int) RETURNS void LANGUAGE sql AS 'INSERT INTO public.users (id) VALUES ($1 + 100)';"
        "CREATE FUNCTION reset(int) RETURNS void LANGUAGE sql AS 'UPDATE users SET n = 0 WHERE id = $1'");
    plain_compare("UPDATE users SET n = keep(id) WHERE NOT EXISTS (SELECT FROM archive WHERE id = users.id)");
    assert_contains(plain_refusal("SELECT twin(id) FROM users"), "@snapshot");
    plain_compare("SELECT reset(id) FROM users WHERE n > 0");
}

Test(plain_reach, refuses_where_earlier_batches_would_change_its_rows) {
    db_exec(
        "CREATE TABLE users (id int PRIMARY KEY, pinned int, place int UNIQUE DEFERRABLE, name text UNIQUE); CREATE TABLE old (LIKE users);"
        "CREATE TABLE posts (id int PRIMARY KEY, author int REFERENCES users ON DELETE CASCADE, place int);"
        "INSERT INTO users SELECT i, nullif(i - 1, 0), i, i FROM generate_series(1, 20) i; INSERT INTO posts SELECT id, id, 21 - id FROM users;"
        "ALTER TABLE users ADD FOREIGN KEY (pinned) REFERENCES posts ON DELETE SET NULL");
    static const char *const refusals[][2] = {
        {"UPDATE users SET (place) = (SELECT 21 - author FROM posts WHERE id = users.id)", "deferrable"},
        {"INSERT INTO users SELECT id, id, place FROM posts ON CONFLICT (id) DO UPDATE SET place = excluded.place",
         "deferrable"},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++)
        assert_contains(plain_refusal(refusals[i][0]), refusals[i][1]);
    plain_compare("-- @undo\nUPDATE users SET name = name || '!'");
    plain_compare("WITH gone AS (DELETE FROM users WHERE id < 9 RETURNING *) INSERT INTO old TABLE gone");
    plain_compare("INSERT INTO old SELECT * FROM users WHERE id < 12; DELETE FROM users WHERE id < 12");
    db_exec("CREATE FUNCTION close_gap() RETURNS trigger LANGUAGE plpgsql AS"
            " 'BEGIN UPDATE posts SET place = place - 1 WHERE place > OLD.place; RETURN NULL; END';"
            "CREATE TRIGGER close_gap AFTER DELETE ON posts FOR EACH ROW EXECUTE FUNCTION close_gap()");
    assert_contains(plain_refusal("DELETE FROM posts WHERE id % 2 = 0"), "sets it in others");
}

// One DELETE deletes all replies of its users before it clears any pointer at those replies.
Test(plain_reach, refuses_a_column_that_one_foreign_key_clears_and_another_deletes_by) {
    plain_create_shop(20);
    db_exec(
        "TRUNCATE orders; CREATE TABLE replies (id int PRIMARY KEY, about int REFERENCES users ON DELETE CASCADE,"
        " earlier int REFERENCES replies ON DELETE SET NULL);"
        "INSERT INTO replies SELECT id, 21 - id, 21 - id FROM users");
    plain_compare("DELETE FROM users WHERE id IN (1, 20)");
    db_exec("ALTER TABLE replies ADD FOREIGN KEY (about) REFERENCES replies ON DELETE SET NULL");
    assert_contains(plain_refusal("DELETE FROM users"), "clears \"about\" of replies");
}

Test(plain_reach, groups_by_an_expression_with_an_argument) {
    plain_create_shop(20);
    assert_exit(
        enqueue(
            "-c",
            "-- @arg k int = 10\nINSERT INTO totals (id, n) SELECT id / :k, count(*) FROM users GROUP BY id / :k",
            "--inline"),
        0);
    assert_db("SELECT id, n FROM totals ORDER BY id", "0|9\n1|10\n2|1");
}
