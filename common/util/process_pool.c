#include "util/process_pool.h"

#include "util/clock.h"
#include "util/memory.h"

#include <pthread.h>
#include <string.h>
#include <sys/queue.h>

enum {
    LONGEST_IDLE_MS = 60 * 1000,
    SWEEP_MS = 5000,
};

struct idle {
    LIST_ENTRY(idle) link;
    struct process *process;
    int64_t since_ms;
    char key[];
};

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static LIST_HEAD(, idle) pool = LIST_HEAD_INITIALIZER(pool); // the most recently used first

// Removes the first program that has this key (NULL: any key) and has been idle since `latest_ms` or earlier.
static struct process *take(const char *key, int64_t latest_ms) {
    struct process *process = NULL;
    pthread_mutex_lock(&mutex);
    struct idle *idle = LIST_FIRST(&pool);
    while (idle && (idle->since_ms > latest_ms || (key && !text_equal(key, idle->key))))
        idle = LIST_NEXT(idle, link);
    if (idle) {
        process = idle->process;
        LIST_REMOVE(idle, link);
        free(idle);
    }
    pthread_mutex_unlock(&mutex);
    return process;
}

static void stop_idle_since(int64_t latest_ms) {
    for (struct process *process; (process = take(NULL, latest_ms));)
        process_stop(process);
}

static void stop_all(void) {
    stop_idle_since(INT64_MAX);
}

static void *sweep(void *unused) {
    for (;;) {
        clock_sleep_ms(SWEEP_MS);
        stop_idle_since(clock_ms() - LONGEST_IDLE_MS);
    }
    return unused;
}

static void start_sweeping(void) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, sweep, NULL) == 0)
        pthread_detach(thread);
    atexit(stop_all);
}

static void put_back(const char *key, struct process *process) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, start_sweeping);
    size_t key_size = strlen(key) + 1;
    struct idle *idle = memory_new(sizeof *idle + key_size);
    idle->process = process;
    idle->since_ms = clock_ms();
    memcpy(idle->key, key, key_size);
    pthread_mutex_lock(&mutex);
    LIST_INSERT_HEAD(&pool, idle, link);
    pthread_mutex_unlock(&mutex);
}

bool process_pool_ask(struct scope *scope, const char *key, const char *path, struct exchange *exchange) {
    struct process *process;
    while ((process = take(key, INT64_MAX)) && process_has_exited(process))
        process_stop(process);
    if (!process && !(process = process_start(scope, path)))
        return false;
    if (!process_ask(scope, process, exchange)) {
        process_stop(process);
        return false;
    }
    put_back(key, process);
    return true;
}
