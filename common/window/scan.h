// The way through all keys of a phase, from which lanes cut their windows. A run's lanes share one, on the
// run's row; a tenant's lane has its own. It is stored in the columns named `course`. No I/O.
#pragma once

#include "render/key_list.h"
#include "window/digest.h"

struct scan {
    struct strings frontier;  // keys up to here have been handed out
    struct strings waterline; // the highest key when this round began
    bool begun;
    bool exhausted;       // the frontier has reached it; where lanes go by tenant, all have been made
    bool nulls_due;       // the rows with a NULL in their key have yet to be handed out
    bool list_due;        // `list` is to be made before any window is cut
    int64_t remaining;    // about how many rows; 0 or less if there is no telling
    struct key_list list; // in physical order, what has yet to be handed out; the frontier is then not used
    const char *window_keys; // in key order: the list to which each striped window adds its keys

    int64_t round;    // of @catch-up
    bool final_round; // it began after the time was up

    int64_t further_rounds; // that its step has begun, for rows that were put off

    // In any lane's own scan, while it stores rows: see engine/step/storing.h.
    bool staged;
    json_t *unsaved;

    struct digest seen;     // by this pass of @drain
    struct strings history; // digests of the passes before
};

json_t *scan_to_json(struct scope *scope, const struct scan *scan);
struct scan scan_from_json(struct scope *scope, const json_t *stored);

// Whether a window can still be cut from it.
bool scan_has_more(const struct scan *scan);
// Closes a pass of @drain that met rows, so that another can begin. Fails if the passes are in a cycle.
bool scan_close_pass(struct scope *scope, struct scan *scan);
