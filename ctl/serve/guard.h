// Who may ask the dashboard for what.
#pragma once

#include "serve/http.h"

#define GUARD_TOKEN_VARIABLE "BACKFILL_DASHBOARD_TOKEN"

struct guard {
    const char *token; // NULL only on loopback
    bool read_only;
};

enum access {
    ACCESS_PUBLIC, // holds no data
    ACCESS_READ,
    ACCESS_WRITE,
};

// If not, `refusal` is the answer.
bool guard_admits(const struct guard *guard, const struct request *request, enum access access,
                  struct response *refusal);
