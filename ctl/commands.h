// The commands of backfillctl. Each is defined beside the code that runs it.
#pragma once

#include "cli/program.h"

extern const struct command status_command;
extern const struct command pause_command, resume_command;
extern const struct command cancel_command, complete_command, retry_command, undo_command, set_command;
extern const struct command accept_command;
extern const struct command check_command, wait_command;
extern const struct command errors_command, audit_command;
extern const struct command jobs_command;
extern const struct command new_command;
extern const struct command test_command;
extern const struct command doctor_command;
extern const struct command prune_command;
extern const struct command serve_command;
extern const struct command schema_command;

#define DATABASE_FLAG                                                                                        \
    { "database", "NAME", "only this database", NULL }
#define JSON_FLAG                                                                                            \
    { "json", NULL, "print a JSON array", NULL }
