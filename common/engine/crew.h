// Which of a run's lanes are open. All here needs the run's row locked.
#pragma once

#include "engine/lane.h"

struct crew {
    int64_t open;
    int64_t rows_held; // that they have yet to do in their windows
    bool pending;      // some lane waits for a place
};

bool crew_count(struct scope *scope, struct pg *pg, const struct run *run, struct crew *out);

// Opens lanes up to the `lanes` setting, and adds their turns: those that wait, then fresh ones while the
// course has keys to hand out. If none is open even then, it opens one with no tenant, to see what comes
// next.
bool crew_fill(struct scope *scope, struct pg *pg, const struct run *run, struct turns *turns);
