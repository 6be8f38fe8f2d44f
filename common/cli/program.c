#include "cli/program.h"

#include "cli/help.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

// Copies the words, and blanks those that may hold a password, so that `ps` does not go on showing them.
static struct strings take_words(struct scope *scope, int argc, char **argv) {
    struct strings words = {0};
    for (int i = 1; i < argc; i++) {
        strings_add(scope, &words, scope_copy(scope, argv[i]));
        if ((strstr(argv[i], "://") && strchr(argv[i], '@')) || strstr(argv[i], "password=") ||
            text_equal(argv[i - 1], "--sentinel-password"))
            memset(argv[i], '*', strlen(argv[i]));
    }
    return words;
}

static bool print_help(struct scope *scope, const struct program *program, const struct options *options) {
    const char *form = options_value(options, "help");
    if (!*form)
        fputs(help_text(scope, program, options->command), stdout);
    else if (text_equal(form, "man"))
        fputs(help_man_page(scope, program), stdout);
    else if (text_equal(form, "bash"))
        fputs(help_completion(scope, program), stdout);
    else
        return scope_fail(scope, ERROR_USAGE, "--help takes man, bash or no value, not \"%s\"", form);
    return true;
}

static enum exit_code dispatch(struct scope *scope, const struct program *program, struct strings words) {
    struct invocation invocation = {.scope = scope};
    const struct options *options = &invocation.options;
    if (!options_parse(scope, program, words, &invocation.options))
        return EXIT_USAGE;
    if (options_has(options, "help"))
        return print_help(scope, program, options) ? EXIT_FINE : EXIT_USAGE;
    if (options_has(options, "version")) {
        printf("%s (pgbackfill) %s\n", program->name, BACKFILL_VERSION);
        return EXIT_FINE;
    }
    if (!options->command) {
        fputs(help_text(scope, program, NULL), stderr);
        return EXIT_USAGE;
    }
    if (!config_read(scope, options, environ, &invocation.config))
        return EXIT_USAGE;
    enum log_format text_format = program->daemon ? LOG_TEXT : LOG_PLAIN;
    log_setup(program->name, invocation.config.json_logs ? LOG_JSON : text_format,
              invocation.config.log_level);
    return options->command->run(&invocation);
}

int program_main(const struct program *program, int argc, char **argv) {
    signal(SIGPIPE, SIG_IGN);
    json_object_seed(0);
    setvbuf(stdout, NULL, _IOLBF, 0); // keeps results in order with the log where both go to one pipe
    log_setup(program->name, LOG_PLAIN, LOG_INFO);

    struct scope scope = {0};
    enum exit_code code = dispatch(&scope, program, take_words(&scope, argc, argv));
    if (scope.error.kind != ERROR_NONE) {
        log_line(LOG_ERROR, "%s", scope.error.message);
        code = error_exit_code(&scope.error);
    }
    scope_free(&scope);
    return (int)code;
}
