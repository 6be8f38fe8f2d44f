// The way through all keys of a phase, from which lanes cut their windows. A run's lanes share one, on the
// run's row; a tenant's lane has its own.
#pragma once

#include "batch/batch.h"

struct course {
    bool begun;
    struct strings frontier;  // keys up to here have been handed out
    struct strings waterline; // the highest key when this round began
    bool exhausted;           // the frontier has reached it; where lanes go by tenant, all have been made
    bool nulls_due;           // the rows with a NULL in their key have yet to be handed out
    int64_t remaining;        // about how many rows; 0 or less if there is no telling

    int64_t round;    // of @catch-up
    bool final_round; // it began after the time was up

    struct sighting seen;   // by this pass of @drain
    struct strings history; // digests of the passes before
};

json_t *course_to_json(struct scope *scope, const struct course *course);
struct course course_from_json(struct scope *scope, const json_t *stored);

// Whether a window can still be cut from it.
bool course_has_more(const struct course *course);
// Starts from the first key, and takes the waterline.
bool course_begin(struct scope *scope, const struct walk *walk, struct course *course);
// Raises the waterline over the rows that have come since.
bool course_extend(struct scope *scope, const struct walk *walk, struct course *course);
// At the end of a pass of @drain that met rows: begins the next, or fails if the passes go in a circle.
bool course_drain_again(struct scope *scope, const struct walk *walk, struct course *course);
