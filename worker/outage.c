#include "outage.h"

#include "util/clock.h"
#include "util/log.h"
#include "util/quantity.h"

void outage_begin(struct outage *outage, enum witness witness, const char *reason) {
    if (atomic_fetch_or(&outage->witnesses, witness) != 0)
        return;
    outage->since_ms = clock_ms();
    log_line(LOG_WARNING, "waiting for %s: %s", outage->server, reason);
}

void outage_end(struct outage *outage, enum witness witness) {
    if (atomic_fetch_and(&outage->witnesses, ~(unsigned)witness) != witness)
        return;
    struct scope scope = {0};
    log_line(LOG_INFO, "%s is back after %s", outage->server,
             quantity_print_duration(&scope, clock_ms() - outage->since_ms));
    scope_free(&scope);
}

bool outage_seen_by(const struct outage *outage, enum witness witness) {
    return (outage->witnesses & witness) != 0;
}
