// The indexes that a run has dropped. Functions that give nothing write with the next round trip.
#pragma once

#include "pg/pg.h"
#include "store/state.h"

enum index_stage {
    INDEXES_UNSEEN,
    INDEXES_KEPT, // none could be dropped for this walk
    INDEXES_DROPPING,
    INDEXES_DROPPED,
    INDEXES_BUILDING,
};

enum index_presence {
    INDEX_ABSENT,
    INDEX_INVALID,
    INDEX_VALID,
};

struct stored_index {
    const char *schema, *name; // as the catalog spells them
    const char *table;         // qualified and quoted
    const char *definition;    // CREATE INDEX CONCURRENTLY ...
    struct strings finishing;  // statements that restore what the definition leaves out
    const char *doomed_name;   // under which it, or a failed build of it, is to be dropped

    // As it stands now.
    int64_t failures;
    const char *error;  // of the latest attempt
    bool resting;       // a statement has just been sent, or has failed a moment ago
    bool foreign_owned; // this role does not own its table
    const char *oid;    // of the index that has its name
    enum index_presence named, doomed;
    int64_t occupant; // a session, other than autovacuum, with a lock that the statement would wait for; or 0
};

struct stored_indexes {
    struct stored_index *items;
    size_t count;
};

enum index_stage index_stage_parse(const char *name);
// Whether some index may be missing at this stage.
bool index_stage_owes(enum index_stage stage);
void indexes_save_stage(struct scope *scope, struct pg *pg, const char *run, enum index_stage stage);
// What a walk has dropped is built before anything else is done; the next walk chooses afresh.
void indexes_end_walk(struct scope *scope, struct pg *pg, const char *run, enum index_stage *stage);
// Adds to the warnings that `status` shows.
void indexes_add_warning(struct scope *scope, struct pg *pg, const char *run, const char *warning);

struct ending {
    enum run_state state; // RUN_NONE if the run goes on
    const char *error;
};

// Has the indexes built, and notes how the run is to end then. The first ending holds, unless a cancel
// follows.
void indexes_postpone_end(struct scope *scope, struct pg *pg, const char *run, struct ending ending);
bool indexes_read_ending(struct scope *scope, struct pg *pg, const char *run, struct ending *out);
// Forgets the ending, and gives any index that is still missing its attempts anew.
void indexes_close(struct scope *scope, struct pg *pg, const char *run);

bool indexes_read(struct scope *scope, struct pg *pg, const char *run, struct stored_indexes *out);
void indexes_insert(struct scope *scope, struct pg *pg, const char *run, const struct stored_index *index);
void indexes_save_doomed_name(struct scope *scope, struct pg *pg, const char *run,
                              const struct stored_index *index);
// Writes its failures and error. It then rests for `rest_ms`. This alone needs no fence.
void indexes_save_attempt(struct scope *scope, struct pg *pg, const char *run,
                          const struct stored_index *index, int64_t rest_ms);
void indexes_delete(struct scope *scope, struct pg *pg, const char *run, const struct stored_index *index);
