// Lets the owner of a connection do something else now and then, while it waits for the server's answer.
#pragma once

#include "pg/pg.h"

enum {
    PG_WAITER_MS = 100 // the longest time between two calls of a waiter
};

// It must not use the connection that is waiting. By returning false it gives that connection up.
typedef bool pg_waiter(void *context);

// NULL ends the calls.
void pg_set_waiter(struct pg *pg, pg_waiter *waiter, void *context);
