#include "util/process.h"

#include "util/clock.h"
#include "util/quantity.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    COMPLAINT_BYTES = 2000,
    READ_BYTES = 16384,
    EXIT_POLL_MS = 20,
};

// Our ends of the child's stdout and stderr, and the child's ends of all three. -1 once closed.
struct child {
    pid_t pid;
    struct pollfd ours[2];
    int theirs[3];
    char complaint[COMPLAINT_BYTES + READ_BYTES];
    size_t complaint_length;
};

static void close_once(int *descriptor) {
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

// The input is a file in memory, so a child that does not read it can neither block us nor raise SIGPIPE.
static bool open_streams(struct child *child, const char *input) {
    child->theirs[0] = memfd_create("rows", MFD_CLOEXEC);
    size_t length = strlen(input);
    if (child->theirs[0] < 0 || pwrite(child->theirs[0], input, length, 0) != (ssize_t)length)
        return false;
    for (int i = 0; i < 2; i++) {
        int ends[2];
        if (pipe2(ends, O_CLOEXEC) != 0)
            return false;
        child->ours[i] = (struct pollfd){.fd = ends[0], .events = POLLIN};
        child->theirs[i + 1] = ends[1];
    }
    return true;
}

// Gives 0 or an errno.
static int spawn(struct child *child, const char *path) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t signals;
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    for (int i = 0; i < 3; i++)
        posix_spawn_file_actions_adddup2(&actions, child->theirs[i], i);
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigaddset(&signals, SIGPIPE);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    int failure =
        posix_spawn(&child->pid, path, &actions, &attributes, (char *[]){(char *)path, NULL}, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static void keep_complaint(struct child *child, const char *bytes, size_t length) {
    memcpy(child->complaint + child->complaint_length, bytes, length);
    child->complaint_length += length;
    if (child->complaint_length > COMPLAINT_BYTES) {
        memmove(child->complaint, child->complaint + child->complaint_length - COMPLAINT_BYTES,
                COMPLAINT_BYTES);
        child->complaint_length = COMPLAINT_BYTES;
    }
}

// Whether either stream had anything to say.
static bool read_streams(struct child *child, struct process *process, int wait_ms) {
    if (poll(child->ours, 2, wait_ms) <= 0)
        return false;
    for (int i = 0; i < 2; i++) {
        char bytes[READ_BYTES];
        ssize_t length = child->ours[i].revents ? read(child->ours[i].fd, bytes, sizeof bytes) : -1;
        if (length == 0)
            close_once(&child->ours[i].fd);
        else if (length > 0 && i == 0)
            text_add_bytes(&process->output, bytes, (size_t)length);
        else if (length > 0)
            keep_complaint(child, bytes, (size_t)length);
    }
    return true;
}

// The child is not reaped here, so that its process group's number stays ours.
static bool has_exited(const struct child *child) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child->pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

static bool attend(struct scope *scope, struct child *child, struct process *process) {
    for (int64_t deadline_ms = clock_ms() + process->timeout_ms; clock_ms() < deadline_ms;) {
        bool exited = has_exited(child);
        bool open = child->ours[0].fd >= 0 || child->ours[1].fd >= 0;
        int wait_ms = open ? EXIT_POLL_MS : 1;
        if (exited)
            wait_ms = 0;
        if (!read_streams(child, process, wait_ms) && exited)
            return true;
        if (process->output.length > process->most_bytes)
            return scope_fail(scope, ERROR_TOO_LARGE, "it wrote more than the limit of %zu MB",
                              process->most_bytes >> 20);
    }
    return scope_fail(scope, ERROR_TOO_SLOW, "it ran past its time limit of %s",
                      quantity_print_duration(scope, process->timeout_ms));
}

static bool finish(struct scope *scope, const struct child *child, bool attended) {
    int status = 0;
    kill(-child->pid, SIGKILL);
    while (waitpid(child->pid, &status, 0) < 0 && errno == EINTR)
        continue;
    if (attended && WIFSIGNALED(status))
        return scope_fail(scope, ERROR_FAILED, "it was ended by signal %d", WTERMSIG(status));
    if (attended && WEXITSTATUS(status) != 0)
        return scope_fail(scope, ERROR_FAILED, "it exited with code %d", WEXITSTATUS(status));
    return attended;
}

bool process_run(struct scope *scope, struct process *process) {
    struct child child = {.ours = {{.fd = -1}, {.fd = -1}}, .theirs = {-1, -1, -1}};
    process->output = (struct text){.scope = scope};
    int failure = open_streams(&child, process->input) ? spawn(&child, process->path) : errno;
    for (int i = 0; i < 3; i++)
        close_once(&child.theirs[i]);
    bool done = child.pid > 0 && !failure
                    ? finish(scope, &child, attend(scope, &child, process))
                    : scope_fail(scope, ERROR_FAILED, "cannot start it: %s", strerror(failure));
    for (int i = 0; i < 2; i++)
        close_once(&child.ours[i].fd);
    while (child.complaint_length && isspace((unsigned char)child.complaint[child.complaint_length - 1]))
        child.complaint_length--;
    process->complaint = text_valid_utf8(scope, child.complaint, child.complaint_length);
    return done;
}
