// The words of an EVAL: its script's digest, and keys that the script has asked for.
//
// A script may use only the keys that its call declares. One that finds that it needs others answers with the
// error "UNDECLARED [KEY, ...]", in JSON, and must be safe to call again with them.
#pragma once

#include "util/text.h"

#define EVAL_UNDECLARED "UNDECLARED"

// The keys that scripts have asked for lately. They go with each call, so that asking stays rare.
struct eval_keys {
    struct scope scope;
    struct strings keys;
};

const char *eval_digest(struct scope *scope, const char *script);
// The keys that an UNDECLARED error names.
struct strings eval_keys_wanted(struct scope *scope, const char *error);
void eval_remember(struct eval_keys *recent, struct strings keys);
// The words of the same EVAL or EVALSHA, with copies of `keys` after its own.
struct strings eval_declare(struct scope *scope, struct strings words, struct strings keys);
