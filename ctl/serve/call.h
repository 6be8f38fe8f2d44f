// One request that has been routed and admitted, as its handler sees it.
#pragma once

#include "cli/servers.h"
#include "serve/http.h"

struct call {
    struct scope *scope;
    const struct request *request;
    struct servers *servers;    // the handler's alone, while it runs
    const char *database, *run; // from the path, or NULL
    bool read_only;
};

// The run that the path names, among the `runs` of a survey. If that is NULL, `refusal` says why.
json_t *call_pick_run(const struct call *call, const json_t *runs, struct response *refusal);
