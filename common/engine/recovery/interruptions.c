#include "engine/recovery/interruptions.h"

#include "engine/cache.h"
#include "engine/gate/gate.h"

enum {
    MOST_FREE = 5
};

// Counted in the process, as the database may be in no state to store them.
struct interruptions {
    int64_t seq, count;
    const char *message; // of the last, in ASCII
};

static const struct member members[] = {
    MEMBER(struct interruptions, seq, integer),
    MEMBER(struct interruptions, count, integer),
    MEMBER(struct interruptions, message, text),
    {0},
};

static const char *key_of(struct scope *scope, const struct pg *pg, const char *run, int lane) {
    return cache_key(scope, pg, run, scope_format(scope, "interruptions of lane %d", lane));
}

static struct interruptions load(struct scope *scope, const char *key, int64_t seq) {
    struct interruptions known = {0};
    cache_load(scope, key, members, &known);
    if (known.seq != seq)
        return (struct interruptions){.seq = seq};
    return known;
}

int64_t interruptions_add(struct scope *scope, const struct pg *pg, const struct turn *turn) {
    const char *key = key_of(scope, pg, turn->run, turn->lane);
    struct interruptions known = load(scope, key, turn->seq);
    known.count++;
    known.message = text_ascii(scope, scope->error.message);
    cache_store(scope, key, members, &known);
    return known.count;
}

// It fails the turn at a moment when the failure can be recorded. As too slow, the batch is also made
// smaller.
bool gate_interruptions(struct gate_call *call, struct hold *hold) {
    (void)hold;
    const struct lane *lane = call->lane;
    struct interruptions known =
        load(call->scope, key_of(call->scope, call->pg, call->run->id, lane->number), lane->seq);
    int64_t allowed = MOST_FREE;
    if (lane->attempt)
        allowed = 2;
    if (known.count < allowed)
        return true;
    return scope_fail(call->scope, ERROR_TOO_SLOW, "the batch is interrupted each time: %s", known.message);
}
