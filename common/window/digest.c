#include "window/digest.h"

enum {
    MOST_EXAMPLES = 5
};

static const struct member members[] = {
    MEMBER(struct digest, rows, integer),
    MEMBER(struct digest, keys_digest, integer),
    MEMBER(struct digest, rows_digest, integer),
    MEMBER(struct digest, examples, strings),
    {0},
};

static json_t *digest_to_json(const void *place) {
    const struct digest *digest = place;
    if (!digest->rows)
        return NULL;
    struct scope scope = {0};
    json_t *stored = json_incref(record_to_json(&scope, members, digest));
    scope_free(&scope);
    return stored;
}

static void digest_from_json(struct scope *scope, json_t *stored, void *place) {
    record_from_json(scope, members, stored, place);
}

const struct member_type member_digest = {digest_to_json, digest_from_json};

void digest_add(struct scope *scope, struct digest *total, const struct digest *more) {
    total->rows += more->rows;
    total->keys_digest = (uint32_t)(total->keys_digest + more->keys_digest);
    total->rows_digest = (uint32_t)(total->rows_digest + more->rows_digest);
    for (size_t i = 0; i < more->examples.count && total->examples.count < MOST_EXAMPLES; i++)
        strings_add(scope, &total->examples, more->examples.items[i]);
}
