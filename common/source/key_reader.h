// Reads a table's keys into a staged key list, some pages at a time. Each piece is a transaction of its own,
// in a snapshot that another session holds.
#pragma once

#include "source/listed_keys.h"

struct key_reader {
    const char *staged; // the table that it fills
    int64_t pages, pages_read;

    struct batch batch;
    const char *snapshot;
    struct range range;
    struct listed_keys keys;
    const struct rows *leaves; // the tables that hold the rows, with their `name` and `pages`
    size_t leaf;
    int64_t page; // the next of that leaf
};

// `pg` is not the batch's own connection. The reader lives in the batch's scope. ERROR_FATAL if the table
// cannot be read in this way.
bool key_reader_open(struct key_reader *reader, const struct batch *batch, struct pg *pg,
                     const char *snapshot, struct strings waterline);
// While `pages_read` is less than `pages`. A serialization failure if the table has been rewritten, as its
// new pages are empty to the snapshot. After a lock time-out it can be called again.
bool key_reader_next(struct scope *scope, struct key_reader *reader);
