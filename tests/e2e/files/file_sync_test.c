// What a file fills is kept in step while old code writes. The end must be that of psql running the file
// last.
#include "support/fixture.h"
#include "support/migration_case.h"

SUITE_WITH_SERVERS(file_sync);

#define BLOG                                                                                                                             \
    "CREATE TABLE orgs (id int PRIMARY KEY, plan text);"                                                                                 \
    "CREATE TABLE users (id int PRIMARY KEY, org_id int REFERENCES orgs, name text);"                                                    \
    "CREATE TABLE posts (id int PRIMARY KEY, user_id int NOT NULL REFERENCES users ON DELETE CASCADE, title text, stamp int DEFAULT 0);" \
    "INSERT INTO orgs SELECT g, 'plan ' || g FROM generate_series(1, 4) g;"                                                              \
    "INSERT INTO users SELECT g, 1 + g % 4, 'u' || g FROM generate_series(1, 10) g;"                                                     \
    "INSERT INTO posts SELECT g, 1 + g % 10, 'Post ' || g FROM generate_series(1, 100) g;"
#define ADD_ORG                                                                                              \
    "ALTER TABLE posts ADD org_id int; UPDATE posts p SET org_id = u.org_id FROM users u WHERE u.id = p.user_id;"
#define REQUIRE_ORG "ALTER TABLE posts ALTER org_id SET NOT NULL;"
#define FIRST                                                                                                      \
    "UPDATE users SET org_id = 1 WHERE id = 2; UPDATE posts SET user_id = 5, title = 'Moved' WHERE id IN (3, 93);" \
    "INSERT INTO posts VALUES (0, 2, 'Low'), (200, 3, NULL); DELETE FROM posts WHERE id IN (4, 94); UPDATE orgs SET plan = 'free' WHERE id = 1"
#define SECOND                                                                                                              \
    "INSERT INTO users VALUES (11, 2, 'late'); INSERT INTO posts VALUES (201, 11, 'Late'); DELETE FROM users WHERE id = 6;" \
    "UPDATE posts SET id = 300, title = NULL WHERE id = 7; UPDATE orgs SET plan = NULL WHERE id = 2"

Test(file_sync, follows_a_joined_table_up_to_a_required_indexed_column) {
    assert_migrates(BLOG,
                    "ALTER TABLE posts ADD org_id int REFERENCES orgs; CREATE INDEX ON posts (org_id);"
                    "UPDATE posts p SET org_id = u.org_id FROM users u WHERE u.id = p.user_id;" REQUIRE_ORG,
                    FIRST, SECOND);
}

Test(file_sync, follows_two_joins_and_a_chain_of_statements) {
    assert_migrates(
        BLOG,
        "ALTER TABLE posts ADD plan text, ADD name text, ADD free boolean NOT NULL DEFAULT false;"
        "UPDATE posts SET (plan, name) = (SELECT plan, name FROM users u JOIN orgs o ON o.id = org_id WHERE u.id = user_id);"
        "UPDATE posts SET free = true, name = name || '!' WHERE plan = 'free' AND title IS NOT NULL; ALTER TABLE orgs DROP plan",
        FIRST, SECOND);
}

Test(file_sync, follows_an_aggregate_and_a_join_on_an_expression) {
    assert_migrates(
        BLOG "INSERT INTO users SELECT g, 1, 'x' FROM generate_series(20, 80) g",
        "ALTER TABLE users ADD posts int NOT NULL DEFAULT 0, ADD plans int;"
        "UPDATE users SET plans = (SELECT count(*) FROM orgs WHERE length(plan) > length(name) + 3);"
        "UPDATE users SET posts = n FROM (SELECT user_id, count(*) AS n FROM posts GROUP BY 1) c WHERE user_id = id;"
        "ALTER TABLE users ALTER plans SET NOT NULL",
        FIRST, "TRUNCATE posts; INSERT INTO posts VALUES (1, 1)");
}

