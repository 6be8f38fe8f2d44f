// The statements of a plain job, as they come from a migration folder.
#pragma once

#include "job/job.h"

enum script_role {
    SCRIPT_WORK, // UPDATE, DELETE, INSERT, MERGE or SELECT
    SCRIPT_SCHEMA,
    SCRIPT_SETTING,
    SCRIPT_OWN_SETTING, // of what pgbackfill must set itself, such as a time-out
    SCRIPT_BEGIN,
    SCRIPT_COMMIT,
    SCRIPT_TRANSACTION_MODE, // SET TRANSACTION, which may say READ ONLY
    SCRIPT_SESSION_MODE,     // the same for the transactions that follow
    SCRIPT_MAINTENANCE,      // ANALYZE or VACUUM
    SCRIPT_NOTHING,          // it has no effect on the data
    SCRIPT_REFUSED,
};

enum script_role script_role_of(struct scope *scope, const struct statement *statement);
// A SCRIPT_SETTING as a statement that lasts until the commit.
const char *script_local_setting(struct scope *scope, const struct statement *statement);
// Whether it ends with the script's own transaction.
bool script_setting_is_local(const struct statement *statement);
// Whether transactions are READ ONLY after this BEGIN or SET, given whether they were before it.
bool script_makes_read_only(const struct statement *statement, bool was_read_only);

bool script_changes_schema(struct scope *scope, const struct job *job);
// Refuses all that a plain job cannot run in one error, with a line for each statement.
bool script_check(struct scope *scope, const struct job *job);
