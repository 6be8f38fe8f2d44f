#include "pg/state.h"

#include "util/clock.h"
#include "util/number.h"

#include <errno.h>
#include <poll.h>

void pg_set_waiter(struct pg *pg, pg_waiter *waiter, void *context) {
    pg->waiter = waiter;
    pg->waiter_context = context;
}

enum wait_end waiting_poll(const struct pg *pg, short events, int64_t deadline_ms) {
    struct pollfd socket = {.fd = PQsocket(pg->connection), .events = events};
    int64_t most_ms = pg->waiter ? PG_WAITER_MS : INT32_MAX;
    for (;;) {
        int64_t left_ms = deadline_ms - clock_ms();
        int ready = poll(&socket, 1, (int)number_clamp(left_ms, 0, most_ms));
        if (ready > 0)
            return WAIT_READY;
        if (ready == 0 && left_ms <= most_ms)
            return WAIT_TIMED_OUT;
        if ((ready < 0 && errno != EINTR) || (pg->waiter && !pg->waiter(pg->waiter_context)))
            return WAIT_GIVEN_UP;
    }
}
