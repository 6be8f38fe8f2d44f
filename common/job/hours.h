// Reads the `window` setting.
#pragma once

#include "job/settings.h"

// "22:00-06:00", or "22:00-06:00 Europe/Berlin". Only PostgreSQL can say whether the zone exists.
bool hours_read(struct scope *scope, const char *text, struct hours *out);
