// What a run remembers of the tables that it walks and writes, so that it notices when one is no longer what
// its finished batches have changed: a table or partition swapped, a view pointed elsewhere, a column dropped
// and added again, a key that sorts in another way.
//
// It is stored as {marker, oids, digest, tables: {NAME: {oid, columns, children, sources, original}}}.
// `columns` are those that the run depends on, and `original` all that the table had at first.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// SQL for a text that changes with the names and columns of the tables whose OIDs are in the array `oids`,
// and with the definitions of the views among them.
#define FINGERPRINT_DIGEST(oids)                                                                                 \
    "(SELECT md5(coalesce(string_agg(concat_ws(' ', attnum, attname, atttypid, attcollation, CASE attnum WHEN 1" \
    " THEN concat((pg_identify_object('pg_class'::regclass, attrelid, 0)).identity, "                            \
    " (SELECT min(xmin::text) FROM pg_rewrite WHERE ev_class = attrelid)) END),"                                 \
    " ',' ORDER BY attrelid, attnum), '')) FROM pg_attribute WHERE attrelid = ANY (" oids                        \
    ") AND attnum > 0)"

// The row of fingerprint.sql, with `digest`.
const struct rows *fingerprint_describe(struct scope *scope, struct pg *pg, struct strings spellings,
                                        const char *oids);

// Compares `stored`, which may be NULL, with the catalog, under the plan's search path, and gives it with the
// plan's own tables added. A change that the run cannot outlive is ERROR_FATAL.
json_t *fingerprint_refresh(struct scope *scope, struct pg *pg, const struct plan *plan,
                            const json_t *stored);

// For a job that has been edited: whether `now`, the key that it walks by, is the one that was `before`.
bool fingerprint_same_key(struct scope *scope, struct pg *pg, const json_t *stored, struct origin before,
                          struct origin now, bool *same);
