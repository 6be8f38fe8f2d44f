// Help, man pages, completion and docs/reference.md agree with the programs.
#include "job/settings.h"
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/terminal.h"

#include <regex.h>

static const char *const programs[] = {"enqueue", "backfill-worker", "backfillctl"};

// What the first group of `pattern` matches, each time.
static struct strings matches(const char *text, const char *pattern) {
    struct strings found = {0};
    regex_t regex;
    regmatch_t spans[2];
    cr_assert_eq(regcomp(&regex, pattern, REG_EXTENDED | REG_NEWLINE), 0);
    for (int flags = 0; regexec(&regex, text, 2, spans, flags) == 0;
         text += spans[0].rm_eo, flags = REG_NOTBOL)
        strings_add(
            &test_scope, &found,
            scope_copy_bytes(&test_scope, text + spans[1].rm_so, (size_t)(spans[1].rm_eo - spans[1].rm_so)));
    regfree(&regex);
    return found;
}

static const char *between(const char *text, const char *opening, const char *closing) {
    const char *start = strstr(text, opening);
    if (!start)
        return "";
    start += strlen(opening);
    const char *end = strstr(start, closing);
    return end ? scope_copy_bytes(&test_scope, start, (size_t)(end - start)) : start;
}

static const char *section(const char *heading) {
    return between(read_file(SOURCE_FOLDER "/docs/reference.md"), formatted("# %s\n", heading), "\n#");
}

static void assert_same_words(const char *what, struct strings actual, struct strings documented) {
    for (size_t i = 0; i < actual.count; i++)
        cr_assert(strings_contain(documented, actual.items[i]), "docs/reference.md lacks %s (%s)",
                  actual.items[i], what);
    for (size_t i = 0; i < documented.count; i++)
        cr_assert(strings_contain(actual, documented.items[i]),
                  "docs/reference.md has %s (%s), which does not exist", documented.items[i], what);
}

static struct strings flags_in(const char *help, const char *heading) {
    return matches(between(help, formatted("\n%s:\n", heading), "\n\n"), "^  (--[a-z-]+)");
}

static const char *checked_help(struct outcome outcome) {
    assert_exit(outcome, 0);
    assert_contains(outcome.out, "\nExample:\n");
    assert_fits_terminal(outcome.out);
    return outcome.out;
}

Test(manual, the_reference_has_each_programs_flags_and_variables) {
    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        const char *help = checked_help(child_run(programs[i], "--help"));
        assert_same_words(programs[i], flags_in(help, "Flags"),
                          matches(section(programs[i]), "^\\| `(--[a-z-]+)"));
        assert_same_words("configuration", flags_in(help, "Configuration"),
                          matches(section("Configuration"), "`(--[a-z-]+)"));
        assert_same_words("variables",
                          matches(between(help, "\nConfiguration:\n", "\n\n"), "\\[([A-Z_<>]+)\\]"),
                          matches(section("Configuration"), "^\\| `([A-Z_<>]+)`"));
    }
}

Test(manual, the_reference_has_each_command_with_its_flags) {
    struct strings commands =
        matches(between(backfillctl("--help").out, "Commands:\n", "\n\n"), "^  ([a-z]+)");
    cr_assert(strings_contain(commands, "status"));
    assert_same_words("commands", commands, matches(section("backfillctl"), "^\\| `([a-z]+)"));
    for (size_t i = 0; i < commands.count; i++) {
        const char *name = commands.items[i];
        struct strings row =
            matches(section("backfillctl"), formatted("^\\| `%s[ `][^|]*\\|([^|]*)\\|", name));
        assert_same_words(name, flags_in(checked_help(backfillctl(name, "--help")), "Flags"),
                          matches(row.items[0], "`(--[a-z-]+)"));
    }
}

Test(manual, the_reference_has_each_setting_with_its_default) {
    struct strings rows = {0};
    for (size_t i = 0; settings_info(i); i++)
        strings_add(&test_scope, &rows,
                    formatted("`%s` | `%s`", settings_info(i)->name, settings_info(i)->fallback));
    assert_same_words("settings", rows, matches(section("Settings"), "^\\| (`[a-z-]+` \\| `[^`]+`)"));
}

Test(manual, the_reference_has_each_field_and_table, .init = fixture_start, .fini = fixture_stop) {
    counters_create(3);
    assert_exit(enqueue("bump", "--inline"), 0);
    struct strings fields = {0};
    const char *field;
    json_t *value;
    json_t *run = status_of("bump");
    json_object_foreach(run, field, value) strings_add(&test_scope, &fields, field);
    const char *documented = strings_join(&test_scope, matches(section("A run"), "^\\| (`[^|]*)\\|"), "");
    assert_same_words("a run's fields", fields, matches(documented, "`([a-z_]+)`"));

    documented = strings_join(&test_scope, matches(section("Tables"), "^\\| (`[^|]*)\\|"), "");
    const char *tables =
        db_value("SELECT table_name FROM information_schema.tables WHERE table_schema = 'backfill'");
    assert_same_words("tables", matches(tables, "^(.+)$"), matches(documented, "`([a-z_]+)`"));
    assert_contains(db_value(between(section("Tables"), "```sql", "```")), "|3");
}

Test(manual, man_pages_are_built_and_render_without_a_warning) {
    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        struct outcome page = child_run("groff", "-man", "-ww", "-Tascii", "-P-cbou",
                                        formatted(PROGRAM_FOLDER "/../man/%s.1", programs[i]));
        assert_text(page.err, "");
        assert_contains(page.out, "--database-url URL");
    }
}

static const char *completions(const char *program, const char *words) {
    return child_run("bash", "-c",
                     formatted("source " PROGRAM_FOLDER "/../completions/%s; COMP_WORDS=(%s %s);"
                               " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _%s; echo -n \"${COMPREPLY[*]}\"",
                               program, program, words, program))
        .out;
}

Test(manual, bash_completes_commands_flags_jobs_and_settings) {
    const char *folder = make_folder("jobs");
    write_file(formatted("%s/fill_names.sql", folder), "");
    write_file(formatted("%s/fill_names.test.sql", folder), "");
    assert_text(completions("backfillctl", "re"), "resume retry");
    assert_text(completions("backfillctl", "retry job --rel"), "--reload");
    assert_text(completions("backfillctl", "set job max-r"), "max-rate=");
    assert_text(completions("enqueue", formatted("--jobs %s fill", folder)), "fill_column fill_names");
}
