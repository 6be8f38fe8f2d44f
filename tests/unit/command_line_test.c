// Reading a command line and the variables beside it.
#include "cli/layout.h"
#include "cli/program.h"
#include "support/check.h"
#include "util/json.h"

static const struct command show = {
    .name = "show",
    .operands = "JOB",
    .flags = (const struct flag[]){{"json", NULL, "", NULL}, {"timeout", "DURATION", "", NULL}, {0}},
    .setting_flags = true,
};
static const struct command list = {.name = "list"};

static bool parse(const char **line, struct options *out) {
    struct strings words = {0};
    for (; *line; line++)
        strings_add(&test_scope, &words, *line);
    return options_parse(&test_scope, &(struct program){"tool", .commands = COMMANDS(&show, &list)}, words,
                         out);
}

static const char *refusal(const char **line) {
    struct options options;
    return parse(line, &options) ? NULL : test_scope.error.message;
}

static const char *databases(const char **line, const char **environment) {
    struct options options;
    struct config config;
    if (!parse(line, &options) || !config_read(&test_scope, &options, (char *const *)environment, &config))
        return test_scope.error.message;
    struct text text = {.scope = &test_scope};
    for (size_t i = 0; i < config.database_count; i++)
        text_format(&text, "%s=%s;", config.databases[i].name, shown(config.databases[i].url));
    return text_string(&text);
}

Test(command_line, flags_stand_anywhere_in_either_form) {
    struct options options;
    cr_assert(
        parse(WORDS("--timeout", "5s", "show", "--batch_size=7", "job", "a=b=c", "--json", "--", "--x=1"),
              &options));
    cr_assert_eq(options.command, &show);
    cr_assert(options_has(&options, "json"));
    assert_text(options_value(&options, "timeout"), "5s");
    assert_text(json_print(&test_scope, options_settings(&test_scope, &options)), "{\"batch-size\":\"7\"}");
    assert_text(json_print(&test_scope, options_pairs(&test_scope, &options, 1)),
                "{\"a\":\"b=c\",\"--x\":\"1\"}");
}

Test(command_line, a_mistake_is_named_and_a_url_is_never_quoted) {
    assert_contains(refusal(WORDS("shwo")), "did you mean \"show\"?");
    assert_contains(refusal(WORDS("run")), "use `enqueue JOB`");
    assert_lacks(refusal(WORDS("sit")), "did you mean");
    assert_contains(refusal(WORDS("show", "--jsno")), "did you mean \"--json\"?");
    assert_contains(refusal(WORDS("--json", "list")), "--json is not a flag of `tool list`");
    assert_contains(refusal(WORDS("show", "--timeout", "--json")), "--timeout needs a value");
    assert_contains(refusal(WORDS("show", "--json=yes")), "--json takes no value");
    assert_contains(refusal(WORDS("list", "extra")), "unexpected \"extra\"");
    assert_lacks(refusal(WORDS("show", "postgres://me:hunter2@host/db")), "hunter2");
    assert_lacks(refusal(WORDS("show", "--databse-url=postgres://me:hunter2@host/db")), "hunter2");
}

Test(command_line, databases_come_from_flags_then_variables) {
    assert_text(databases(WORDS("list"), WORDS("DATABASE_URL=")), "default=NULL;");
    assert_text(databases(WORDS("list", "--database-url", "flag"), WORDS("DATABASE_URL=variable")),
                "default=flag;");
    assert_text(databases(WORDS("list", "--named-database", "S2=c"),
                          WORDS("BACKFILL_DATABASE_S10=a", "BACKFILL_DATABASE_S2=b")),
                "s2=c;s10=a;");
    assert_text(databases(WORDS("list"), WORDS("BACKFILL_DATABASE_A=a", "PGDATABASE=app")),
                "default=NULL;a=a;");
    assert_contains(databases(WORDS("list", "--named-database", "nameless"), WORDS("X=1")), "NAME=URL");
}

Test(command_line, layout_counts_characters_and_not_bytes) {
    assert_text(layout_cut(&test_scope, "ééééé", 5), "ééééé");
    assert_text(layout_cut(&test_scope, "éééééé", 5), "éé...");
}
