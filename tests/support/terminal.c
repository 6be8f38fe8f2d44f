#include "support/terminal.h"

#include "cli/layout.h"

struct child *start_on_terminal(const char *command, const char *typed) {
    return child_spawn(WORDS("env", "TERM=xterm", "SHELL=/bin/sh", "script", "-qec", command, "/dev/null"),
                       (struct child_options){.input = typed});
}

void assert_fits_terminal(const char *text) {
    struct strings lines = layout_lines(&test_scope, text);
    cr_assert_gt(lines.count, 0);
    for (size_t i = 0; i < lines.count; i++)
        cr_assert_leq(layout_width(lines.items[i]), 80, "too wide: %s", lines.items[i]);
}
