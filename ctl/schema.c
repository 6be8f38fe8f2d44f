// backfillctl schema.
#include "commands.h"

#include "pg/sql.h"
#include "store/schema_script.h"

#include <stdio.h>

static enum exit_code run_schema(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    const char *script = schema_script(scope, sql_name(scope, invocation->config.schema));
    if (!script)
        return EXIT_USAGE;
    fputs(script, stdout);
    return EXIT_FINE;
}

const struct command schema_command = {
    .name = "schema",
    .summary = "print the SQL that makes or upgrades our tables and functions",
    .details = "It connects to nothing. The SQL is one statement, for psql or a migration, and is safe to "
               "apply twice. The other commands apply it themselves when they need to.",
    .example = "backfillctl schema > db/backfill.sql\nbackfillctl schema | psql \"$DATABASE_URL\"",
    .run = run_schema,
};
