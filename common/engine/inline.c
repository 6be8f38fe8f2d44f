#include "engine/inline.h"

#include "util/clock.h"

enum {
    MOST_LANES = 64,
    LOOK_AGAIN_MS = 1000, // for lanes that `backfillctl set` or a worker has opened
    STALE_WAIT_MS = 50,
    OUTAGE_WAIT_MS = 500,
};

// The turns to take, each with the time when it is due.
struct agenda {
    struct entry {
        int lane;
        int64_t seq, due_ms;
    } entries[MOST_LANES];
    size_t count;
    int64_t listed_ms;
};

static void add_turns(struct agenda *agenda, struct turns turns) {
    for (size_t i = 0; i < turns.count && agenda->count < MOST_LANES; i++) {
        const struct turn *turn = &turns.items[i];
        agenda->entries[agenda->count++] = (struct entry){turn->lane, turn->seq, clock_ms() + turn->delay_ms};
    }
}

// Of those that are due at the same time, the one that has been there longest.
static struct entry take_next(struct agenda *agenda) {
    size_t next = 0;
    for (size_t i = 1; i < agenda->count; i++)
        if (agenda->entries[i].due_ms < agenda->entries[next].due_ms)
            next = i;
    struct entry entry = agenda->entries[next];
    for (agenda->count--; next < agenda->count; next++)
        agenda->entries[next] = agenda->entries[next + 1];
    return entry;
}

// False if the run has no open lane, which means that it has ended.
static bool take_one(struct scope *scope, struct pg *pg, const char *jobs_folder, const char *run,
                     struct agenda *agenda, struct turn_result *result) {
    if (!agenda->count || clock_ms() - agenda->listed_ms > LOOK_AGAIN_MS) {
        struct turns turns;
        *agenda = (struct agenda){.listed_ms = clock_ms()};
        if (!turns_list(scope, pg, run, &turns)) {
            *result = (struct turn_result){.outcome = TURN_OUTAGE, .reason = scope->error.message};
            return true;
        }
        add_turns(agenda, turns);
    }
    if (!agenda->count)
        return false;
    struct entry entry = take_next(agenda);
    if (entry.due_ms > clock_ms())
        clock_sleep_ms(entry.due_ms - clock_ms());
    *result =
        turn_take(scope, pg, jobs_folder, &(struct turn){.run = run, .lane = entry.lane, .seq = entry.seq});
    add_turns(agenda, result->next);
    return true;
}

bool inline_drive(struct scope *scope, struct pg *pg, const char *jobs_folder, const char *run,
                  inline_observer *on_result, void *context) {
    struct agenda agenda = {0};
    bool going = true;
    bool able = true;
    while (going && able) {
        struct scope turn = {0};
        struct turn_result result = {0};
        going = take_one(&turn, pg, jobs_folder, run, &agenda, &result) && on_result(context, &result) &&
                !result.ended;
        if (result.outcome == TURN_ABSENT)
            able = scope_fail(scope, ERROR_ABSENT, "%s", result.reason);
        else if (going && result.outcome == TURN_OUTAGE)
            clock_sleep_ms(OUTAGE_WAIT_MS);
        else if (going && result.outcome == TURN_STALE)
            clock_sleep_ms(STALE_WAIT_MS);
        scope_free(&turn);
    }
    return able;
}
