// What the servers say just now, as JSON. The page and the metrics are both made from it.
#pragma once

#include "cli/survey.h"

// {runs, databases, paused, redis_error, workers, messages}, as docs/monitoring.md describes them. It never
// fails: what cannot be read is left out, and named.
json_t *situation_read(struct scope *scope, struct servers *servers, struct report_filter filter);
// False also if Redis is down.
bool situation_paused_in_redis(struct scope *scope, struct redis *redis);
