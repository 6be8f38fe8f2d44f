#include "cli/program.h"

#include "cli/env_file.h"
#include "cli/help.h"
#include "util/encoding.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Copies the words, and blanks those that may hold a password, so that `ps` does not go on showing them.
static struct strings take_words(struct scope *scope, int argc, char **argv) {
    struct strings words = {0};
    for (int i = 1; i < argc; i++) {
        strings_add(scope, &words, scope_copy(scope, argv[i]));
        if ((strstr(argv[i], "://") && strchr(argv[i], '@')) || strcasestr(argv[i], "password=") ||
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

static bool chooses_a_server(const char *name) {
    return text_equal(name, "DATABASE_URL") || text_equal(name, "REDIS_URL") ||
           text_starts_with(name, "PG") || text_starts_with(name, "BACKFILL_");
}

// They go into the environment, where libpq and the programs of @command look. Adds to `overruled` those of
// ours that the environment has with another value.
static bool load_env_files(struct scope *scope, const struct options *options, struct strings *overruled) {
    json_t *variables = scope_json(scope, json_object());
    for (size_t i = 0; i < options->names.count; i++)
        if (text_equal(options->names.items[i], "env-file") &&
            !env_file_read(scope, options->values.items[i], variables))
            return false;
    const char *name;
    json_t *value;
    json_object_foreach(variables, name, value) {
        const char *present = getenv(name);
        if (!present || !*present)
            setenv(name, json_string_value(value), 1);
        else if (chooses_a_server(name) && !text_equal(present, json_string_value(value)))
            strings_add(scope, overruled, name);
    }
    return true;
}

static bool configure(const struct program *program, struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    struct strings overruled = {0};
    if (!encoding_setup(scope, options_value(&invocation->options, "encoding")) ||
        !load_env_files(scope, &invocation->options, &overruled) ||
        !config_read(scope, &invocation->options, environ, &invocation->config))
        return false;
    enum log_format format = LOG_PLAIN;
    if (invocation->config.json_logs)
        format = LOG_JSON;
    else if (program->daemon)
        format = LOG_TEXT;
    log_setup(program->name, format, invocation->config.log_level);
    if (overruled.count)
        log_line(LOG_WARNING, "the environment wins over --env-file, which has another value for %s",
                 strings_join(scope, overruled, ", "));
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
    if (!configure(program, &invocation))
        return EXIT_USAGE;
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
        log_error(&scope.error);
        code = error_exit_code(&scope.error);
    }
    scope_free(&scope);
    return (int)code;
}
