// What a command line asks to have run, and where.
#pragma once

#include "cli/program.h"
#include "cli/servers.h"
#include "job/job.h"

struct order {
    const struct options *options;
    struct job *jobs; // each comes later than those that it is @after
    size_t job_count;
    const json_t *arguments;
    const json_t *settings;
    struct servers servers;
};

// Reads the job files and checks all that needs no server. Errors are ERROR_USAGE.
bool order_read(struct invocation *invocation, bool with_redis, struct order *out);
