// The rules of analyze/hazards, on recorded query trees.
#include "analyze/hazards/hazard.h"
#include "unit/analysis/recording.h"

static const struct example {
    const char *sql;
    const char *kinds;  // of all its hazards
    const char *cause;  // part of one of them
    const char *walked; // if not items
} examples[] = {
    // confinement.c and flow.c
    {"UPDATE items SET n = n + 1 WHERE :batch", .kinds = ""},
    {"UPDATE items SET n = 1 WHERE :batch OR n = 0", "unconfined piecemeal", .cause = "does not keep"},
    {"INSERT INTO sink SELECT id FROM items WHERE :batch LIMIT 5", "unconfined piecemeal",
     .cause = "LIMIT or OFFSET"},
    {"INSERT INTO sink SELECT id FROM items", "unconfined", .cause = "without :batch"},
    {"UPDATE tags SET n = 0", "differs", .cause = "done whole in each batch"},
    {"UPDATE tags SET n = 0 WHERE name = 'all'", "piecemeal", .cause = "the same row"},
    {"INSERT INTO sink SELECT rank() OVER (ORDER BY n) FROM items WHERE :batch", "differs",
     .cause = "one batch at a time"},
    {"INSERT INTO sink (tag) SELECT DISTINCT tag FROM items WHERE :batch", "differs", .cause = "duplicates"},
    // dependence.c
    {"INSERT INTO sink SELECT max(n) FROM items WHERE :batch GROUP BY id", .kinds = ""},
    {"INSERT INTO sink SELECT max(n) FROM items WHERE :batch GROUP BY tag", "differs",
     .cause = "one batch at a time"},
    {"UPDATE parts SET n = parts.n + 1 FROM items WHERE items.id = item AND :batch", .kinds = ""},
    {"UPDATE tags SET n = tags.n + 1 FROM items WHERE name = tag AND :batch", "differs",
     .cause = "updated by each"},
    // assignments.c
    {"UPDATE tags SET n = n + c FROM (SELECT tag, count(*) c FROM items WHERE :batch GROUP BY 1) s WHERE name = tag",
     "piecemeal", .cause = "several batches together"},
    {"UPDATE tags SET n = c FROM (SELECT tag, count(*) c FROM items WHERE :batch GROUP BY 1) s WHERE name = tag",
     "differs", .cause = "one batch at a time"},
    // overlap.c
    {"UPDATE items i SET n = (SELECT n FROM items WHERE id = i.parent) WHERE :batch", "differs",
     .cause = "it reads rows of items that other batches change"},
    {"UPDATE items i SET n = (SELECT parent FROM items WHERE id = i.parent) WHERE :batch", .kinds = ""},
    {"UPDATE items i SET n = (SELECT n FROM items WHERE id = i.id) WHERE :batch", .kinds = ""},
    {"UPDATE items i SET n = (SELECT twice FROM items WHERE id = i.parent) WHERE :batch", "differs",
     .cause = "it reads"},
    {"UPDATE items SET n = !! id WHERE :batch", "differs", .cause = "total() reads rows of items"},
    {"INSERT INTO items (id) SELECT -id FROM items WHERE :batch", "own-rows",
     .cause = "other batches insert"},
    {"INSERT INTO tags SELECT DISTINCT tag FROM items WHERE :batch AND NOT EXISTS (SELECT FROM tags WHERE name = tag)",
     "order piecemeal", .cause = "rows of tags that other batches insert"},
    {"INSERT INTO sink SELECT id FROM items WHERE :batch FOR UPDATE SKIP LOCKED", "unconfined",
     .cause = "SKIP LOCKED"},
    {"UPDATE watched SET b = (SELECT n FROM tags WHERE name = 'all') WHERE :batch", "differs",
     "trigger tally may change", "watched"},
    // repetition.c
    {"UPDATE items SET n = (SELECT max(n) FROM parts) WHERE :batch", "slow", .cause = "an aggregate over"},
    {"UPDATE items i SET n = (SELECT max(n) FROM parts WHERE item = i.id) WHERE :batch", .kinds = ""},
    {"UPDATE items SET n = (SELECT random()) WHERE :batch", "differs", .cause = "other values"},
    {"UPDATE items SET n = random() WHERE :batch", .kinds = ""},
    // foreign.c
    {"INSERT INTO remote SELECT id FROM items WHERE :batch", "foreign", .cause = "commits apart"},
    {"INSERT INTO remote SELECT id FROM items WHERE :batch ON CONFLICT DO NOTHING", .kinds = ""},
    {"UPDATE remote r SET n = i.n FROM items i WHERE r.id = i.id AND :batch", .kinds = ""},
    {"UPDATE remote r SET n = r.n + 1 FROM items i WHERE r.id = i.id AND :batch", "foreign",
     .cause = "commits apart"},
    // hazard.c
    {"DELETE FROM watched WHERE :batch", "summarized", "trigger summarize", "watched"},
    {"UPDATE items SET tag = now() WHERE :batch", "clock", .cause = "another time"},
    {"UPDATE items SET tag = clock_timestamp() WHERE :batch", .kinds = ""},
    {"UPDATE items SET missing = 1", "differs", .cause = "no query tree"},
};

static const char *kinds_of(struct hazards hazards) {
    static const char *const names[] = {[HAZARD_UNCONFINED] = "unconfined",
                                        [HAZARD_DIFFERS] = "differs",
                                        [HAZARD_SUMMARIZED] = "summarized",
                                        [HAZARD_FOREIGN] = "foreign",
                                        [HAZARD_ORDER] = "order",
                                        [HAZARD_OWN_ROWS] = "own-rows",
                                        [HAZARD_CLOCK] = "clock",
                                        [HAZARD_PIECEMEAL] = "piecemeal",
                                        [HAZARD_SLOW] = "slow"};
    struct strings found = {0};
    for (size_t kind = 0; kind < COUNT_OF(names); kind++)
        for (size_t i = 0; i < hazards.count; i++)
            if (hazards.items[i].kind == kind)
                strings_include(&test_scope, &found, names[kind]);
    return strings_join(&test_scope, found, " ");
}

static const char *causes_of(struct hazards hazards) {
    struct text causes = {.scope = &test_scope};
    for (size_t i = 0; i < hazards.count; i++)
        text_format(&causes, "%s. ", hazards.items[i].cause);
    return text_string(&causes);
}

Test(analysis, hazards) {
    struct catalog *catalog = recording_open("hazards");
    for (const struct example *example = examples; example < examples + COUNT_OF(examples); example++) {
        const struct table *table = catalog_table(catalog, example->walked ? example->walked : "items");
        struct walked walked = {table, .key = table_identity(table)};
        const struct analysis *analysis = recording_analyze(catalog, example->sql, &walked);
        struct hazards hazards = hazards_find((struct batching){&test_scope, walked, &analysis, .count = 1});
        cr_expect(text_equal(kinds_of(hazards), example->kinds) &&
                      (!example->cause || contains(causes_of(hazards), example->cause)),
                  "%s\n  has: %s: %s", example->sql, kinds_of(hazards), causes_of(hazards));
    }
    recording_close(catalog, "hazards");
}
