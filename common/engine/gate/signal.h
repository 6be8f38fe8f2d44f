// A health signal: a gate that watches the server. A process reads it about once a second for each run, and
// the batches in between share that reading. A signal that cannot be read holds a run that has set its limit;
// any other goes on, with a warning in its status.
#pragma once

#include "engine/gate/gate.h"

struct reading {
    const char *reason;  // why the run must hold, or NULL
    const char *warning; // or NULL
    const char *unseen;  // why the signal cannot be read, or NULL
    int64_t valid_ms;

    // With a `position`, the signal is read again early if the batches may have used up `spare_bytes` of WAL.
    int64_t position, spare_bytes;

    int64_t mark, mark_ms; // the signal's own, kept from one reading to the next
};

// What a signal's verdict is drawn from.
struct observation {
    struct scope *scope;
    const struct settings *settings;
    const struct rows *rows;
    int64_t now_ms;
    struct reading previous; // all zero at first
    int64_t previous_ms;
};

struct signal {
    const char *setting; // that turns it off
    const char *variant; // tells apart two signals of one setting; else NULL
    const char *applies; // a query that is false on a server where there is nothing to watch; or NULL
    const char *sql;
    bool wants_tables; // $1 is an array of the tables that the run writes
    void (*judge)(const struct observation *seen, struct reading *reading);
};

// `limit` is the setting's value; 0 turns the signal off.
bool signal_check(struct gate_call *call, const struct signal *signal, int64_t limit, struct hold *hold);
// `unseen` for statistics that the role may not read. `what` follows "cannot see".
const char *signal_hidden(struct scope *scope, const char *what);