Test(file_sync, keeps_a_copy_whose_source_is_dropped) {
    assert_migrates(
        BLOG,
        "CREATE TABLE titles (post_id int PRIMARY KEY REFERENCES posts, title text NOT NULL, author text, kind text);"
        "INSERT INTO titles SELECT p.id, title, name, 'plain' FROM posts p JOIN users u ON u.id = user_id WHERE title IS NOT NULL;"
        "ALTER TABLE posts DROP title",
        FIRST "; UPDATE users SET name = 'new' WHERE id = 8", SECOND);
}

Test(file_sync, keeps_a_lookup_table_and_the_column_that_refers_to_it) {
    assert_migrates(
        BLOG,
        "CREATE TABLE titles (id text PRIMARY KEY, title text UNIQUE); INSERT INTO titles SELECT DISTINCT md5(title), title FROM posts WHERE title IS NOT NULL;"
        "ALTER TABLE posts ADD title_id text REFERENCES titles ON DELETE CASCADE; UPDATE posts p SET title_id = t.id FROM titles t WHERE t.title = p.title;"
        "ALTER TABLE posts DROP title",
        FIRST, SECOND "; UPDATE posts SET title = 'Other' WHERE id = 8");
}

Test(file_sync, does_not_take_a_move_between_partitions_for_a_value_of_the_application) {
    assert_migrates(
        "CREATE TABLE events (id int, day int, PRIMARY KEY (id, day)) PARTITION BY RANGE (day);"
        "CREATE TABLE old PARTITION OF events FOR VALUES FROM (0) TO (50); CREATE TABLE new PARTITION OF events DEFAULT;"
        "INSERT INTO events SELECT g, g FROM generate_series(1, 100) g",
        "ALTER TABLE events ADD week int; UPDATE events SET week = day / 7; ALTER TABLE events ALTER week SET NOT NULL, ADD UNIQUE (week, id, day)",
        "UPDATE events SET day = 70 WHERE id = 2", "UPDATE events SET day = 1 WHERE id = 99");
}

Test(file_sync, keeps_what_the_application_writes_itself) {
    migration_set_up(BLOG);
    migration_start_and_pause(ADD_ORG REQUIRE_ORG);
    db_exec(
        "UPDATE posts SET org_id = 77 WHERE id IN (1, 99); INSERT INTO posts (id, user_id, org_id) VALUES (200, 1, 78), (201, 1, 2)");
    assert_exit(backfillctl("resume", "file"), 0);
    migration_await_waiting();
    db_exec("UPDATE users SET org_id = 4");
    assert_exit(backfillctl("complete", "file", "--wait"), 0);
    assert_db("SELECT string_agg(id || '=' || org_id, ' ' ORDER BY id) FROM posts WHERE org_id <> 4",
              "1=77 99=77 200=78");
}

Test(file_sync, does_not_cascade_by_a_value_that_lags) {
    const char *file =
        ADD_ORG REQUIRE_ORG "ALTER TABLE posts ADD FOREIGN KEY (org_id) REFERENCES orgs ON DELETE CASCADE";
    assert_migrates(BLOG, formatted("%s; ALTER TABLE posts RENAME stamp TO mark", file), FIRST,
                    "UPDATE users SET org_id = 1 WHERE org_id = 3; DELETE FROM orgs WHERE id = 3");
}

Test(file_sync, never_fails_a_write_while_it_waits_and_names_the_row_that_cannot_be_required) {
    migration_set_up(BLOG);
    migration_start_and_pause(ADD_ORG REQUIRE_ORG);
    assert_exit(backfillctl("resume", "file"), 0);
    migration_await_waiting();
    migration_write("INSERT INTO users VALUES (11, NULL); INSERT INTO posts VALUES (555, 11)");
    assert_exit(backfillctl("complete", "file", "--wait"), 1);
    assert_contains(status_field("file", "error"), "id = 555");
    migration_write(
        "UPDATE posts SET title = 'still writable' WHERE id = 555; UPDATE users SET org_id = 1 WHERE id = 11");
    assert_exit(backfillctl("retry", "file", "--wait"), 0);
    assert_like_psql(ADD_ORG REQUIRE_ORG);
}

