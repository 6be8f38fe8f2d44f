// What the rules of this folder share: one job's statements as models, and the ways to speak up.
#pragma once

#include "plan/judge/lookup.h"
#include "plan/judge/model.h"
#include "plan/plan.h"

struct judge {
    struct scope *scope;
    struct plan *plan;
    struct strings *warnings;
    struct lookup lookup;
    size_t tokens_left;     // that may still be analysed
    size_t unseen_count;    // of the statements that could not be
    struct relation walked; // of a table job
    struct model rows;      // @query, or the key of a walked view; else empty
    struct model *models;   // one for each of plan_statements
    size_t count;
};

// Adds a warning with the statement's file and line.
void judge_warn(const struct judge *judge, const struct model *model, const char *format, ...) PRINTF_LIKE(3);
// Warns that a job with :batch may give another result than the one statement, and says why.
void judge_doubt(const struct judge *judge, const struct model *model, const char *cause);
// Whether it is the table that a table job walks, or a view through which that is written.
bool judge_walks(const struct judge *judge, const struct source *source);

// The rules. Each that returns false has refused the job.

// Finds the source of each :batch, and gives the names to render them with.
bool binding_resolve(const struct judge *judge, const struct model *model, struct strings *aliases);
// The same for @verify, where a :batch that could hide a wrong row gets no name and is left out.
bool binding_resolve_verify(const struct judge *judge, const struct model *model, struct strings *aliases);
// Does each write keep to the batch, and see what the one statement would?
bool confinement_check(const struct judge *judge, const struct model *model);
// Does a batch read what others write?
bool overlap_check(const struct judge *judge);
// Is each row met once, whatever the job writes?
bool walk_key_check(const struct judge *judge);
// Is a whole table's worth of work done in each batch?
void repetition_check(const struct judge *judge, const struct model *model);
