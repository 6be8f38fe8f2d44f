// A command line, with one word on each line.
#include "cli/options.h"
#include "job/name.h"
#include "target.h"

#include <string.h>

static const struct command start = {
    .name = "start",
    .operands = "JOB [name=value ...]",
    .flags = (const struct flag[]){{.name = "command", .value = "SQL"}, {.name = "wait"}, {0}},
    .setting_flags = true,
};
static const struct command stop = {
    .name = "stop",
    .flags = (const struct flag[]){{.name = "for", .value = "DURATION"}, {0}},
};
static const struct command *const commands[] = {&start, &stop, NULL};

// An argument of the type `identifier` must come through its quoting unchanged.
static void check_as_name(struct scope *scope, const char *word) {
    struct strings parts;
    struct strings again;
    if (!name_split(scope, word, &parts))
        return;
    require(name_split(scope, name_quote(scope, word), &again) && again.count == parts.count);
    for (size_t i = 0; i < parts.count; i++)
        require(text_equal(parts.items[i], again.items[i]));
}

static bool read_line(struct scope *scope, const struct program *program, struct strings words) {
    struct options options;
    if (!options_parse(scope, program, words, &options))
        return false;
    require(options.names.count == options.values.count);
    require(options.names.count + options.operands.count <= words.count);
    return options_settings(scope, &options) && options_pairs(scope, &options, 1) &&
           options_duration_ms(scope, &options, "for", &(int64_t){0});
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    struct strings words = {0};
    for (char *rest = scope_copy_bytes(&scope, (const char *)data, size); rest;)
        strings_add(&scope, &words, strsep(&rest, "\n"));
    if (!read_line(&scope, &(struct program){.name = "fuzz", .commands = commands}, words))
        require_error(&scope, ERROR_USAGE);
    for (size_t i = 0; i < words.count; i++)
        check_as_name(&scope, words.items[i]);
    scope_free(&scope);
    return 0;
}
