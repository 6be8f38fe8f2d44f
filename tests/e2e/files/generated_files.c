#include "generated_files.h"

#include "support/fixture.h"
#include "support/grammar.h"
#include "support/migration_case.h"

#include <stdio.h>

enum {
    PIECES = 4,
    WRITES = 3,
};

static const char *const pieces[PIECES] = {"<derived>", "<moved>", "<cleaned>", "<retyped>"};
static struct grammar grammar;

const char *generated_file(unsigned seed) {
    if (!grammar.rules)
        grammar = grammar_read(SOURCE_FOLDER "/tests/e2e/files/file_grammar.txt");
    grammar.state = seed * 2654435761U;
    migration_set_up(grammar_draw(&grammar, "<setup>", NULL));
    struct text file = {.scope = &test_scope};
    text_format(&file, "-- Seed %u.\n", seed);
    int first = grammar_pick(&grammar, PIECES);
    int step = 1 + 2 * grammar_pick(&grammar, 2);
    for (int i = 0; i < PIECES; i++)
        if (i == 0 || grammar_pick(&grammar, 2))
            text_format(&file, "%s\n", grammar_draw(&grammar, pieces[(first + i * step) % PIECES], NULL));
    return text_string(&file);
}

void generated_writes(void) {
    for (int i = 0; i < WRITES; i++)
        migration_write(grammar_draw(&grammar, "<write>", NULL));
}

bool generated_enqueue(const char *file, const char *flag) {
    const char *before = migration_picture(fixture.postgres->url);
    write_job("file", file);
    struct outcome outcome = enqueue("file", "--batch-size=10", "--complete=manual", flag);
    if (outcome.code == 0)
        return true;
    assert_exit(outcome, 2);
    assert_text(migration_picture(fixture.postgres->url), before);
    fprintf(stderr, "refused: %s%s", file, outcome.err);
    return false;
}
