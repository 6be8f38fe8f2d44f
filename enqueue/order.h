// What a command line asks to have run, and where.
#pragma once

#include "cli/program.h"
#include "cli/servers.h"
#include "control/launch.h"

struct order {
    const struct options *options;
    struct job *jobs; // each comes later than those that it is @after
    size_t job_count;
    // With --inline the database's runs may do in place of a file that is missing.
    const char *missing; // what to say if they do not; else NULL
    const char *unfiled; // the name of the job that has no file; else NULL
    const json_t *arguments;
    const json_t *settings;
    struct servers servers;
    struct precedence *earlier; // for each database, while several jobs are being started; else NULL
};

// Reads the job files and checks all that needs no server. Errors are ERROR_USAGE.
bool order_read(struct invocation *invocation, bool with_redis, struct order *out);
struct launch_request order_request(const struct order *order, const struct job *job);

typedef bool order_task(struct scope *scope, struct order *order, const struct database *database,
                        const struct job *job, json_t *results);
// Does `task` for each job on each database. A failure is logged and does not stop the rest; the result is
// the worst. Each has a scope of its own.
enum exit_code order_carry_out(struct order *order, order_task *task, json_t *results);
