// The README and the guides, followed block by block.
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdio.h>
#include <stdlib.h>

SUITE_WITH_SERVERS(guides);

// An SQL block is saved under the last `jobs/NAME.sql` that the text before it names.
static void save_block(const char *prose, const char *sql) {
    const char *name = NULL;
    for (const char *at = prose; (at = strstr(at, "`jobs/")); at++)
        name = at + strlen("`jobs/");
    cr_assert_not_null(name, "no file is named for:\n%s", sql);
    write_file(formatted("%s/%.*s", fixture.jobs_folder, (int)strcspn(name, "`"), name), sql);
}

static const char preamble[] = "PATH='" PROGRAM_FOLDER ":" POSTGRES_FOLDER "':$PATH\n"
                               "redis-cli() { command redis-cli -u \"$REDIS_URL\" \"$@\"; }\n";

static const char *run_block(const char *block) {
    struct outcome outcome = child_run("bash", "-ec", formatted("%s%s", preamble, block));
    cr_assert_eq(outcome.code, 0, "%s%s%s", block, outcome.out, outcome.err);
    return outcome.out;
}

// Gives all that its commands printed. The project's own scripts are left to .ci/run.
static const char *follow_guide(const char *path) {
    struct text printed = {.scope = &test_scope};
    char *prose = scope_copy(&test_scope, read_file(path));
    for (char *fence; (fence = strstr(prose, "\n```"));) {
        char *block = strchr(fence + 1, '\n') + 1;
        char *end = strstr(block, "```\n");
        *fence = *end = '\0';
        if (text_starts_with(fence + 1, "```sql\n")) {
            save_block(prose, block);
        } else if (!text_starts_with(block, "scripts/")) {
            text_add(&printed, run_block(block));
        }
        prose = end + strlen("```");
    }
    return text_string(&printed);
}

Test(guides, readme) {
    load_posts(2000);
    start_worker();
    assert_contains(follow_guide(SOURCE_FOLDER "/README.md"), "title 1 -> TITLE 1");
    assert_text(read_file(formatted("%s/backfill_org_id.sql", fixture.jobs_folder)),
                read_file(SOURCE_FOLDER "/jobs/backfill_org_id.sql"));
    assert_posts_filled();
}

Test(guides, operating) {
    load_posts(40000);
    start_worker();
    assert_contains(follow_guide(SOURCE_FOLDER "/docs/operating.md"), "rows_changed\n");
    assert_exit(backfillctl("set", "backfill_org_id", "max-rate=none"), 0);
    await_state("backfill_org_id", "succeeded");
    assert_posts_filled();
}

Test(guides, rehearsing) {
    db_exec(read_file(SOURCE_FOLDER "/demo/shop.sql"));
    const char *printed = follow_guide(SOURCE_FOLDER "/docs/rehearsing.md");
    assert_contains(printed, "2 assertions passed");
    assert_contains(printed, "points: 0 -> 50");
    assert_contains(printed, "@verify finds no wrong row");
    assert_db("SELECT state, has_undo, (SELECT max(points) FROM customers) FROM backfill.runs", "undone|f|0");
}

Test(guides, built_in_jobs) {
    db_exec(read_file(SOURCE_FOLDER "/demo/shop.sql"));
    follow_guide(SOURCE_FOLDER "/docs/built-in-jobs.md");
    start_worker();
    await_db("SELECT count(*) FROM backfill.runs WHERE state = 'succeeded'", "7");
    assert_db("SELECT count(*), bool_and(new_id = id) FROM orders", "572|t");
}

// The installed pkg-config file is tried by scripts/check-package.
Test(guides, c_jobs) {
    load_posts(100);
    write_file(formatted("%s/slugify_titles.c", test_folder()),
               read_file(SOURCE_FOLDER "/jobs/examples/slugify_titles.c"));
    write_file(formatted("%s/pgbackfill.pc", test_folder()),
               "Name: pgbackfill\nDescription:\nVersion: 0\nRequires: libpq\nCflags: -I" SOURCE_FOLDER
               "/include\n");
    setenv("PKG_CONFIG_PATH", test_folder(), 1);
    start_worker();
    follow_guide(SOURCE_FOLDER "/docs/c-jobs.md");
    assert_db("SELECT bool_and(slug = 'title-' || id) FROM posts", "t");
}

