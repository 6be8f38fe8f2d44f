#include "util/process.h"

#include "util/clock.h"
#include "util/log.h"
#include "util/memory.h"
#include "util/quantity.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    COMPLAINT_BYTES = 2000,
    READ_BYTES = 16384,
    EXIT_POLL_MS = 20,
    GRACE_MS = 1000,
};

struct process {
    pid_t pid;                // 0 once it has been reaped
    struct pollfd streams[3]; // our ends, under the numbers that the program knows them by; -1 once closed
    char name[NAME_MAX + 1];
};

// An exchange under way.
struct transfer {
    struct process *process;
    struct exchange *exchange;
    const char *unsent;
    size_t unsent_length;
    size_t searched;         // the whole lines of output that are known to lack the end mark, in bytes
    struct text stderr_end;  // at least its last COMPLAINT_BYTES
    struct text stderr_line; // not logged yet
};

static void close_once(int *descriptor) {
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

// A program that is run once reads a file in memory, which it may rewind.
static bool open_input_file(const char *input, int *theirs) {
    *theirs = memfd_create("rows", MFD_CLOEXEC);
    size_t length = strlen(input);
    return *theirs >= 0 && pwrite(*theirs, input, length, 0) == (ssize_t)length;
}

static bool open_pipe(struct process *process, int stream, int *theirs) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    bool we_write = stream == STDIN_FILENO;
    process->streams[stream] = (struct pollfd){.fd = ends[we_write], .events = we_write ? 0 : POLLIN};
    theirs[stream] = ends[!we_write];
    return fcntl(ends[we_write], F_SETFL, O_NONBLOCK) == 0;
}

// Gives 0 or an errno.
static int spawn(pid_t *pid, const char *path, const int *theirs) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t signals;
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    for (int i = 0; i < 3; i++)
        posix_spawn_file_actions_adddup2(&actions, theirs[i], i);
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigaddset(&signals, SIGPIPE);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    int failure = posix_spawn(pid, path, &actions, &attributes, (char *[]){(char *)path, NULL}, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

// With no `whole_input`, its stdin is a pipe.
static struct process *start(struct scope *scope, const char *path, const char *whole_input) {
    struct process *process = memory_new(sizeof *process);
    *process = (struct process){.streams = {{.fd = -1}, {.fd = -1}, {.fd = -1}}};
    snprintf(process->name, sizeof process->name, "%s", basename(path));
    int theirs[3] = {-1, -1, -1};
    bool opened =
        whole_input ? open_input_file(whole_input, theirs) : open_pipe(process, STDIN_FILENO, theirs);
    opened = opened && open_pipe(process, STDOUT_FILENO, theirs) && open_pipe(process, STDERR_FILENO, theirs);
    int failure = opened ? spawn(&process->pid, path, theirs) : errno;
    for (int i = 0; i < 3; i++)
        close_once(&theirs[i]);
    if (!failure)
        return process;
    process->pid = 0;
    process_stop(process);
    scope_set_error(scope, ERROR_FAILED, "cannot start it: %s", strerror(failure));
    return NULL;
}

struct process *process_start(struct scope *scope, const char *path) {
    return start(scope, path, NULL);
}

// The program is not reaped here, so that its process group's number stays ours.
bool process_has_exited(const struct process *process) {
    siginfo_t info = {0};
    return !process->pid || waitid(P_PID, (id_t)process->pid, &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid != 0;
}

// Gives its wait status.
static int kill_and_reap(struct process *process) {
    int status = 0;
    if (!process->pid)
        return status;
    kill(-process->pid, SIGKILL);
    while (waitpid(process->pid, &status, 0) < 0 && errno == EINTR)
        continue;
    process->pid = 0;
    return status;
}

void process_stop(struct process *process) {
    close_once(&process->streams[STDIN_FILENO].fd);
    for (int64_t deadline_ms = clock_ms() + GRACE_MS;
         !process_has_exited(process) && clock_ms() < deadline_ms;)
        clock_sleep_ms(1);
    kill_and_reap(process);
    close_once(&process->streams[STDOUT_FILENO].fd);
    close_once(&process->streams[STDERR_FILENO].fd);
    free(process);
}

static void log_stderr_line(struct transfer *transfer) {
    struct text *line = &transfer->stderr_line;
    if (line->length)
        log_line(LOG_DEBUG, "%s: %.*s", transfer->process->name, (int)line->length, line->bytes);
    line->length = 0;
}

static void keep_last(struct text *text, size_t length) {
    if (text->length <= length)
        return;
    memmove(text->bytes, text->bytes + text->length - length, length);
    text->length = length;
}

static void take_stderr(struct transfer *transfer, const char *bytes, size_t length) {
    text_add_bytes(&transfer->stderr_end, bytes, length);
    keep_last(&transfer->stderr_end, COMPLAINT_BYTES);
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] != '\n')
            text_add_bytes(&transfer->stderr_line, &bytes[i], 1);
        if (bytes[i] == '\n' || transfer->stderr_line.length == READ_BYTES)
            log_stderr_line(transfer);
    }
}

