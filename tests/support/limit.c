#include "support/limit.h"

#include "support/files.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <unistd.h>

enum {
    DEFAULT_LIMIT_S = 180
};

static void on_alarm(int number) {
    static const char message[] = "The next test to be reported as crashed ran out of time.\n";
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    signal(number, SIG_DFL);
    raise(number);
}

void limit_test_to(unsigned seconds) {
    signal(SIGALRM, on_alarm);
    alarm(seconds);
}

// Criterion starts this binary again for each test, and does not call main there.
__attribute__((constructor)) static void on_process_start(void) {
    if (!getenv(RUN_FOLDER_VARIABLE))
        return;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    signal(SIGPIPE, SIG_IGN);
    limit_test_to(DEFAULT_LIMIT_S);
}