Test(file_sync, cleans_up_rows_that_are_written_meanwhile) {
    assert_migrates(
        BLOG "UPDATE posts SET title = NULL WHERE id % 2 = 0",
        "UPDATE posts SET title = 'none' WHERE title IS NULL; UPDATE users SET name = upper(trim(name));"
        "ALTER TABLE posts ALTER title SET NOT NULL; ALTER TABLE users ADD CHECK (name = upper(name))",
        FIRST "; UPDATE posts SET title = NULL WHERE id = 2", NULL);
}

Test(file_sync, removes_duplicates_again_that_come_before_the_index) {
    assert_migrates(
        BLOG,
        "DELETE FROM posts a USING posts b WHERE a.user_id = b.user_id AND a.id > b.id; ALTER TABLE posts ADD UNIQUE (user_id)",
        "INSERT INTO users VALUES (11); INSERT INTO posts VALUES (200, 11), (201, 11)", NULL);
}

Test(file_sync, fails_with_the_key_where_a_repeat_is_not_safe) {
    migration_set_up(BLOG);
    migration_start_and_pause(
        "UPDATE posts SET stamp = stamp + 10; ALTER TABLE posts ADD CHECK (stamp >= 10)");
    db_exec("INSERT INTO posts VALUES (200, 1)");
    assert_exit(backfillctl("resume", "file"), 0);
    assert_exit(backfillctl("wait", "file"), 1);
    assert_contains(status_field("file", "error"), "id = 200");
    db_exec("UPDATE posts SET stamp = 10 WHERE id = 200");
    assert_exit(backfillctl("retry", "file", "--wait"), 0);
    assert_db("SELECT DISTINCT stamp FROM posts", "10");
}

Test(file_sync, asks_the_same_of_a_job_with_no_ddl) {
    assert_migrates(
        BLOG
        "ALTER TABLE posts ADD org_id int; UPDATE posts SET org_id = 9 WHERE id IN (1, 91); CREATE TABLE names (id int PRIMARY KEY, name text)",
        "-- @sync\nUPDATE posts p SET org_id = u.org_id FROM users u WHERE u.id = p.user_id AND p.org_id IS NULL;"
        "INSERT INTO names SELECT id, name FROM users",
        FIRST, SECOND);
}

Test(file_sync, mutes_a_trigger_for_its_own_rows_alone) {
    assert_migrates(
        BLOG
        "CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.stamp = NEW.stamp + 1; RETURN NEW; END';"
        "CREATE TRIGGER stamp BEFORE UPDATE ON posts FOR EACH ROW WHEN (OLD.id > 0) EXECUTE FUNCTION stamp(); COMMENT ON TRIGGER stamp ON posts IS 'Counts.'",
        "ALTER TABLE posts DISABLE TRIGGER USER;" ADD_ORG
        "ALTER TABLE posts ENABLE TRIGGER USER;" REQUIRE_ORG,
        FIRST, SECOND);
    assert_db("SELECT string_agg(id::text, ' ' ORDER BY id) FROM posts WHERE stamp > 0", "3 93 300");
}

Test(file_sync, does_not_complete_once_its_triggers_have_been_off) {
    migration_set_up(BLOG);
    migration_start_and_pause("-- @attempts 1\n" ADD_ORG);
    db_exec(
        "ALTER TABLE users DISABLE TRIGGER USER; UPDATE users SET org_id = 1; ALTER TABLE users ENABLE TRIGGER USER");
    assert_exit(backfillctl("resume", "file"), 0);
    assert_exit(backfillctl("wait", "file"), 1);
    assert_contains(status_field("file", "error"), "has been disabled");
}

Test(file_sync, takes_its_value_back_from_a_column_that_was_there_before) {
    assert_migrates(
        BLOG "ALTER TABLE posts ADD pinned boolean; UPDATE posts SET pinned = id % 2 = 1, stamp = id % 3",
        "UPDATE posts SET stamp = 9 WHERE pinned; ALTER TABLE posts DROP pinned",
        "UPDATE posts SET pinned = NOT pinned WHERE id IN (1, 2, 3, 97, 98); UPDATE posts SET stamp = 5 WHERE id IN (5, 6, 95)",
        "UPDATE posts SET pinned = false WHERE id IN (5, 7, 95, 98); INSERT INTO posts VALUES (200, 1, '', 4, true), (201, 1, '', 4, false)");
}

