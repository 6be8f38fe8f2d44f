#include "engine/schedule/lane_pool.h"

#include "source/source.h"
#include "store/lane_states.h"

static bool has_windows_to_share(const struct run *run) {
    const struct source *source = source_of_phase(&run->plan, run->phase);
    return !source->list_tenants && !source->sequential && scan_has_more(&run->scan);
}

bool lane_pool_fill(struct scope *scope, struct pg *pg, const struct run *run, struct turns *turns) {
    struct lane_count count;
    if (!lanes_count(scope, pg, run, &count))
        return false;
    int64_t room = run->settings.lanes - count.open;
    if (count.pending && !lanes_open(scope, pg, run, LANES_PENDING, &room, turns))
        return false;
    if (!has_windows_to_share(run)) {
        bool none_open = room == run->settings.lanes;
        if (!none_open)
            return true;
        room = 1;
    }
    return lanes_open(scope, pg, run, LANES_DONE, &room, turns) &&
           lanes_open(scope, pg, run, LANES_NEW, &room, turns);
}
