// Tells the databases of one process apart.
#pragma once

#include "pg/pg.h"

// Equal for connections that were made alike. It may hold a password, so it is never shown.
const char *pg_address(const struct pg *pg);
