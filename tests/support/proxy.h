// A TCP proxy on loopback that breaks connections on demand.
//
//     struct proxy *proxy = proxy_start(fixture.postgres->port);
//     setenv("DATABASE_URL", postgres_url(proxy_port(proxy), "postgres", "postgres"), 1);
//     start_worker();
//     proxy_set_trap(proxy, (struct trap){.after = "UPDATE counters", .at = "COMMIT", .deliver = true});
//     await_trap(proxy);
#pragma once

#include "support/check.h"

// Runs until the test ends.
struct proxy *proxy_start(int server_port);
int proxy_port(const struct proxy *proxy);

// Closes every open connection. New ones work.
void proxy_cut(struct proxy *proxy);
// While silent, it accepts connections and passes nothing on, in either direction, not even a hang-up.
void proxy_set_silent(struct proxy *proxy, bool silent);

// Springs once, on the first connection whose client sends `after` and then `at`.
struct trap {
    const char *after; // optional
    const char *at;    // must not be followed by a letter, so that "COMMIT" is not found in "READ COMMITTED"
    bool deliver;      // the server still gets those bytes; the client never gets the answer
    bool hang;         // the client is left waiting, rather than cut off
};

void proxy_set_trap(struct proxy *proxy, struct trap trap);
bool proxy_trap_sprung(struct proxy *proxy);
// How many have, since the proxy started.
int proxy_traps_sprung(const struct proxy *proxy);
#define await_trap(proxy) await_that(proxy_trap_sprung(proxy), "the proxy's trap to spring")
