#include "cli/options.h"

#include "job/settings.h"
#include "util/quantity.h"
#include "util/suggest.h"

#include <string.h>

enum {
    MOST_WORDS = 10000
};

static bool is_flag(const char *word) {
    return word[0] == '-' && word[1];
}

// SQL may open with a comment, which begins as a flag does.
static bool can_be_value(const char *word) {
    return !text_starts_with(word, "--") || strcspn(word, " \n") < strcspn(word, "=");
}

// Without its dashes or value, and with `-` for `_`.
static const char *flag_name(struct scope *scope, const char *word) {
    if (text_equal(word, "-h"))
        return "help";
    if (text_equal(word, "-c"))
        return "command";
    word += word[1] == '-' ? 2 : 1;
    char *name = scope_copy_bytes(scope, word, strcspn(word, "="));
    for (char *at = strchr(name, '_'); at; at = strchr(at, '_'))
        *at = '-';
    return name;
}

static const struct flag *find_flag(struct scope *scope, const struct command *command, const char *name) {
    struct flags flags = command_flags(scope, command, FLAGS_ALL);
    for (size_t i = 0; i < flags.count; i++)
        if (text_equal(flags.items[i].name, name))
            return &flags.items[i];
    return NULL;
}

// The first command that knows the flag, or NULL.
static const struct command *owner_of(struct scope *scope, const struct program *program, const char *name) {
    for (const struct command *const *command = program->commands; *command; command++)
        if (find_flag(scope, *command, name))
            return *command;
    return NULL;
}

static bool refuse_flag(struct scope *scope, const struct program *program, const struct command *command,
                        const char *name) {
    struct flags flags = command_flags(scope, command, FLAGS_ALL);
    struct strings known = {0};
    for (size_t i = 0; i < flags.count; i++)
        strings_add(scope, &known, scope_format(scope, "--%s", flags.items[i].name));
    const char *typed = scope_format(scope, "--%s", name);
    const char *title = command_title(scope, program, command);
    if (owner_of(scope, program, name))
        return scope_fail(scope, ERROR_USAGE, "%s is not a flag of `%s`; see `%s --help`", typed, title,
                          title);
    const char *hint = suggest_nearest(scope, typed, known);
    if (!*hint)
        hint = scope_format(scope, "; see `%s --help`", title);
    return scope_fail(scope, ERROR_USAGE, "unknown flag %s%s", typed, hint);
}

// Takes the flag at `*index`, and its value. Until the command is known, any command's flag will do.
static bool read_flag(struct scope *scope, const struct program *program, struct strings words, size_t *index,
                      struct options *out) {
    const char *name = flag_name(scope, words.items[*index]);
    const char *value = strchr(words.items[*index], '=');
    const struct flag *flag =
        find_flag(scope, out->command ? out->command : owner_of(scope, program, name), name);
    if (!flag)
        return refuse_flag(scope, program, out->command, name);
    if (value && !flag->value && !text_equal(name, "help"))
        return scope_fail(scope, ERROR_USAGE, "--%s takes no value", name);
    if (value)
        value++;
    else if (!flag->value)
        value = "";
    else if (*index + 1 < words.count && can_be_value(words.items[*index + 1]))
        value = words.items[++*index];
    else
        return scope_fail(scope, ERROR_USAGE, "--%s needs a value: --%s %s", name, name, flag->value);
    strings_add(scope, &out->names, name);
    strings_add(scope, &out->values, value);
    return true;
}

// Words that people bring from other tools, and what does that here.
static const char *const other_words[][2] = {
    {"run", "enqueue JOB"},           {"start", "enqueue JOB"},
    {"enqueue", "enqueue JOB"},       {"stop", "backfillctl pause` or `backfillctl cancel"},
    {"kill", "backfillctl cancel"},   {"list", "backfillctl status` or `backfillctl jobs"},
    {"restart", "backfillctl retry"}, {"rollback", "backfillctl undo"},
    {"revert", "backfillctl undo"},   {"dashboard", "backfillctl serve"},
};

static bool refuse_command(struct scope *scope, const struct program *program, const char *word,
                           struct strings known) {
    const char *hint = suggest_nearest(scope, word, known);
    for (size_t i = 0; i < COUNT_OF(other_words); i++)
        if (text_equal(word, other_words[i][0]))
            hint = scope_format(scope, "; use `%s`", other_words[i][1]);
    if (!*hint)
        hint = scope_format(scope, "; see `%s --help`", program->name);
    return scope_fail(scope, ERROR_USAGE, "unknown command \"%s\"%s", word, hint);
}

