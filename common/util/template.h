// Fills in a text that has {names} in it.
#pragma once

#include "util/json.h"

// `words` is an object of texts, which are not searched in their turn. Other braces stay.
const char *template_fill(struct scope *scope, const char *template, const json_t *words);
// Adds the word to `words`, or replaces it.
void template_set(json_t *words, const char *name, const char *text);
