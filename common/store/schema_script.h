// The SQL that makes or upgrades the schema. No I/O.
#pragma once

#include "util/text.h"

enum {
    SCHEMA_VERSION = 3
};

// `schema` is quoted for SQL, as pg_schema gives it. A name that our SQL cannot hold is ERROR_USAGE.
bool schema_script_check_name(struct scope *scope, const char *schema);

// One statement, which takes any earlier version, or none, to SCHEMA_VERSION. NULL on an error.
const char *schema_script(struct scope *scope, const char *schema);
