// The seeds include every input that a fuzzer has found a fault with.
#include "support/child.h"

Test(fuzz_seeds, pass_their_targets) {
    for (const char **target =
             WORDS("csv", "database_url", "env_file", "job_file", "message", "redis_url", "settings");
         *target; target++) {
        const char *seeds = formatted(SOURCE_FOLDER "/fuzz/seeds/%s", *target);
        const char *program = formatted(PROGRAM_FOLDER "/fuzz-%s", *target);
        struct outcome replay = child_run("find", seeds, "-type", "f", "-exec", program, "{}", "+");
        assert_exit(replay, 0);
        assert_contains(replay.out, " inputs\n");
    }
}
