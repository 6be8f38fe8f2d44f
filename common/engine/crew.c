#include "engine/crew.h"

#include <pthread.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <time.h>

struct hand {
    struct crew *crew;
    struct pg *pg;
    pthread_t thread;
    bool busy;
    bool has_worked; // some turn of its has reached the server
    atomic_bool finished;
    struct turn turn;
    struct scope scope; // of its result
    struct turn_result result;
};

struct crew {
    const struct pg *model;
    const char *jobs_folder;
    sem_t finishes; // counts the hands that are yet to be collected
    struct hand hands[CREW_MOST_TURNS];
    bool full; // no further connection is tried
};

static void free_crew(void *resource) {
    struct crew *crew = resource;
    for (size_t i = 0; i < CREW_MOST_TURNS; i++) {
        scope_free(&crew->hands[i].scope);
        pg_free(crew->hands[i].pg);
    }
    sem_destroy(&crew->finishes);
}

struct crew *crew_new(struct scope *scope, const struct pg *pg, const char *jobs_folder) {
    struct crew *crew = scope_alloc(scope, sizeof *crew);
    crew->model = pg;
    crew->jobs_folder = jobs_folder;
    sem_init(&crew->finishes, 0, 0);
    scope_defer(scope, free_crew, crew);
    return crew;
}

static void *work(void *context) {
    struct hand *hand = context;
    hand->result = turn_take(&hand->scope, hand->pg, hand->crew->jobs_folder, &hand->turn, NULL);
    hand->finished = true;
    sem_post(&hand->crew->finishes);
    return NULL;
}

// CREW_MOST_TURNS if there is none.
static size_t find_free_hand(const struct crew *crew) {
    size_t index = 0;
    while (index < CREW_MOST_TURNS &&
           (crew->hands[index].busy || (crew->full && !crew->hands[index].has_worked)))
        index++;
    return index;
}

bool crew_has_room(const struct crew *crew) {
    return find_free_hand(crew) < CREW_MOST_TURNS;
}

bool crew_start(struct crew *crew, const struct turn *turn) {
    if (!crew_has_room(crew))
        return false;
    struct hand *hand = &crew->hands[find_free_hand(crew)];
    if (!hand->pg)
        hand->pg = pg_new_like(crew->model);
    scope_free(&hand->scope);
    hand->crew = crew;
    hand->turn = *turn;
    hand->finished = false;
    hand->busy = pthread_create(&hand->thread, NULL, work, hand) == 0;
    return hand->busy;
}

static bool await_finish(struct crew *crew, int64_t wait_ms) {
    struct timespec deadline;
    clock_gettime(CLOCK_MONOTONIC, &deadline);
    int64_t nanoseconds = deadline.tv_nsec + wait_ms * 1000000;
    deadline.tv_sec += nanoseconds / 1000000000;
    deadline.tv_nsec = nanoseconds % 1000000000;
    return sem_clockwait(&crew->finishes, CLOCK_MONOTONIC, &deadline) == 0;
}

bool crew_collect(struct crew *crew, int64_t wait_ms, struct turn_result *out) {
    if (!await_finish(crew, wait_ms))
        return false;
    struct hand *hand = crew->hands;
    while (!hand->busy || !hand->finished)
        hand++;
    pthread_join(hand->thread, NULL);
    hand->busy = false;
    *out = hand->result;
    hand->has_worked |= out->outcome != TURN_OUTAGE;
    if (!hand->has_worked) {
        crew->full = true;
        pg_disconnect(hand->pg);
        *out = (struct turn_result){.outcome = TURN_MOVED, .next = {&hand->turn, 1}};
    }
    return true;
}

bool crew_has_lane(const struct crew *crew, int lane) {
    for (size_t i = 0; i < CREW_MOST_TURNS; i++)
        if (crew->hands[i].busy && crew->hands[i].turn.lane == lane)
            return true;
    return false;
}

size_t crew_count_busy(const struct crew *crew) {
    size_t busy = 0;
    for (size_t i = 0; i < CREW_MOST_TURNS; i++)
        busy += crew->hands[i].busy;
    return busy;
}

bool crew_is_idle(const struct crew *crew) {
    return !crew_count_busy(crew);
}

void crew_close_idle(struct crew *crew) {
    for (size_t i = 0; i < CREW_MOST_TURNS; i++)
        if (!crew->hands[i].busy && crew->hands[i].pg)
            pg_disconnect(crew->hands[i].pg);
}
