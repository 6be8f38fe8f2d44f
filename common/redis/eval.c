#include "redis/eval.h"

#include "util/json.h"

#include <openssl/sha.h>
#include <stdlib.h>
#include <string.h>

enum {
    KEY_COUNT_WORD = 2, // after the command and its script
    MOST_REMEMBERED = 256,
};

static const char *compute_digest(struct scope *scope, const char *script) {
    static const char digits[] = "0123456789abcdef";
    unsigned char digest[SHA_DIGEST_LENGTH];
    SHA1((const unsigned char *)script, strlen(script), digest);
    char *hex = scope_alloc(scope, 2 * sizeof digest + 1);
    for (size_t i = 0; i < sizeof digest; i++) {
        hex[2 * i] = digits[digest[i] >> 4];
        hex[2 * i + 1] = digits[digest[i] & 15];
    }
    return hex;
}

const char *eval_digest(struct eval_script *last, const char *script) {
    if (!text_equal(last->text, script)) {
        scope_free(&last->scope);
        last->text = scope_copy(&last->scope, script);
        last->digest = compute_digest(&last->scope, script);
    }
    return last->digest;
}

struct strings eval_keys_wanted(struct scope *scope, const char *error) {
    return json_to_strings(scope, json_parse(scope, strchr(error, '[')));
}

// Keys of runs that have ended are of no more use, so a full list starts afresh.
void eval_remember(struct eval_keys *recent, struct strings keys) {
    if (recent->keys.count + keys.count > MOST_REMEMBERED) {
        scope_free(&recent->scope);
        recent->keys = (struct strings){0};
    }
    for (size_t i = 0; i < keys.count; i++)
        strings_add(&recent->scope, &recent->keys, scope_copy(&recent->scope, keys.items[i]));
}

struct strings eval_declare(struct scope *scope, struct strings words, struct strings keys) {
    size_t own_keys = strtoul(words.items[KEY_COUNT_WORD], NULL, 10);
    size_t first_argument = KEY_COUNT_WORD + 1 + own_keys;
    struct strings longer = {0};
    for (size_t i = 0; i < KEY_COUNT_WORD; i++)
        strings_add(scope, &longer, words.items[i]);
    strings_add(scope, &longer, scope_format(scope, "%zu", own_keys + keys.count));
    for (size_t i = KEY_COUNT_WORD + 1; i < first_argument; i++)
        strings_add(scope, &longer, words.items[i]);
    for (size_t i = 0; i < keys.count; i++)
        strings_add(scope, &longer, scope_copy(scope, keys.items[i]));
    for (size_t i = first_argument; i < words.count; i++)
        strings_add(scope, &longer, words.items[i]);
    return longer;
}