static void send_input(struct transfer *transfer) {
    struct pollfd *stream = &transfer->process->streams[STDIN_FILENO];
    if (stream->revents & POLLERR)
        close_once(&stream->fd);
    if (stream->revents != POLLOUT)
        return;
    ssize_t length = write(stream->fd, transfer->unsent, transfer->unsent_length);
    if (length > 0) {
        transfer->unsent += length;
        transfer->unsent_length -= (size_t)length;
    }
}

// Whether any stream was ready.
static bool serve_streams(struct transfer *transfer, int wait_ms) {
    struct pollfd *streams = transfer->process->streams;
    streams[STDIN_FILENO].events = transfer->unsent_length ? POLLOUT : 0;
    if (poll(streams, 3, wait_ms) <= 0)
        return false;
    send_input(transfer);
    for (int i = STDOUT_FILENO; i <= STDERR_FILENO; i++) {
        char bytes[READ_BYTES];
        ssize_t length = streams[i].revents ? read(streams[i].fd, bytes, sizeof bytes) : -1;
        if (length == 0)
            close_once(&streams[i].fd);
        else if (length > 0 && i == STDOUT_FILENO)
            text_add_bytes(&transfer->exchange->output, bytes, (size_t)length);
        else if (length > 0)
            take_stderr(transfer, bytes, (size_t)length);
    }
    return true;
}

// Moves `searched` past whole lines, and stops before the line with the end mark. Gives that line's length,
// or 0.
static size_t find_end_line(struct transfer *transfer) {
    const struct text *output = &transfer->exchange->output;
    const char *mark = transfer->exchange->end_mark;
    while (mark && transfer->searched < output->length) {
        const char *line = output->bytes + transfer->searched;
        const char *newline = memchr(line, '\n', output->length - transfer->searched);
        if (!newline)
            break;
        size_t length = (size_t)(newline - line) + 1;
        if (memmem(line, length, mark, strlen(mark)))
            return length;
        transfer->searched += length;
    }
    return 0;
}

// Rows after the end line would be taken for those of the next batch.
static bool cut_end_line(struct scope *scope, struct transfer *transfer, size_t length) {
    struct text *output = &transfer->exchange->output;
    const char *after = output->bytes + transfer->searched + length;
    if (after[strspn(after, " \t\r\n")])
        return scope_fail(scope, ERROR_CRASHED, "it printed more after the batch's end line");
    output->length = transfer->searched;
    output->bytes[output->length] = '\0';
    return true;
}

static bool judge_exit(struct scope *scope, struct transfer *transfer) {
    int status = kill_and_reap(transfer->process);
    if (WIFSIGNALED(status))
        return scope_fail(scope, ERROR_CRASHED, "it was ended by signal %d", WTERMSIG(status));
    if (WEXITSTATUS(status) != 0)
        return scope_fail(scope, ERROR_CRASHED, "it exited with code %d", WEXITSTATUS(status));
    return !transfer->exchange->end_mark ||
           scope_fail(scope, ERROR_CRASHED, "it exited before it had printed the batch's end line");
}

static bool attend(struct scope *scope, struct transfer *transfer) {
    const struct exchange *exchange = transfer->exchange;
    const struct pollfd *streams = transfer->process->streams;
    for (int64_t deadline_ms = clock_ms() + exchange->timeout_ms; clock_ms() < deadline_ms;) {
        bool exited = process_has_exited(transfer->process);
        bool open = streams[STDOUT_FILENO].fd >= 0 || streams[STDERR_FILENO].fd >= 0;
        int wait_ms = open ? EXIT_POLL_MS : 1;
        if (exited)
            wait_ms = 0;
        if (!serve_streams(transfer, wait_ms) && exited)
            return judge_exit(scope, transfer);
        if (exchange->output.length > exchange->most_bytes)
            return scope_fail(scope, ERROR_TOO_LARGE, "it wrote more than the limit of %zu MB",
                              exchange->most_bytes >> 20);
        size_t end_line_length = find_end_line(transfer);
        if (end_line_length)
            return cut_end_line(scope, transfer, end_line_length);
    }
    return scope_fail(scope, ERROR_TOO_SLOW, "it ran past its time limit of %s",
                      quantity_print_duration(scope, exchange->timeout_ms));
}

bool process_ask(struct scope *scope, struct process *process, struct exchange *exchange) {
    struct transfer transfer = {.process = process,
                                .exchange = exchange,
                                .unsent = exchange->input,
                                .unsent_length = strlen(exchange->input),
                                .stderr_end = {.scope = scope},
                                .stderr_line = {.scope = scope}};
    exchange->output = (struct text){.scope = scope};
    bool done = attend(scope, &transfer);
    if (!done)
        kill_and_reap(process);
    log_stderr_line(&transfer);
    struct text *complaint = &transfer.stderr_end;
    while (complaint->length && isspace((unsigned char)complaint->bytes[complaint->length - 1]))
        complaint->length--;
    exchange->complaint = text_valid_utf8(scope, text_string(complaint), complaint->length);
    return done;
}

bool process_run(struct scope *scope, const char *path, struct exchange *exchange) {
    struct process *process = start(scope, path, exchange->input);
    if (!process)
        return false;
    bool done = process_ask(scope, process, exchange);
    process_stop(process);
    return done;
}
