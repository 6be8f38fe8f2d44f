// Where the rows of a run's phase come from. Each kind of source is one file that fills this table.
//
// The functions get a batch with no range, for its connection, plan, settings and tenant.
#pragma once

#include "batch/batch.h"
#include "window/scan.h"
#include "window/window.h"

struct source {
    // Sets the batch's `pair`, `walk` and `origin`.
    void (*open)(struct batch *batch);

    // Set where the rows are stored before the walk begins: see plan/staging.h.
    bool (*stage)(struct batch *batch, json_t *unsaved);

    // Once for each phase, under snapshot-timeout. `prepare` may be NULL. `*total` is -1 if there is no
    // telling.
    bool (*prepare)(struct batch *batch);
    bool (*count)(struct batch *batch, int64_t *total);

    // Starts a scan from the first key, and takes its waterline.
    bool (*begin)(const struct batch *batch, struct scan *scan);
    // Raises the waterline over the rows that have come since.
    bool (*extend)(const struct batch *batch, struct scan *scan);
    // Adds the next slices to `window`, and moves the frontier past them.
    bool (*cut)(const struct batch *batch, struct scan *scan, struct layout layout, struct window *window);

    // Set where the source gives lanes, each with a scan of its own, in place of windows. It gives a query
    // for the columns position, tenant and tenant_row.
    struct sql *(*list_tenants)(const struct batch *batch);

    bool sequential; // one lane must follow it to the end
    bool can_stripe;
};

extern const struct source table_source, query_source, stored_source, c_source, c_table_source,
    tenants_source, verify_source, undo_source, statement_source;

// The source of a whole phase.
const struct source *source_of_phase(const struct plan *plan, enum phase phase);
// The source of its rows, which differs where the phase goes by tenant. A plan with no run reads the job's
// own rows, never stored ones.
const struct source *source_of_rows(const struct plan *plan, enum phase phase);
// Completes a batch that has its plan, phase and tenant, and gives its source.
const struct source *source_open(struct batch *batch);
