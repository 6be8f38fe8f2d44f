// Draws texts from a grammar, by a seed. tests/e2e/plain/plain_grammar.txt says how one is written.
#pragma once

#include "support/check.h"

#include <jansson.h>

struct grammar {
    json_t *rules; // name: choices
    json_t *kept;  // name: text, for {name}
    unsigned state;
};

struct grammar grammar_read(const char *path);
// A number from 0 up to, not including, `count`.
int grammar_pick(struct grammar *grammar, int count);
// Forgets all that was kept.
void grammar_forget(struct grammar *grammar);
void grammar_keep(struct grammar *grammar, const char *name, const char *text);
// Expands `text`, but leaves each <`except`> as it is. That may be NULL.
const char *grammar_draw(struct grammar *grammar, const char *text, const char *except);
