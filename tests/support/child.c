#include "support/child.h"

#include "support/files.h"

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    NOBODY = 65534,
    CANNOT_RUN = 127,
    SIGNALLED = 128,
    STOP_GRACE_MS = 2000,
};

static struct child *newest;

static int open_or_fail(const char *path, int flags) {
    int descriptor = open(path, flags | O_CLOEXEC, 0600);
    cr_assert(descriptor >= 0, "%s: %s", path, strerror(errno));
    return descriptor;
}

static bool drop_privileges(void) {
    return geteuid() != 0 || (setgroups(0, NULL) == 0 && setgid(NOBODY) == 0 && setuid(NOBODY) == 0);
}

// A change of user clears the parent-death signal, so that is asked for afterwards.
static _Noreturn void become(const char *const *words, struct child_options options, const int streams[3]) {
    for (int stream = 0; stream < 3; stream++)
        dup2(streams[stream], stream);
    signal(SIGPIPE, SIG_DFL);
    if (chdir(options.folder) == 0 && (!options.unprivileged || drop_privileges()) &&
        prctl(PR_SET_PDEATHSIG, options.stop_signal ? options.stop_signal : SIGKILL) == 0)
        execvp(words[0], (char *const *)words);
    perror(words[0]);
    _exit(CANNOT_RUN);
}

struct child *child_spawn(const char *const *words, struct child_options options) {
    struct child *child = scope_alloc(&test_scope, sizeof *child);
    child->name = scope_copy(&test_scope, basename(words[0]));
    child->stop_signal = options.stop_signal ? options.stop_signal : SIGTERM;
    child->err_path = log_path(child->name);
    child->out_path = formatted("%s/%s.out", test_folder(), basename(child->err_path));
    options.folder = options.folder ? options.folder : test_folder();
    const char *input_path =
        options.input ? write_file(formatted("%s.in", child->out_path), options.input) : "/dev/null";
    int streams[] = {open_or_fail(input_path, O_RDONLY), open_or_fail(child->out_path, O_WRONLY | O_CREAT),
                     open_or_fail(child->err_path, O_WRONLY | O_CREAT | O_APPEND)};
    child->pid = fork();
    if (child->pid == 0)
        become(words, options, streams);
    cr_assert(child->pid > 0, "fork: %s", strerror(errno));
    for (size_t i = 0; i < COUNT_OF(streams); i++)
        close(streams[i]);
    child->older = newest;
    return newest = child;
}

bool child_running(struct child *child) {
    int status;
    if (!child->ended && waitpid(child->pid, &status, WNOHANG) == child->pid) {
        child->ended = true;
        child->code = WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
    }
    return !child->ended;
}

void child_signal(struct child *child, int signal) {
    cr_assert(child_running(child), "%s has already ended, with code %d", child->name, child->code);
    kill(child->pid, signal);
}

struct outcome child_wait(struct child *child) {
    await_that(!child_running(child), "%s to exit", child->name);
    return (struct outcome){child->code, child_output(child), child_log(child)};
}

struct outcome child_end(struct child *child, int signal) {
    child_signal(child, signal);
    return child_wait(child);
}

static void stop(struct child *child) {
    const int signals[] = {child->stop_signal, child->stop_signal, SIGKILL};
    for (size_t i = 0; i < COUNT_OF(signals) && child_running(child); i++) {
        kill(child->pid, signals[i]);
        kill(child->pid, SIGCONT);
        struct patience patience = {.since_ms = clock_ms()};
        while (child_running(child) && clock_ms() - patience.since_ms < STOP_GRACE_MS)
            patience_lasts(&patience);
    }
}

void child_stop_all(void) {
    for (struct child *child = newest; child; child = child->older)
        stop(child);
}

const char *child_log(const struct child *child) {
    return read_file(child->err_path);
}

const char *child_output(const struct child *child) {
    return read_file(child->out_path);
}

void child_give(const char *path) {
    cr_assert(geteuid() != 0 || chown(path, NOBODY, NOBODY) == 0, "%s: %s", path, strerror(errno));
}
