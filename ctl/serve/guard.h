// Who may ask the dashboard for what.
#pragma once

#include "serve/http.h"

#define GUARD_TOKEN_VARIABLE "BACKFILL_DASHBOARD_TOKEN"

struct guard {
    const char *token;
    bool token_is_made; // at start-up, as the user has set none
    bool on_loopback;
    bool read_only;
};

enum access {
    ACCESS_PUBLIC,  // holds no data
    ACCESS_METRICS, // holds names and counts
    ACCESS_READ,
    ACCESS_WRITE,
};

// If not, `refusal` is the answer.
bool guard_admits(const struct guard *guard, const struct request *request, enum access access,
                  struct response *refusal);
