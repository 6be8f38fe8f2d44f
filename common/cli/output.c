#include "cli/output.h"

#include "cli/layout.h"
#include "util/log.h"

#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    USUAL_ROWS = 24
};

void output_line(const char *format, ...) {
    struct scope scope = {0};
    va_list arguments;
    va_start(arguments, format);
    puts(text_printable(&scope, scope_vformat(&scope, format, arguments)));
    va_end(arguments);
    scope_free(&scope);
}

static void write_value(const json_t *value) {
    // Jansson leaves alone the control characters above ASCII, which a terminal would obey.
    size_t form = isatty(STDOUT_FILENO) ? JSON_INDENT(2) | JSON_ENSURE_ASCII : JSON_COMPACT;
    json_dumpf(value, stdout, form | JSON_REAL_PRECISION(15));
}

void output_value(const json_t *value) {
    write_value(value);
    putchar('\n');
}

void output_element(const json_t *value, size_t index) {
    fputs(index ? ",\n" : "[", stdout);
    write_value(value);
}

void output_end_array(size_t count) {
    puts(count ? "]" : "[]");
}

void output_warnings(struct strings warnings) {
    for (size_t i = 0; i < warnings.count; i++)
        log_line(LOG_WARNING, "%s", warnings.items[i]);
}

bool output_is_terminal(FILE *stream) {
    return isatty(fileno(stream)) && !text_equal(getenv("TERM"), "dumb");
}

void output_size(FILE *stream, size_t *rows, size_t *columns) {
    struct winsize size = {0};
    ioctl(fileno(stream), TIOCGWINSZ, &size);
    *rows = size.ws_row ? size.ws_row : USUAL_ROWS;
    *columns = size.ws_col ? size.ws_col : LAYOUT_COLUMNS;
}
