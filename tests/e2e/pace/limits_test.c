// Past each limit of the manual, the refusal names it, and takes little memory and time.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/web.h"

SUITE_WITH_SERVERS(limits);

// ASan reserves terabytes of addresses, so it has to watch the memory itself. CPU time does not depend on
// load.
#ifdef __SANITIZE_ADDRESS__
#define CAP "ulimit -t 20; export ASAN_OPTIONS=$ASAN_OPTIONS:hard_rss_limit_mb=600:quarantine_size_mb=16"
#else
#define CAP "ulimit -t 20 -v 400000"
#endif

#define PREAMBLE                                                                                             \
    "PATH='" PROGRAM_FOLDER ":" POSTGRES_FOLDER "':$PATH; " CAP "\n"                                         \
    "set='UPDATE counters SET n = 1 WHERE'\n"                                                                \
    "lines() { yes -- \"$2\" | head -n \"$1\"; }\n"                                                          \
    "job() { enqueue - --inline; }\n"                                                                        \
    "migrate() { { echo \"SELECT backfill.enqueue('job', \\$job\\$\"; cat; echo '$job$)'; } |\n"             \
    "    psql -X -v ON_ERROR_STOP=1 \"$DATABASE_URL\"; }\n"                                                  \
    "load() { cat > in.csv; enqueue load ids=in.csv --inline; }\n"                                           \
    "try() { cat > \"$BACKFILL_JOBS/bump.test.sql\"; backfillctl test bump; }\n"

struct example {
    const char *command, *expected;
};

static void assert_each_fails(const struct example *examples, size_t count) {
    for (const struct example *example = examples; example < examples + count; example++) {
        struct outcome outcome = child_run("bash", "-c", formatted("%s%s", PREAMBLE, example->command));
        const char *printed = formatted("%s%s", outcome.out, outcome.err);
        cr_assert(outcome.code >= 1 && outcome.code <= 3 && strstr(printed, example->expected),
                  "%s\nexited with %d: %.500s", example->command, outcome.code, printed);
    }
    assert_no_row_changed("counters");
}

Test(limits, of_the_programs) {
    static const struct example examples[] = {
        {"yes | job", "over the limit of 1 MiB"},
        {"lines 400000 '(' | job", "more than 500 deep"},
        {"lines 20000 \"$set true;\" | job", "at most 500 statements"},
        {"seq -f '-- @arg a%g int' 40000 | job", "at most 100 arguments"},
        {"echo \"-- @key $(seq -s , -f c%g 90000)\" | job", "at most 1,600 columns"},
        {"echo \"-- @input f ($(seq -s , -f 'c%g int' 2000))\" | job", "at most 1,600 columns"},
        {"echo \"-- @arg a int = 1\n$set id IN ($(lines 66000 :a,) 1)\" | job", "the limit is 65,000"},
        {"enqueue bump $(lines 60000 --lanes=1)", "over the limit of 10,000 words"},
        {"enqueue bump --env-file /dev/zero", "over the limit of 128 KiB"},
        {"touch e; enqueue $(lines 4000 --env-file=e) --inline", "name a job"},
        {"truncate -s 17G big.csv; enqueue load ids=big.csv --inline", "over the limit of 16 GiB"},
        {"yes | enqueue load ids=/dev/stdin --inline", "must be a regular file"},
        {"{ echo id; echo '\"'; lines 1000000 x; } | load", "over the limit of 1 MiB"},
        {"{ echo id,more; lines 20000 , | tr -d '\\n'; } | load", "over the limit of 16,384 columns"},
        {"{ lines 101 title; echo id; echo 1; } | load", "at most 100 lines above it"},
        {"{ echo 'SELECT 1'; lines 100000 + | tr '\\n' 1; echo ';'; lines 90000 '-- => 1'; } | try",
         "never runs the job"},
    };
    counters_create(3);
    write_job("load", "-- @input ids (id int)\nUPDATE counters SET n = 1 WHERE id IN (TABLE ids)");
    assert_each_fails(examples, COUNT_OF(examples));
}

Test(limits, of_the_function) {
    static const struct example examples[] = {
        {"lines 20000 '(' | migrate", "more than 500 deep"},
        {"lines 501 \"$set true;\" | migrate", "at most 500 statements"},
        {"{ seq -f '-- @arg a%g int = 1' 101; echo \"$set true\"; } | migrate", "at most 100 arguments"},
        {"{ echo \"$set n =\"; lines 25000 '1 +'; echo 1; } | migrate", "over the limit of 100,000 tokens"},
    };
    counters_create(3);
    db_exec(backfillctl("schema").out);
    assert_each_fails(examples, COUNT_OF(examples));
}

// If each token cost a reading of the text before or after it, this would take many minutes.
Test(limits, the_function_takes_a_long_list) {
    db_exec(backfillctl("schema").out);
    db_exec("CREATE TABLE notes (id int PRIMARY KEY, day date, note text); SET statement_timeout = '1min';"
            "SELECT backfill.enqueue('notes', 'INSERT INTO notes VALUES ' || string_agg("
            "  format('(%s, ''2020-01-01''::date + :days::int, $$%s$$) /* ; */', i, repeat(';', 100)), ','),"
            " '{\"days\": 1}')"
            " FROM generate_series(1, 3000) i");
    assert_db("SELECT count(*), sum(length(note)) FROM notes", "3000|300000");
}

Test(limits, of_the_dashboard) {
    int port = dashboard_start(NULL).port;
    const char *post = formatted("exec 3<>/dev/tcp/127.0.0.1/%d; printf 'POST /api/pause HTTP/1.1\\r\\n"
                                 "Host: localhost\\r\\n%%s\\r\\n\\r\\n' \"$1\" >&3",
                                 port);
    struct outcome announced =
        child_run("bash", "-c", formatted("%s; cat <&3", post), "-", "Content-Length: 9000000000");
    assert_contains(announced.out, "over the limit of 16 KiB");
    struct outcome endless =
        child_run("bash", "-c", formatted("%s; yes $'1\\r\\nx\\r' >&3; echo closed", post), "-",
                  "Transfer-Encoding: chunked");
    assert_text(endless.out, "closed\n");
    assert_reply(web(port, "/healthz"), 200, "ok");
}
