// Duplicates are merged while the application gives them new posts.
#include "support/fixture.h"
#include "support/held_job.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(late_children);

#define BY_COLUMN                                                                                            \
    "UPDATE posts SET person = same_as FROM people p WHERE p.id = person AND same_as IS NOT NULL;"
#define DELETE_MERGED "DELETE FROM people WHERE same_as IS NOT NULL"
#define DELETE_DUPLICATES "DELETE FROM people WHERE id NOT IN (SELECT min(id) FROM people GROUP BY email)"
#define LATE_POSTS "INSERT INTO posts VALUES (100, 29), (101, 29), (102, 20), (103, 3)"

// People 11 to 30 are duplicates of the first ten.
static void create_people(const char *action) {
    db_exec(formatted(
        "SET client_min_messages = warning; DROP TABLE IF EXISTS people, posts, merges;"
        "CREATE TABLE people (id int PRIMARY KEY, email text, name text, same_as int);"
        "CREATE TABLE posts (id int PRIMARY KEY, person int REFERENCES people ON DELETE %s, moves int DEFAULT 0);"
        "CREATE INDEX ON posts (person); CREATE TABLE merges (old int PRIMARY KEY, new int);"
        "INSERT INTO people SELECT i, i %% 10, i, CASE WHEN i > 10 THEN (i - 1) %% 10 + 1 END FROM generate_series(1, 30) i;"
        "INSERT INTO merges SELECT id, same_as FROM people WHERE id > 10;"
        "INSERT INTO posts SELECT i, i %% 30 + 1 FROM generate_series(1, 60) i; ANALYZE",
        action));
}

Test(late_children, are_moved_before_their_parents_go) {
    static const char *const actions[] = {"CASCADE", "NO ACTION", "SET NULL", "RESTRICT"};
    static const char *const jobs[] = {
        BY_COLUMN DELETE_MERGED,
        "UPDATE posts SET person = new, moves = moves + 1 FROM merges WHERE old = person;"
        "DELETE FROM people WHERE id IN (SELECT old FROM merges)",
        "WITH d AS (SELECT id, min(id) OVER (PARTITION BY email) AS kept FROM public.people)"
        " UPDATE posts SET person = kept FROM d WHERE d.id = person AND d.id <> kept;" DELETE_DUPLICATES,
        // The result depends on duplicates that are gone by then.
        "UPDATE posts SET person = kept, moves = others FROM (SELECT id, min(id) OVER w AS kept, count(*) OVER w AS others"
        " FROM people WINDOW w AS (PARTITION BY email)) d WHERE d.id = person AND d.id <> kept;" DELETE_DUPLICATES};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        create_people(actions[i]);
        held_job_assert_write_comes_first(WORDS("DELETE ON people"), formatted(UNLOCKABLE "%s", jobs[i]),
                                          LATE_POSTS);
    }
}

Test(late_children, keep_their_parents_where_the_update_cannot_be_repeated) {
    static const char *const jobs[] = {
        "UPDATE posts SET moves = 1; SET work_mem = 64; RESET work_mem; UPDATE merges SET new = 0;" BY_COLUMN
            DELETE_MERGED,
        BY_COLUMN
        "UPDATE people SET name = (SELECT count(*) FROM posts WHERE person = people.id);" DELETE_MERGED,
        "UPDATE posts SET person = new FROM merges WHERE old = person; DELETE FROM merges;" DELETE_MERGED,
        "UPDATE posts SET person = kept, moves = last::int FROM (SELECT id, min(id) OVER w AS kept, min(name) OVER w AS last"
        " FROM people WINDOW w AS (PARTITION BY email)) d WHERE d.id = person AND d.id <> kept;" DELETE_DUPLICATES};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        create_people("CASCADE");
        struct child *run = held_job_start(WORDS("DELETE ON people"), formatted(UNLOCKABLE "%s", jobs[i]));
        db_exec(LATE_POSTS);
        held_job_release(run, "partial");
        assert_db("SELECT person FROM posts WHERE id >= 100 ORDER BY id", "29\n29\n20\n3");
    }
}

Test(late_children, a_child_that_was_there_all_along_fails_the_delete) {
    create_people("NO ACTION");
    write_job("job",
              "UPDATE posts SET person = new FROM merges WHERE old = person AND old < 30;" DELETE_MERGED);
    assert_exit(enqueue("job", "--inline"), 1);
    assert_contains(status_field("job", "error"), "violates foreign key");
}

#define MOVE_TO_FIRST(table)                                                                                 \
    "UPDATE " table                                                                                          \
    " SET person = kept FROM (SELECT id, min(id) OVER (PARTITION BY email) AS kept FROM people) d WHERE d.id = person AND kept <> d.id;"

Test(late_children, of_two_tables_are_moved_in_a_file_that_adds_a_unique_key) {
    create_people("NO ACTION");
    db_exec(
        "CREATE TABLE notes (id serial PRIMARY KEY, person int REFERENCES people ON DELETE CASCADE); CREATE INDEX ON notes (person);"
        "INSERT INTO notes (person) SELECT id FROM people");
    struct child *run = held_job_start(
        WORDS("UPDATE ON posts"),
        UNLOCKABLE MOVE_TO_FIRST("posts") MOVE_TO_FIRST(
            "notes") "DELETE FROM people a USING people b WHERE a.email = b.email AND a.id > b.id; ALTER TABLE people ADD UNIQUE (email)");
    db_exec(LATE_POSTS "; INSERT INTO notes (person) VALUES (29), (15)");
    held_job_release(run, "succeeded");
    assert_db("SELECT (SELECT count(*) FROM posts), count(*), max(person) FROM notes", "64|32|10");
}
