#include "engine/inline.h"

#include "engine/crew.h"
#include "util/clock.h"
#include "util/number.h"

enum {
    LOOK_AGAIN_MS = 1000, // for lanes that `backfillctl set` or a worker has opened
    LONGEST_WAIT_MS = 250,
    STALE_WAIT_MS = 50,
    OUTAGE_WAIT_MS = 500,
    FIRST_MOST_TURNS = 2,
    CROWDED_MS = 5000, // after a turn has found no seat, before another connection is tried
};

// A turn to take, and the time when it is due.
struct entry {
    int lane;
    int64_t seq, due_ms;
};

struct drive {
    struct scope *scope;
    struct pg *pg;
    const char *jobs_folder, *run;
    inline_observer *on_result;
    void *context;
    struct crew *crew;
    struct entry
        agenda[CREW_MOST_TURNS]; // by the time when they are due; none is of a lane that the crew has
    size_t count;
    int64_t list_at_ms;
    size_t most_turns; // at a time, for all that the database has seats
    int64_t crowded_until_ms;
    bool stopping, unable;
};

static void remove_entry(struct drive *drive, size_t index) {
    for (drive->count--; index < drive->count; index++)
        drive->agenda[index] = drive->agenda[index + 1];
}

static void add_turn(struct drive *drive, const struct turn *turn) {
    for (size_t i = 0; i < drive->count; i++)
        if (drive->agenda[i].lane == turn->lane)
            remove_entry(drive, i);
    if (drive->count == CREW_MOST_TURNS || crew_has_lane(drive->crew, turn->lane))
        return;
    struct entry entry = {turn->lane, turn->seq, clock_ms() + turn->delay_ms};
    size_t place = drive->count++;
    for (; place && drive->agenda[place - 1].due_ms > entry.due_ms; place--)
        drive->agenda[place] = drive->agenda[place - 1];
    drive->agenda[place] = entry;
}

static void fit_to_seats(struct drive *drive, const struct turn_result *result) {
    size_t others = crew_count_busy(drive->crew);
    if (result->spare_seats < 0) {
        drive->most_turns = others ? others : 1;
        drive->crowded_until_ms = clock_ms() + CROWDED_MS;
        crew_close_idle(drive->crew);
    } else if (result->spare_seats && clock_ms() >= drive->crowded_until_ms) {
        drive->most_turns =
            (size_t)number_most((int64_t)drive->most_turns, (int64_t)others + 1 + result->spare_seats);
    }
}

static void handle_result(struct drive *drive, const struct turn_result *result) {
    fit_to_seats(drive, result);
    for (size_t i = 0; i < result->next.count; i++)
        add_turn(drive, &result->next.items[i]);
    if (!drive->on_result(drive->context, result) || result->ended)
        drive->stopping = true;
    if (result->outcome == TURN_ABSENT) {
        scope_set_error(drive->scope, ERROR_ABSENT, "%s", result->reason);
        drive->stopping = drive->unable = true;
    }
    if (!drive->stopping && result->outcome == TURN_OUTAGE)
        clock_sleep_ms(OUTAGE_WAIT_MS);
    if (!drive->stopping && result->outcome == TURN_STALE)
        clock_sleep_ms(STALE_WAIT_MS);
}

// A run that has no open lane has ended.
static void list_turns(struct scope *scope, struct drive *drive) {
    struct turns turns;
    drive->count = 0;
    drive->list_at_ms = clock_ms() + LOOK_AGAIN_MS;
    if (!turns_list(scope, drive->pg, drive->run, &turns))
        handle_result(drive, &(struct turn_result){.outcome = TURN_OUTAGE, .reason = scope->error.message});
    else if (!turns.count)
        drive->stopping = true;
    for (size_t i = 0; i < turns.count; i++)
        add_turn(drive, &turns.items[i]);
}

// A run with one lane needs no thread and no second connection.
static void take_first_turn(struct scope *scope, struct drive *drive) {
    struct turn turn = {.run = drive->run, .lane = drive->agenda[0].lane, .seq = drive->agenda[0].seq};
    remove_entry(drive, 0);
    bool alone = (!drive->count || drive->most_turns == 1) && crew_is_idle(drive->crew);
    if (!alone && crew_start(drive->crew, &turn))
        return;
    struct turn_result result = turn_take(scope, drive->pg, drive->jobs_folder, &turn, NULL);
    handle_result(drive, &result);
}

// The observer is called even if no turn ends, so that it can show progress and stop us.
static void wait_for_crew(struct drive *drive, int64_t wait_ms) {
    struct turn_result result;
    if (!crew_collect(drive->crew, wait_ms, &result))
        result = (struct turn_result){.outcome = TURN_MOVED};
    handle_result(drive, &result);
}

static void advance(struct scope *scope, struct drive *drive) {
    bool idle = crew_is_idle(drive->crew);
    if ((idle && !drive->count) || clock_ms() >= drive->list_at_ms)
        list_turns(scope, drive);
    if (drive->stopping || (idle && !drive->count))
        return;
    int64_t wait_ms = LONGEST_WAIT_MS;
    bool has_room = crew_has_room(drive->crew) && crew_count_busy(drive->crew) < drive->most_turns;
    if (drive->count && (idle || has_room))
        wait_ms = number_least(wait_ms, drive->agenda[0].due_ms - clock_ms());
    if (wait_ms > 0)
        wait_for_crew(drive, wait_ms);
    else
        take_first_turn(scope, drive);
}

bool inline_drive(struct scope *scope, struct pg *pg, const char *jobs_folder, const char *run,
                  inline_observer *on_result, void *context) {
    struct scope crew_scope = {0};
    struct drive drive = {.scope = scope,
                          .pg = pg,
                          .jobs_folder = jobs_folder,
                          .run = run,
                          .on_result = on_result,
                          .context = context,
                          .most_turns = FIRST_MOST_TURNS,
                          .crew = crew_new(&crew_scope, pg, jobs_folder)};
    while (!drive.stopping) {
        struct scope step = {0};
        advance(&step, &drive);
        scope_free(&step);
    }
    while (!crew_is_idle(drive.crew))
        wait_for_crew(&drive, LONGEST_WAIT_MS);
    scope_free(&crew_scope);
    return !drive.unable;
}