static bool read_command(struct scope *scope, const struct program *program, const char *word,
                         struct options *out) {
    if (text_equal(word, "help")) {
        strings_add(scope, &out->names, "help");
        strings_add(scope, &out->values, "");
        return true;
    }
    struct strings known = {0};
    for (const struct command *const *command = program->commands; *command; command++) {
        strings_add(scope, &known, (*command)->name);
        if (text_equal((*command)->name, word))
            out->command = *command;
    }
    if (!out->command)
        return refuse_command(scope, program, word, known);
    for (size_t i = 0; i < out->names.count; i++)
        if (!find_flag(scope, out->command, out->names.items[i]))
            return refuse_flag(scope, program, out->command, out->names.items[i]);
    return true;
}

static bool read_operand(struct scope *scope, const struct program *program, const char *word,
                         struct options *out) {
    // A stray URL is not quoted back, since it may hold a password.
    const char *scheme_end = strstr(word, "://");
    if (scheme_end && scheme_end < word + strcspn(word, "="))
        return scope_fail(scope, ERROR_USAGE, "a URL must follow a flag, such as --database-url");
    if (!out->command)
        return read_command(scope, program, word, out);
    if (!out->command->operands)
        return scope_fail(scope, ERROR_USAGE, "unexpected \"%.*s\"; see `%s --help`", (int)strcspn(word, "="),
                          word, command_title(scope, program, out->command));
    strings_add(scope, &out->operands, word);
    return true;
}

bool options_parse(struct scope *scope, const struct program *program, struct strings words,
                   struct options *out) {
    *out = (struct options){.command = program->commands[0]->name ? NULL : program->commands[0]};
    if (words.count > MOST_WORDS)
        return scope_fail(scope, ERROR_USAGE, "the command line is over the limit of 10,000 words");
    bool flags_ended = false;
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        bool read = true;
        if (flags_ended || !is_flag(word))
            read = read_operand(scope, program, word, out);
        else if (text_equal(word, "--"))
            flags_ended = true;
        else
            read = read_flag(scope, program, words, &i, out);
        if (!read)
            return false;
    }
    return true;
}

bool options_has(const struct options *options, const char *flag) {
    return strings_contain(options->names, flag);
}

const char *options_value(const struct options *options, const char *flag) {
    for (size_t i = options->names.count; i-- > 0;)
        if (text_equal(options->names.items[i], flag))
            return options->values.items[i];
    return NULL;
}

bool options_duration_ms(struct scope *scope, const struct options *options, const char *flag, int64_t *out) {
    const char *value = options_value(options, flag);
    return !value || quantity_duration_ms(scope, value, out) || scope_explain(scope, "--%s", flag);
}

bool options_count(struct scope *scope, const struct options *options, const char *flag, int64_t *out) {
    const char *value = options_value(options, flag);
    return !value || quantity_count(scope, value, out) || scope_explain(scope, "--%s", flag);
}

bool options_exclude(struct scope *scope, const struct options *options, const char *one, const char *other) {
    if (options_has(options, one) && options_has(options, other))
        return scope_fail(scope, ERROR_USAGE, "--%s and --%s do not go together; choose one", one, other);
    return true;
}

json_t *options_settings(struct scope *scope, const struct options *options) {
    json_t *settings = scope_json(scope, json_object());
    for (size_t i = 0; i < options->names.count; i++) {
        const char *name = options->names.items[i];
        if (settings_find(name) && !settings_put(scope, settings, name, options->values.items[i]))
            return NULL;
    }
    return settings;
}

static bool add_pair(struct scope *scope, json_t *pairs, const char *word) {
    size_t length = strcspn(word, "=");
    if (!length || !word[length])
        return scope_fail(scope, ERROR_USAGE, "\"%s\" is not of the form name=value", word);
    const char *name = scope_copy_bytes(scope, word, length);
    if (json_object_get(pairs, name))
        return scope_fail(scope, ERROR_USAGE, "%s is given twice", name);
    if (json_object_set_new(pairs, name, json_string(word + length + 1)) != 0)
        return scope_fail(scope, ERROR_USAGE, "\"%s\" is not valid UTF-8", word);
    return true;
}

json_t *options_pairs(struct scope *scope, const struct options *options, size_t first) {
    json_t *pairs = scope_json(scope, json_object());
    for (size_t i = first; i < options->operands.count; i++)
        if (!add_pair(scope, pairs, options->operands.items[i]))
            return NULL;
    return pairs;
}
