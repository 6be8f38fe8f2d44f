// What a statement reads and writes, on recorded query trees.
#include "unit/analysis/recording.h"

// A `?` is any table, and a `*` any column.
static const struct example {
    const char *sql, *reads, *writes;
} examples[] = {
    {"UPDATE items SET tag = n", "items(n)", "update items(tag)"},
    {"UPDATE items SET n = 1", "items()", "update items(n twice)"},
    {"UPDATE items SET U&\"t\\0061g\" = to_json(items)", "items(*)", "update items(tag)"},
    {"DELETE FROM items", "items()", "delete items(), delete parts() by a foreign key's action"},
    {"UPDATE tags t SET n = 0 WHERE EXISTS (SELECT FROM parts p WHERE p.n IN (SELECT t.n))",
     "tags(n), parts(n)", "update tags(n)"},
    {"INSERT INTO sink SELECT id FROM recent", "recent(id), items(id n)", "insert sink()"},
    {"UPDATE tags SET n = !! 1", "tags(), items(n) by total", "update tags(n)"},
    {"UPDATE tags SET n = (1::share).n", "tags(), items(tag) by share_of", "update tags(n)"},
    {"INSERT INTO tags VALUES ('a') ON CONFLICT (name) DO UPDATE SET n = note(1)", "",
     "insert tags(), update tags(n), insert sink() by note()"},
    {"MERGE INTO tags USING sink ON name = tag WHEN MATCHED THEN UPDATE SET n = total(1)",
     "sink(tag), tags(name), items(n) by total", "update tags(n)"},
    {"UPDATE watched SET a = 1", "watched()", "update watched(a)"},
    {"UPDATE watched SET b = 1", "watched()", "update watched(b), update tags(n) by trigger tally"},
    {"UPDATE watched SET c = 1", "watched()", "update watched(c), insert ?() by trigger relay"},
    {"UPDATE watched SET d = 1", "watched()", "update watched(d)"},
};

// For code, `columns` has all of its words.
static const char *describe(const struct table *table, struct strings columns, bool any_column) {
    struct strings own = {0};
    for (size_t i = 0; table && i < table->column_count; i++)
        if (strings_contain(columns, table->columns[i].name))
            strings_add(&test_scope, &own, table->columns[i].name);
    return formatted("%s(%s)", table ? table->bare_name : "?",
                     any_column ? "*" : strings_join(&test_scope, own, " "));
}

static const char *by(const char *cause) {
    return cause ? formatted(" by %s", cause) : "";
}

static const char *reads_of(const struct analysis *analysis) {
    struct strings reads = {0};
    for (const struct read *read = analysis->reads; read < analysis->reads + analysis->read_count; read++)
        strings_include(&test_scope, &reads,
                        formatted("%s%s", describe(read->table, read->columns, read->any_column),
                                  by(read->call ? read->call->function->name : NULL)));
    return strings_join(&test_scope, reads, ", ");
}

static const char *writes_of(struct effects effects) {
    static const char *const verbs[] = {
        [VERB_INSERT] = "insert", [VERB_UPDATE] = "update", [VERB_DELETE] = "delete"};
    struct strings writes = {0};
    for (const struct effect *effect = effects.items; effect < effects.items + effects.count; effect++)
        strings_include(&test_scope, &writes,
                        formatted("%s %s%s", verbs[effect->verb],
                                  describe(effect->table, effect->columns, effect->any_column),
                                  by(effect->cause)));
    return strings_join(&test_scope, writes, ", ");
}

Test(analysis, reads_and_writes) {
    struct catalog *catalog = recording_open("effects");
    for (const struct example *example = examples; example < examples + COUNT_OF(examples); example++) {
        const struct analysis *analysis = recording_analyze(catalog, example->sql, NULL);
        const char *reads = reads_of(analysis);
        const char *writes = writes_of(analysis->effects);
        cr_expect(text_equal(reads, example->reads) && text_equal(writes, example->writes),
                  "%s\n  reads: %s\n  writes: %s", example->sql, reads, writes);
    }
    recording_close(catalog, "effects");
}
