// The README and the guides, followed block by block.
#include "support/files.h"
#include "support/fixture.h"
#include "support/port.h"
#include "support/programs.h"

#include <regex.h>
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
                               "redis-cli() { command redis-cli -u \"$REDIS_URL\" \"$@\"; }\n"
                               "exec 2>&1\n";

// A block that is meant to fail ends in a comment such as "# exits 1".
static const char *run_block(const char *block) {
    const char *failure = strstr(block, "  # exits ");
    struct outcome outcome = child_run("bash", "-ec", formatted("%s%s", preamble, block));
    cr_assert_eq(outcome.code, failure ? failure[strlen("  # exits ")] - '0' : 0, "%s%s", block, outcome.out);
    return outcome.out;
}

static char *without_spaces(const char *text) {
    char *copy = scope_copy(&test_scope, text);
    char *end = copy;
    for (; *text; text++)
        if (*text != ' ' && *text != '\n')
            *end++ = *text;
    *end = '\0';
    return copy;
}

// A guide leaves out lines, and cuts text at "…". Ids of runs and durations differ each time.
static bool prints_as_shown(const char *printed, const char *shown_text) {
    regex_t gap;
    regmatch_t match;
    cr_assert_eq(regcomp(&gap, "\n|…|[0-9a-f]{12}|[0-9.]+m?s\n", REG_EXTENDED), 0);
    const char *rest = without_spaces(printed);
    for (; rest && regexec(&gap, shown_text, 1, &match, 0) == 0; shown_text += match.rm_eo) {
        const char *piece = without_spaces(scope_copy_bytes(&test_scope, shown_text, (size_t)match.rm_so));
        rest = strstr(rest, piece);
        rest = rest ? rest + strlen(piece) : NULL;
    }
    regfree(&gap);
    return rest != NULL;
}

// Like a reader, this asks for the status until the run has got that far.
static void check_output(const char *command, const char *printed, const char *shown_text) {
    if (text_equal(command, "backfillctl status\n"))
        await_that(prints_as_shown(printed = run_block(command), shown_text), "%s\nin:\n%s", shown_text,
                   printed);
    cr_assert(prints_as_shown(printed, shown_text), "expected:\n%s\nin:\n%s", shown_text, printed);
}

// Gives all that its commands printed. A `text` block shows the output of the commands before it. The
// project's own scripts are left to .ci/run.
static const char *follow_guide(const char *path) {
    struct text printed = {.scope = &test_scope};
    const char *command = "";
    const char *output = "";
    char *prose = scope_copy(&test_scope, read_file(path));
    for (char *fence; (fence = strstr(prose, "\n```"));) {
        char *block = strchr(fence + 1, '\n') + 1;
        char *end = strstr(block, "```\n");
        *fence = *end = '\0';
        if (text_starts_with(fence + 1, "```sql\n")) {
            save_block(prose, block);
        } else if (text_starts_with(fence + 1, "```text\n")) {
            check_output(command, output, block);
        } else if (!text_starts_with(block, "scripts/")) {
            command = block;
            output = run_block(block);
            text_add(&printed, output);
        }
        prose = end + strlen("```");
    }
    return text_string(&printed);
}

static void load_shop(void) {
    db_exec(read_file(SOURCE_FOLDER "/demo/shop.sql"));
}

static void follow_task(const char *name) {
    load_shop();
    follow_guide(formatted(SOURCE_FOLDER "/docs/guides/%s.md", name));
    assert_db("SELECT count(*) FROM pg_trigger WHERE pg_get_triggerdef(oid) LIKE '%backfill%'"
              " AND tgrelid IN (SELECT oid FROM pg_class WHERE relnamespace = 'public'::regnamespace)",
              "0");
}

static void assert_shows_file(const char *job, const char *path) {
    assert_text(read_file(formatted("%s/%s.sql", fixture.jobs_folder, job)), read_file(path));
}

static void assert_required_and_indexed(const char *column) {
    assert_db(formatted("SELECT attnotnull, indisvalid FROM pg_attribute JOIN pg_index ON indrelid = attrelid"
                        " AND attnum = indkey[0] WHERE attname = '%s'",
                        column),
              "t|t");
}

Test(guides, readme) {
    load_posts(2000);
    start_worker();
    assert_contains(follow_guide(SOURCE_FOLDER "/README.md"), "title 1 -> TITLE 1");
    assert_shows_file("add_author_name", SOURCE_FOLDER "/demo/add_author_name.sql");
    assert_shows_file("backfill_org_id", SOURCE_FOLDER "/jobs/backfill_org_id.sql");
    assert_db("SELECT count(*) FROM posts JOIN users ON users.id = user_id WHERE author_name = name", "2000");
    assert_required_and_indexed("author_name");
    assert_posts_filled();
}

