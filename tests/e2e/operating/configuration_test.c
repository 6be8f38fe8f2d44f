// The programs take DATABASE_URL and .env as an application has them.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/redis_setups.h"

#include <stdlib.h>
#include <sys/stat.h>

SUITE_WITH_SERVERS(configuration);

Test(configuration, the_urls_schema_chooses_the_table_even_through_pgbouncer) {
    counters_create(5);
    db_exec("CREATE SCHEMA \"Shop\"; CREATE TABLE \"Shop\".counters (LIKE counters INCLUDING ALL);"
            " INSERT INTO \"Shop\".counters TABLE counters");
    const char *pooled = postgres_start_pgbouncer(fixture.postgres, 1);
    setenv("DATABASE_URL", formatted("\"%s?schema=Shop&pgbouncer=true\"\r", pooled), 1);
    struct outcome rehearsal = enqueue("bump", "--dry-run", "--json");
    assert_exit(rehearsal, 0);
    start_worker("--database-url", pooled);
    assert_exit(enqueue("bump", "--wait"), 0);
    assert_each_row_once("\"Shop\".counters");
    assert_no_row_changed("public.counters");
    assert_text(value_at(pooled, "SHOW search_path"), "\"$user\", public");

    db_exec("DROP TABLE public.counters");
    setenv("DATABASE_URL",
           formatted("jdbc:postgresql://127.0.0.1:%d/postgres?user=postgres&currentSchema=%%22Shop%%22",
                     fixture.postgres->port),
           1);
    assert_exit(enqueue("bump", "--again", "--dry-run"), 0);
    assert_lacks(backfillctl("doctor").out, "does not exist");
}

static struct outcome status_with(const char *scheme, const char *host, const char *parameters) {
    return backfillctl(
        "status", "--database-url",
        formatted("%s://%s:%d/postgres?user=postgres&%s", scheme, host, fixture.postgres->port, parameters));
}

Test(configuration, tls_is_as_strict_as_the_url_asks) {
    assert_refused(status_with("ecto", "localhost", "ssl=true"), 3, "SSL was required");
    assert_refused(status_with("postgres", "localhost", "sslmdoe=require"), 2, "\"sslmdoe\" is unknown");

    struct certificate own = certificate_make("server", "DNS:localhost");
    child_give(own.key_path);
    chmod(own.key_path, 0600);
    db_exec(formatted("ALTER SYSTEM SET ssl_cert_file = '%s'", own.path));
    db_exec(formatted("ALTER SYSTEM SET ssl_key_file = '%s'", own.key_path));
    db_exec("ALTER SYSTEM SET ssl = on");
    postgres_restart(fixture.postgres, STOP_FAST);
    assert_exit(status_with("ecto", "localhost", "ssl=true"), 0);
    assert_refused(status_with("jdbc:postgresql", "localhost", "ssl=true"), 3, "certificate");
    assert_refused(status_with("postgres", "localhost", "sslaccept=strict"), 3, "certificate");
    const char *prisma = formatted("sslaccept=strict&sslcert=%s", own.path);
    assert_exit(status_with("postgres", "localhost", prisma), 0);
    assert_refused(status_with("postgres", "127.0.0.1", prisma), 3, "does not match host name");

    setenv("SSL_CERT_FILE", own.path, 1);
    assert_exit(status_with("jdbc:postgresql", "localhost", "ssl=true"), 0);
    assert_exit(status_with("postgres", "localhost", "sslrootcert=system"), 0);
}

Test(configuration, each_program_reads_an_env_file_and_the_environment_wins) {
    counters_create(5);
    const char *file =
        write_file(formatted("%s/.env", test_folder()),
                   formatted("PGUSER=postgres\r\nPORT=%d\r\n"
                             "export DATABASE_URL=\"postgis://127.0.0.1:${PORT}/postgres?pool=5\"\r\n"
                             "REDIS_URL='valkey://127.0.0.1:%d/0?protocol=3' # the cache\r\n"
                             "BACKFILL_SCHEMA=first\r\n",
                             fixture.postgres->port, fixture.redis->port));
    const char *later = write_file(formatted("%s/.env.local", test_folder()), "BACKFILL_SCHEMA=later");
    unsetenv("DATABASE_URL");
    unsetenv("REDIS_URL");
    start_worker("--env-file", file, "--env-file", later);
    assert_exit(enqueue("bump", "--wait", "--env-file", file, "--env-file", later), 0);
    assert_each_row_once("counters");
    assert_db("SELECT state FROM later.runs", "succeeded");

    assert_exit(backfillctl("check", "bump", "--env-file", file), 1);
    setenv("BACKFILL_SCHEMA", "later", 1);
    assert_refused(backfillctl("check", "bump", "--env-file", file), 0, "another value for BACKFILL_SCHEMA");
    assert_refused(backfillctl("status", "--env-file", "missing.env"), 2, "cannot read missing.env");
    assert_refused(backfillctl("status", "--env-file", test_folder()), 2, "Is a directory");
}
