// A pooler that takes its server back at each Sync outside a transaction, and resets it, as Odyssey does.
#pragma once

#include "support/postgres.h"

// Runs until the test ends. Gives the URL of the first database through it.
const char *resetting_pooler_start(const struct postgres *server);
