// The seeds include every input that a fuzzer has found a fault with.
#include "support/child.h"

Test(fuzz_seeds, pass_their_targets) {
    char *targets = scope_copy(&test_scope, child_run("ls", SOURCE_FOLDER "/fuzz/seeds").out);
    assert_contains(targets, "job_file\n");
    for (const char *target; *(target = strsep(&targets, "\n"));) {
        const char *seeds = formatted(SOURCE_FOLDER "/fuzz/seeds/%s", target);
        const char *program = formatted(PROGRAM_FOLDER "/fuzz-%s", target);
        struct outcome replay = child_run("find", seeds, "-type", "f", "-exec", program, "{}", "+");
        assert_exit(replay, 0);
        assert_contains(replay.out, " inputs\n");
    }
}
