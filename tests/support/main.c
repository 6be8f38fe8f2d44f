// Watches over a run of the suite, so that no process or file outlives it: not after a crash, a time-out or
// ^C.
#include "support/check.h"
#include "support/files.h"
#include "support/runner.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    ORPHAN_GRACE_MS = 3000, // for PostgreSQL to give back its shared memory
    ORPHAN_NAP_MS = 10,
};

static volatile sig_atomic_t runner;

static bool make_run_folder(void) {
    const char *parent = getenv("TMPDIR");
    char *folder = scope_format(&test_scope, "%s/pgbackfill-test-XXXXXX", parent ? parent : "/tmp");
    umask(022);
    return mkdtemp(folder) && chmod(folder, 0711) == 0 && setenv(RUN_FOLDER_VARIABLE, folder, 1) == 0 &&
           mkdir(formatted("%s/logs", folder), 0700) == 0;
}

static void unset_variables(const char *prefix) {
    for (char **entry = environ; *entry;)
        if (text_starts_with(*entry, prefix))
            unsetenv(scope_copy_bytes(&test_scope, *entry, strcspn(*entry, "=")));
        else
            entry++;
}

// Under the names that the tests call it by. Redis and Valkey tell from their name whether to be a sentinel.
static bool link_redis(const char *folder) {
    const char *program = getenv("TEST_REDIS");
    if (!program)
        return true;
    return access(program, X_OK) == 0 && mkdir(folder, 0755) == 0 &&
           symlink(program, formatted("%s/redis-server", folder)) == 0 &&
           symlink(program, formatted("%s/redis-sentinel", folder)) == 0;
}

// PATH leads to the programs just built, and to the servers that TEST_POSTGRES and TEST_REDIS name.
static bool choose_servers(void) {
    setenv("TEST_POSTGRES", POSTGRES_FOLDER, 0);
    const char *postgres_folder = getenv("TEST_POSTGRES");
    const char *redis_folder = formatted("%s/bin", run_folder());
    if (access(formatted("%s/initdb", postgres_folder), X_OK) != 0) {
        perror("TEST_POSTGRES must be the folder that holds initdb");
        return false;
    }
    if (!link_redis(redis_folder)) {
        perror("TEST_REDIS must be the full path of redis-server or valkey-server");
        return false;
    }
    setenv("PATH",
           formatted("%s:%s:%s:%s:/usr/sbin", PROGRAM_FOLDER, redis_folder, postgres_folder, getenv("PATH")),
           1);
    return true;
}

// No test can reach the developer's own servers, by a variable or by a default.
static void set_environment(void) {
    const char *nowhere = formatted("%s/nowhere", run_folder());
    unset_variables("PG");
    unset_variables("BACKFILL_");
    unset_variables("REDIS");
    setenv("PGHOST", nowhere, 1);
    setenv("DATABASE_URL", formatted("postgresql:///postgres?host=%s", nowhere), 1);
    setenv("REDIS_URL", formatted("unix://%s", nowhere), 1);
    setenv("HOME", run_folder(), 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    // Touching the default 256 MB of freed memory costs a worker more than its work does. So do the
    // default 30 frames for each allocation.
    setenv("ASAN_OPTIONS",
           formatted("abort_on_error=1:quarantine_size_mb=8:malloc_context_size=8:log_path=%s/logs/asan",
                     run_folder()),
           1);
    setenv("UBSAN_OPTIONS", "abort_on_error=1:halt_on_error=1:print_stacktrace=1", 1);
}

static void on_stop_signal(int number) {
    (void)number;
    if (runner > 0)
        kill(runner, SIGKILL);
}

static int run_and_wait(int argc, char **argv) {
    runner = fork();
    if (runner == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        int code = runner_run(argc, argv);
        fflush(NULL);
        _exit(code);
    }
    const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        signal(signals[i], on_stop_signal);
    int status = 0;
    bool exited = runner > 0 && waitpid(runner, &status, 0) == runner && WIFEXITED(status);
    runner = 0;
    return exited ? WEXITSTATUS(status) : EXIT_FAILURE;
}

static void kill_children(void) {
    const char *list = try_read_file(formatted("/proc/self/task/%d/children", getpid()));
    char *rest = scope_copy(&test_scope, list ? list : "");
    for (long pid; (pid = strtol(rest, &rest, 10)) > 0;)
        kill((pid_t)pid, SIGKILL);
}

// Whatever the tests left running has become a child of this process.
static void end_orphans(void) {
    int64_t deadline_ms = clock_ms() + ORPHAN_GRACE_MS;
    for (pid_t ended; (ended = waitpid(-1, NULL, WNOHANG)) >= 0;) {
        if (clock_ms() > deadline_ms)
            kill_children();
        if (ended == 0)
            clock_sleep_ms(ORPHAN_NAP_MS);
    }
}

int main(int argc, char **argv) {
    if (!make_run_folder()) {
        perror("cannot make a temporary folder");
        return EXIT_FAILURE;
    }
    set_environment();
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    int code = EXIT_FAILURE;
    if (choose_servers())
        code = run_and_wait(argc, argv);
    end_orphans();
    remove_tree(run_folder());
    return code;
}
