// What the tokens of a function's body show.
#include "analyze/code.h"
#include "unit/analysis/recording.h"

// A `?` is any table, and a `*` any column.
static const char *const examples[][2] = {
    {"SELECT n FROM items i JOIN public.parts ON true, tags", "reads items; reads parts; reads tags"},
    {"SELECT 1 FROM ONLY items", "reads items"},
    {"SELECT 1 FROM (items CROSS JOIN parts)", "reads items; reads parts"},
    {"SELECT to_json(i) FROM items i", "reads items; whole rows"},
    {"SELECT 1 WHERE a IS DISTINCT FROM tags -- FROM items", ""},
    {"BEGIN UPDATE parts SET n = 0, (item) = (1) WHERE item = NEW.id; END",
     "update parts(n item) where item=id"},
    {"BEGIN DELETE FROM parts WHERE item = OLD.id OR n = 0; END", "delete parts()"},
    {"INSERT INTO tags (name) VALUES ($1) ON CONFLICT (name) DO UPDATE SET n = 1",
     "insert tags(); update tags(n)"},
    {"TRUNCATE ONLY sink", "insert sink(); update sink(*); delete sink()"},
    {"TRUNCATE sink, tags",
     "insert sink(); update sink(*); delete sink(); insert tags(); update tags(*); delete tags()"},
    {"BEGIN EXECUTE 'INSERT INTO ' || t || ' DEFAULT VALUES'; END", "insert ?()"},
    {"BEGIN EXECUTE 'SELECT 1 FROM ' || t; END", "reads ?"},
    {"BEGIN EXECUTE 'SELECT note(1)'; END", "calls note"},
    {"BEGIN EXECUTE format('SELECT %I(1)', f); END", "reads ?; insert ?(); update ?(*); delete ?()"},
    {"SELECT 1::share", "calls share_of"},
    {"SELECT x FROM tags t (name, x)", "reads tags; whole rows"},
    {"SELECT !! 1", "calls total"},
    {"BEGIN EXECUTE command; END", "reads ?; insert ?(); update ?(*); delete ?()"},
    {"BEGIN NEW.n := 1; SELECT 1 INTO NEW.tag; RETURN NEW; END", "sets n tag"},
    {"BEGIN NEW := other; RETURN NEW; END", "sets *"},
    {"BEGIN RETURN other; END", "sets *"},
    {"BEGIN SET LOCAL app.quiet = on; PERFORM set_config('work_mem', '1MB', true); END",
     "settings app.quiet work_mem"},
    {"SELECT set_config('work_mem', '1MB', false)", "settings work_mem; for the session"},
    {"BEGIN LOCK sink; END", "takes locks"},
    {"SELECT FROM tags FOR UPDATE", "reads tags; locks rows"},
    {"SELECT current_date", "clock"},
};

static const char *name_of(struct catalog *catalog, const char *oid) {
    return oid ? catalog_table(catalog, oid)->bare_name : "?";
}

static const char *describe_write(struct catalog *catalog, const struct code_write *write) {
    static const char *const verbs[] = {
        [VERB_INSERT] = "insert", [VERB_UPDATE] = "update", [VERB_DELETE] = "delete"};
    struct text text = {.scope = &test_scope};
    text_format(&text, "%s %s(%s)", verbs[write->verb], name_of(catalog, write->table),
                write->any_column ? "*" : strings_join(&test_scope, write->columns, " "));
    for (size_t i = 0; i < write->match_count; i++)
        text_format(&text, " where %s=%s", write->matches[i].column, write->matches[i].row_column);
    return text_string(&text);
}

static void note(struct strings *facts, bool holds, const char *fact) {
    if (holds)
        strings_add(&test_scope, facts, fact);
}

static const char *describe(struct catalog *catalog, struct code code) {
    struct strings facts = {0};
    note(&facts, code.reads_any_table, "reads ?");
    for (size_t i = 0; i < code.tables_read.count; i++)
        note(&facts, true, formatted("reads %s", name_of(catalog, code.tables_read.items[i])));
    note(&facts, code.reads_whole_rows, "whole rows");
    for (size_t i = 0; i < code.write_count; i++)
        note(&facts, true, describe_write(catalog, &code.writes[i]));
    for (size_t i = 0; i < code.functions.count; i++) {
        const struct function *function = catalog_function(catalog, code.functions.items[i]);
        note(&facts, !function->built_in, formatted("calls %s", function->name));
    }
    note(&facts, code.sets.count, formatted("sets %s", strings_join(&test_scope, code.sets, " ")));
    note(&facts, code.sets_any_column, "sets *");
    note(&facts, code.settings.count,
         formatted("settings %s", strings_join(&test_scope, code.settings, " ")));
    note(&facts, code.sets_for_session, "for the session");
    note(&facts, code.takes_locks, "takes locks");
    note(&facts, code.locks_rows, "locks rows");
    note(&facts, code.reads_clock, "clock");
    return strings_join(&test_scope, facts, "; ");
}

Test(analysis, function_bodies) {
    struct catalog *catalog = recording_open("code");
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const char *facts = describe(catalog, code_read(catalog, examples[i][0], (struct strings){0}));
        cr_expect(text_equal(facts, examples[i][1]), "%s\n  shows: %s", examples[i][0], facts);
    }
    recording_close(catalog, "code");
}
