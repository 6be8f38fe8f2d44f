// Reading a result by the names of its columns.
#include "pg/rows.h"

#include <criterion/criterion.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

Test(rows, a_misspelt_column_ends_the_process) {
    const struct rows rows = {.fields = &(struct field){.name = "total"},
                              .width = 1,
                              .items = (const char **[]){(const char *[]){"7"}},
                              .count = 1};
    cr_assert_eq(rows_integer(&rows, 0, "total"), 7);
    pid_t reader = fork();
    if (reader == 0) {
        close(STDERR_FILENO);
        _exit((int)rows_integer(&rows, 0, "totl"));
    }
    int status;
    cr_assert_eq(waitpid(reader, &status, 0), reader);
    cr_assert(WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT);
}