Test(guides, shards_and_queues) {
    const char *shop = read_file(SOURCE_FOLDER "/demo/shop.sql");
    db_exec(shop);
    for (const char **shard = WORDS("EU", "US"); *shard; shard++) {
        const char *url = postgres_create_database(fixture.postgres, *shard);
        value_at(url, shop);
        setenv(formatted("%s_URL", *shard), url, 1);
    }
    assert_contains(follow_guide(SOURCE_FOLDER "/docs/shards-and-queues.md"), "(all)");
    assert_text(value_at(getenv("EU_URL"), "SELECT DISTINCT points FROM customers"), "5");
    assert_text(value_at(getenv("US_URL"), "SELECT DISTINCT points FROM customers"), "5");
    assert_db("SELECT DISTINCT points FROM customers", "15");
}

static const char *follow_zero_downtime(int events) {
    cr_assert_eq(remove(formatted("%s/backfill_org_id.sql", fixture.jobs_folder)), 0);
    db_exec(formatted("CREATE TABLE events (id serial PRIMARY KEY, copy int);"
                      "INSERT INTO events (copy) SELECT generate_series(1, %d)",
                      events));
    const char *printed = follow_guide(SOURCE_FOLDER "/docs/zero-downtime.md");
    assert_db("SELECT attnotnull, indisvalid FROM pg_attribute JOIN pg_index ON indrelid = attrelid"
              " AND attnum = indkey[0] WHERE attname = 'author_name'",
              "t|t");
    assert_db("SELECT count(*) FROM events WHERE id = copy", formatted("%d", events));
    assert_db("SELECT setval('events_id_seq', 3e9::bigint); INSERT INTO events DEFAULT VALUES RETURNING id",
              "3000000001");
    assert_db(
        "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = 'events'::regclass AND contype <> 'n'",
        "PRIMARY KEY (id)");

    // A deploy script goes on running these after the last step.
    assert_exit(enqueue("--all"), 0);
    assert_exit(backfillctl("check", "fill_author_name", "--verify"), 0);
    assert_db("SELECT job, state FROM backfill.runs ORDER BY number",
              "fill_author_name|succeeded\nwiden_events_id|succeeded");
    return printed;
}

Test(guides, zero_downtime_with_workers) {
    load_posts(2000);
    start_worker();
    assert_contains(follow_zero_downtime(12000), "author_name: NULL -> user ");
    assert_db("SELECT count(*) FROM posts JOIN users ON users.id = user_id WHERE author_name = name", "2000");
}

Test(guides, zero_downtime_on_an_empty_database) {
    load_posts(0);
    db_exec("TRUNCATE users");
    follow_zero_downtime(0);
}

// The commands and grants that frameworks_test.c does not reach.
Test(guides, migrations) {
    load_posts(10);
    db_exec("CREATE ROLE backfill LOGIN; CREATE SCHEMA backfill AUTHORIZATION backfill; CREATE ROLE app;"
            "GRANT ALL ON posts, users TO app, backfill");
    make_folder("db");
    write_job("fill_organization", "UPDATE posts SET organization_id = 1");
    char *page = scope_copy(&test_scope, read_file(SOURCE_FOLDER "/docs/migrations.md"));
    for (char *fence; (fence = strstr(page, "\n```"));) {
        char *block = strchr(fence + 1, '\n') + 1;
        page = strstr(block, "```\n");
        *page++ = '\0';
        if (text_starts_with(fence, "\n```sh"))
            run_block(block);
        if (text_starts_with(fence, "\n```sql"))
            db_exec(block);
        db_exec(read_file(formatted("%s/db/backfill.sql", test_folder())));
    }
    db_exec("CREATE TABLE tags (name text); GRANT ALL ON tags TO app;"
            "SET ROLE app; SELECT backfill.enqueue('tags', 'UPDATE tags SET name = lower(name)')");
    assert_db("SELECT job, state FROM backfill.status ORDER BY job",
              "backfill_org_id|queued\nfill_organization|accepted\ntags|succeeded");
    assert_exit(backfillctl("cancel", "backfill_org_id", "--database-url",
                            postgres_url(fixture.postgres->port, "backfill", "postgres")),
                0);
}
