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

// The last script and its digest. A worker sends the same one for each batch.
struct eval_script {
    struct scope scope;
    const char *text, *digest;
};

// It lasts until the next call.
const char *eval_digest(struct eval_script *last, const char *script);
// The keys that an UNDECLARED error names.
struct strings eval_keys_wanted(struct scope *scope, const char *error);
void eval_remember(struct eval_keys *recent, struct strings keys);
// The words of the same EVAL or EVALSHA, with copies of `keys` after its own.
struct strings eval_declare(struct scope *scope, struct strings words, struct strings keys);
