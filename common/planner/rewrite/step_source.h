// Writes a stage as the text of a job with :batch.
#pragma once

#include "planner/rewrite/stage.h"

struct step_extras {
    int64_t number;
    bool has_next;
    const char *undo; // the line, or NULL
    bool verifies;
    bool is_only; // the job has no other step
};

struct step step_of_stage(struct compiler *compiler, const struct stage *stage, struct step_extras extras);
