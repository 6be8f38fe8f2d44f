// backfillctl: watches and steers backfills.
#include "commands.h"

static const struct command *const commands[] = {
    &status_command,   &pause_command,  &resume_command,
    &complete_command, &cancel_command, &retry_command,
    &undo_command,     &set_command,    &accept_command,
    &check_command,    &wait_command,   &errors_command,
    &audit_command,    &jobs_command,   &new_command,
    &test_command,     &doctor_command, &prune_command,
    &serve_command,    &schema_command, NULL,
};

int main(int argc, char **argv) {
    return program_main(&(struct program){"backfillctl", "watch and steer backfills", .commands = commands},
                        argc, argv);
}
