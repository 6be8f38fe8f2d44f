#include "memo.h"

#include "util/clock.h"

static void drop_expired(struct memo *memo) {
    const char *text;
    json_t *until_ms;
    void *next;
    json_object_foreach_safe(memo->until_ms, next, text, until_ms) {
        if (json_integer_value(until_ms) <= clock_ms())
            json_object_del(memo->until_ms, text);
    }
}

bool memo_add(struct memo *memo, const char *text, int64_t duration_ms) {
    drop_expired(memo);
    if (json_object_get(memo->until_ms, text))
        return false;
    if (!memo->until_ms)
        memo->until_ms = json_object();
    json_object_set_new_nocheck(memo->until_ms, text, json_integer(clock_ms() + duration_ms));
    return true;
}

struct strings memo_list(struct scope *scope, struct memo *memo) {
    drop_expired(memo);
    struct strings texts = {0};
    for (void *at = json_object_iter(memo->until_ms); at; at = json_object_iter_next(memo->until_ms, at))
        strings_add(scope, &texts, json_object_iter_key(at));
    return texts;
}

void memo_free(struct memo *memo) {
    json_decref(memo->until_ms);
    memo->until_ms = NULL;
}
