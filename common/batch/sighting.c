#include "batch/sighting.h"

enum {
    MOST_EXAMPLES = 5
};

static const struct member members[] = {
    MEMBER(struct sighting, rows, integer),
    MEMBER(struct sighting, keys_digest, integer),
    MEMBER(struct sighting, rows_digest, integer),
    MEMBER(struct sighting, examples, strings),
    {0},
};

static json_t *sighting_to_json(const void *place) {
    struct scope scope = {0};
    json_t *stored =
        ((const struct sighting *)place)->rows ? json_incref(record_to_json(&scope, members, place)) : NULL;
    scope_free(&scope);
    return stored;
}

static void sighting_from_json(struct scope *scope, json_t *stored, void *place) {
    record_from_json(scope, members, stored, place);
}

const struct member_type member_sighting = {sighting_to_json, sighting_from_json};

void sighting_add(struct scope *scope, struct sighting *total, const struct sighting *more) {
    total->rows += more->rows;
    total->keys_digest = (uint32_t)(total->keys_digest + more->keys_digest);
    total->rows_digest = (uint32_t)(total->rows_digest + more->rows_digest);
    for (size_t i = 0; i < more->examples.count && total->examples.count < MOST_EXAMPLES; i++)
        strings_add(scope, &total->examples, more->examples.items[i]);
}
