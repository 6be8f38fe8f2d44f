// Makes and migrates the schema in which runs are kept.
#pragma once

#include "job/settings.h"
#include "pg/pg.h"

// Within the caller's transaction, so that a failure later in it leaves nothing behind. Safe against other
// processes doing the same. A schema from a later release is ERROR_USAGE.
bool schema_ensure(struct scope *scope, struct pg *pg);
// The same for a run with these settings, which may allow tables that a publication would take in.
bool schema_ensure_for(struct scope *scope, struct pg *pg, const struct settings *settings);

// Whether the schema is there, without making it. An older one is migrated; a later one is ERROR_USAGE.
bool schema_exists(struct scope *scope, struct pg *pg, bool *exists);

// ERROR_USAGE if `version` is that of a later release, whose runs this one could misread.
bool schema_check_version(struct scope *scope, struct pg *pg, size_t version);