Test(guides, migration_files) {
    load_shop();
    start_worker();
    follow_guide(SOURCE_FOLDER "/docs/migration-files.md");
    assert_db("SELECT email_user, email_domain, full_name, initials FROM customers WHERE id = 7",
              "Customer7|bücher.example|First7 Last7|FL");
}

Test(guides, required_column) {
    start_worker();
    follow_task("required-column");
    assert_db("SELECT count(*) FROM customers WHERE display_name = first_name || ' ' || last_name", "500");
    assert_required_and_indexed("display_name");
}

Test(guides, denormalize) {
    start_worker();
    follow_task("denormalize");
    assert_db("SELECT count(*), count(*) FILTER (WHERE email = 'new@example.com') FROM orders"
              " JOIN customers ON customers.id = customer_id AND customer_email = email",
              "1000|3");
}

Test(guides, change_type) {
    follow_task("change-type");
    assert_db("SELECT id, amount + 1 FROM events ORDER BY id", "1|13.50\n2|\n3|8");
    assert_db("SELECT setval('events_id_seq', 3000000000), setval('tickets_id_seq', 4000000000);"
              "WITH event AS (INSERT INTO events DEFAULT VALUES RETURNING id)"
              " INSERT INTO tickets (event_id) SELECT id FROM event RETURNING id, event_id",
              "4000000001|3000000001");

    // A deploy script goes on running this after the columns have been swapped.
    assert_exit(enqueue("--all"), 0);
    assert_db("SELECT state, count(*) FROM backfill.runs GROUP BY state", "succeeded|3");
}

Test(guides, unique_key) {
    follow_task("unique-key");
    assert_db("INSERT INTO pending_points VALUES (2000, 1, 5) ON CONFLICT (customer_id) DO NOTHING;"
              "SELECT count(*), max(id) FROM pending_points",
              "500|500");
}

Test(guides, move_table) {
    start_worker();
    follow_task("move-table");
    assert_db("SELECT count(*) FROM contacts WHERE email = 'Customer' || customer_id || '@bücher.example'",
              "500");
    assert_db("SELECT tableoid::regclass, count(*) FROM orders GROUP BY 1 ORDER BY 2",
              "orders_from_2022|270\norders_before_2022|730");
}

Test(guides, without_triggers) {
    follow_task("without-triggers");
    assert_db(
        "UPDATE customers SET points = 1 WHERE id = 1; SELECT count(full_name), count(updated_at) FROM customers",
        "500|1");
}

Test(guides, nightly_purge) {
    follow_task("nightly-purge");
    assert_db("SELECT count(*) FROM orders", "0");
    assert_db("SELECT rows_changed FROM backfill.status ORDER BY 1", "151\n849");
}

Test(guides, erase_tenant) {
    follow_task("erase-tenant");
    assert_db(
        "SELECT count(*), count(*) FILTER (WHERE account_id = 3), (SELECT count(*) FROM accounts) FROM orders",
        "900|0|9");
}

#define EMBEDDINGS SOURCE_FOLDER "/examples/embeddings"

Test(guides, from_api) {
    db_exec(read_file(EMBEDDINGS "/documents.sql"));
    assert_exit(child_run("cp", EMBEDDINGS "/jobs/embed.py", fixture.jobs_folder), 0);
    int port = port_reserve();
    struct child *api = child_start(EMBEDDINGS "/mock_api.py", formatted("%d", port));
    await_log(api, "listening");
    setenv("EMBEDDINGS_URL", formatted("http://127.0.0.1:%d", port), 1);
    setenv("no_proxy", "127.0.0.1", 1);
    follow_task("from-api");
    assert_shows_file("embed", EMBEDDINGS "/jobs/embed.sql");
    assert_db("SELECT count(*) FROM documents WHERE embedding[1] = length(body)", "500");
    assert_contains(child_log(api), "\" 500 ");
}

Test(guides, from_csv) {
    follow_task("from-csv");
    assert_db("SELECT id, points FROM customers WHERE points > 0 ORDER BY id", "1|120\n2|300\n3|75");
    assert_exit(backfillctl("undo", "set_points", "--inline"), 0);
    assert_db("SELECT max(points) FROM customers", "0");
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
    load_shop();
    const char *printed = follow_guide(SOURCE_FOLDER "/docs/rehearsing.md");
    assert_contains(printed, "2 assertions passed");
    assert_contains(printed, "points: 0 -> 50");
    assert_contains(printed, "@verify finds no wrong row");
    assert_db("SELECT state, has_undo, (SELECT max(points) FROM customers) FROM backfill.runs", "undone|f|0");
}

Test(guides, built_in_jobs) {
    load_shop();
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
