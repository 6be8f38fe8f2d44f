// Only a few lanes of a database may be in long work at a time. Each has two connections and keeps a core
// busy.
#pragma once

#include "pg/pg.h"

enum {
    LONG_WORK_AT_A_TIME = 4
};

// `*reason` is NULL if there is room for this lane.
bool long_work_find_crowd(struct scope *scope, struct pg *pg, const char *run, int lane, const char **reason);
