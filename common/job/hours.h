// Reads the `window` setting.
#pragma once

#include "util/text.h"

struct hours {
    bool set;
    int from_minute, until_minute; // of the day; `until` is below `from` over midnight
    const char *zone;              // NULL: the database's TimeZone
};

// "22:00-06:00", or "22:00-06:00 Europe/Berlin". Only PostgreSQL can say whether the zone exists.
bool hours_read(struct scope *scope, const char *text, struct hours *out);
