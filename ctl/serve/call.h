// One request that has been routed and admitted, as its handler sees it.
#pragma once

#include "cli/servers.h"
#include "serve/http.h"

struct call {
    struct scope *scope;
    const struct request *request;
    const struct config *config;
    struct servers *servers;    // the handler's alone, while it runs
    const char *database, *run; // from the path, or NULL
    bool read_only;
};

// The run that the path names, among the `runs` of a survey. If that is NULL, `refusal` says why.
json_t *call_pick_run(const struct call *call, const json_t *runs, struct response *refusal);

// The body, which must be a JSON object, or nothing for an empty one. NULL with ERROR_USAGE.
json_t *call_read_body(const struct call *call);
// Who asks, for the record of a run: "dashboard at 10.0.0.7".
const char *call_author(const struct call *call);

// What a change has done.
struct outcome {
    const char *message;
    struct strings warnings;
    json_t *details; // further fields of the answer, or NULL
};

// Logs the change with its client and body, and gives the answer. It takes the reference to `details`.
struct response call_conclude(const struct call *call, json_t *body, struct outcome outcome);
