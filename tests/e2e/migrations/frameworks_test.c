// The applications in examples/, with their real frameworks.
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(frameworks);

struct example {
    const char *name;
    const char *script; // where it keeps what `backfillctl schema` prints
    const char *migrate;
};

// Debian's modules are for Debian's Python.
static const struct example rails = {"rails", "db/backfill.sql", "ruby migrate.rb"};
static const struct example django = {"django", "blog/backfill.sql",
                                      "/usr/bin/python3 manage.py migrate blog"};
static const struct example node = {"node", "backfill.sql",
                                    "NODE_PATH=$NODE_PATH:/usr/share/nodejs node migrate.js"};

static void copy(const struct example *example) {
    assert_exit(child_run("cp", "-r", formatted(SOURCE_FOLDER "/examples/%s", example->name), test_folder()),
                0);
    write_file(formatted("%s/%s/%s", test_folder(), example->name, example->script),
               backfillctl("schema").out);
}

static struct outcome run_in(const struct example *example, const char *url, const char *command) {
    return child_run("sh", "-c", formatted("cd %s && DATABASE_URL=%s %s", example->name, url, command));
}

static struct outcome migrate(const struct example *example, const char *url, const char *last) {
    return run_in(example, url, formatted("%s %s", example->migrate, last));
}

static void add_posts(const char *url, int count) {
    value_at(url, formatted("INSERT INTO users SELECT g, g %% 7 FROM generate_series(1, 20) g;"
                            "INSERT INTO posts SELECT g, 1 + g %% 20 FROM generate_series(1, %d) g",
                            count));
}

static void assert_migrated(const char *url, const char *posts) {
    assert_text(
        value_at(url,
                 "SELECT count(*) FROM posts JOIN users ON users.id = user_id AND org_id = organization_id"),
        posts);
    assert_text(value_at(url, "SELECT state, rows_changed FROM backfill.status"),
                formatted("succeeded|%s", posts));
    assert_text(value_at(url, "SELECT count(*) FROM pg_constraint WHERE conname = 'organization_set'"), "1");
}

static void try_on_each_kind_of_database(const struct example *example) {
    copy(example);
    const char *empty = postgres_create_database(fixture.postgres, "empty");
    assert_exit(migrate(example, empty, ""), 0);
    assert_migrated(empty, "0");

    const char *laptop = postgres_create_database(fixture.postgres, "laptop");
    assert_exit(migrate(example, laptop, "0001"), 0);
    add_posts(laptop, 50);
    assert_exit(migrate(example, laptop, ""), 0);
    assert_migrated(laptop, "50");

    const char *large = fixture.postgres->url;
    assert_exit(migrate(example, large, "0001"), 0);
    add_posts(large, 12000);
    assert_refused(migrate(example, large, ""), 1, "fill_organization has not succeeded");
    assert_db("SELECT count(organization_id) FROM posts", "0");
    start_worker();
    assert_exit(backfillctl("wait", "fill_organization", "--timeout=1min"), 0);
    assert_exit(migrate(example, large, ""), 0);
    assert_migrated(large, "12000");
}

Test(frameworks, rails) {
    try_on_each_kind_of_database(&rails);
}

Test(frameworks, django) {
    try_on_each_kind_of_database(&django);
}

Test(frameworks, node) {
    try_on_each_kind_of_database(&node);
}

Test(frameworks, djangos_test_runner_changes_only_its_own_database) {
    copy(&django);
    const char *development = postgres_create_database(fixture.postgres, "development");
    assert_exit(migrate(&django, development, "0001"), 0);
    add_posts(development, 50);
    struct outcome tests = run_in(&django, development, "/usr/bin/python3 manage.py test");
    assert_exit(tests, 0);
    assert_contains(tests.err, "Ran 1 test");
    assert_text(value_at(development, "SELECT to_regnamespace('backfill'), * FROM posts WHERE id = 1"),
                "|1|2");
}

// Each block of code on the page stands in the file that the link before it names.
Test(frameworks, the_manual_quotes_the_examples) {
    char *page = scope_copy(&test_scope, read_file(SOURCE_FOLDER "/docs/migrations.md"));
    size_t quotes = 0;
    for (char *link; (link = strstr(page, "](../examples/")); quotes++) {
        link += strlen("](..");
        const char *file = read_file(formatted(SOURCE_FOLDER "%.*s", (int)strcspn(link, ")"), link));
        char *block = strchr(strstr(link, "```"), '\n') + 1;
        page = strstr(block, "```");
        *page++ = '\0';
        assert_contains(file, block);
    }
    cr_assert_eq(quotes, 4);
}