Test(file_sync, refuses_what_would_come_out_otherwise_for_rows_that_are_written_meanwhile) {
    migration_set_up(
        BLOG
        "CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.stamp = 1; RETURN NEW; END';"
        "CREATE TRIGGER stamp BEFORE UPDATE ON posts FOR EACH ROW EXECUTE FUNCTION stamp()");
    assert_file_refused(
        "ALTER TABLE posts ADD since int; UPDATE posts SET since = stamp WHERE title > ''; ALTER TABLE posts DROP title",
        "a trigger changes a column that it reads");
    assert_file_refused("UPDATE users SET name = name || '!'; ALTER TABLE users RENAME name TO shout",
                        "another name or type");
    assert_file_refused(
        "CREATE TABLE names (id int, name text); INSERT INTO names SELECT id, name FROM users; UPDATE names SET name = '' WHERE id = 1",
        "goes by its rows");
    assert_file_refused(
        "ALTER TABLE users RENAME name TO login; CREATE FUNCTION low() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.login = lower(NEW.login); RETURN NEW; END';"
        "CREATE TRIGGER low BEFORE UPDATE ON users FOR EACH ROW EXECUTE FUNCTION low(); UPDATE users SET org_id = 1",
        "names login");
}

Test(file_sync, lets_old_code_insert_by_a_new_default_swap_unique_values_and_cascade) {
    assert_migrates(
        BLOG
        "ALTER TABLE users DROP CONSTRAINT users_org_id_fkey, ADD FOREIGN KEY (org_id) REFERENCES orgs ON DELETE CASCADE",
        "ALTER TABLE posts ADD slug text UNIQUE; UPDATE posts SET slug = lower(title);" ADD_ORG REQUIRE_ORG
        "ALTER TABLE posts ADD FOREIGN KEY (org_id) REFERENCES orgs;"
        "ALTER TABLE users ALTER name SET DEFAULT 'anon'; UPDATE users SET name = 'anon' WHERE name IS NULL; ALTER TABLE users ALTER name SET NOT NULL",
        "SELECT",
        "INSERT INTO users VALUES (11, 1); UPDATE posts SET title = 'Post ' || 14 - id WHERE id IN (5, 9); DELETE FROM orgs WHERE id = 3");
}

Test(file_sync, does_not_repeat_a_clean_up_whose_input_is_saved_only_once) {
    migration_set_up(BLOG);
    migration_start_and_pause(
        "-- @complete manual\nALTER TABLE posts ADD saved text; UPDATE posts SET saved = title; UPDATE posts SET title = lower(title)");
    assert_exit(backfillctl("resume", "file"), 0);
    migration_await_waiting();
    db_exec("INSERT INTO posts VALUES (200, 1, 'LATE')");
    assert_exit(backfillctl("complete", "file", "--wait"), 0);
    assert_db("SELECT coalesce(saved, title) FROM posts WHERE id IN (1, 200) ORDER BY id", "Post 1\nLATE");
}

Test(file_sync, works_off_a_large_change_and_keeps_no_log_while_it_waits) {
    migration_set_up(BLOG);
    migration_start_and_pause(ADD_ORG REQUIRE_ORG);
    assert_exit(backfillctl("resume", "file"), 0);
    migration_await_waiting();
    db_exec(
        "INSERT INTO posts (id, user_id, org_id) SELECT g, 1, nullif(2 * (g % 2), 0) FROM generate_series(200, 3000) g");
    const char *logged = db_value(
        "SELECT 'SELECT ' || string_agg(format('(SELECT count(*) FROM %s)', oid::regclass), ' + ') FROM pg_class WHERE relkind = 'r' AND relname ~ '^log_'");
    await_db(logged, "0");
    assert_db("SELECT count(*) FROM posts WHERE user_id = 1 AND org_id IS DISTINCT FROM 2", "0");
    migration_await_waiting();
}
