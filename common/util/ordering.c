#include "util/ordering.h"

#include "util/json.h"

static void add_to_count(json_t *counts, const char *name, int change) {
    json_object_set_new_nocheck(counts, name, json_integer(json_get_integer(counts, name) + change));
}

// `unplaced` counts the items of each name, this one included.
static bool is_ready(const struct ordered *item, const json_t *unplaced) {
    for (size_t i = 0; i < item->after.count; i++)
        if (json_get_integer(unplaced, item->after.items[i]) > text_equal(item->after.items[i], item->name))
            return false;
    return true;
}

const size_t *ordering_sort(struct scope *scope, const struct ordered *items, size_t count) {
    size_t *places = scope_alloc(scope, count * sizeof *places);
    json_t *unplaced = scope_json(scope, json_object());
    for (size_t i = 0; i < count; i++) {
        places[i] = i;
        add_to_count(unplaced, items[i].name, 1);
    }
    for (size_t placed = 0; placed < count; placed++) {
        size_t next = placed;
        while (next < count && !is_ready(&items[places[next]], unplaced))
            next++;
        if (next == count)
            break;
        size_t ready = places[next];
        for (; next > placed; next--)
            places[next] = places[next - 1];
        places[placed] = ready;
        add_to_count(unplaced, items[ready].name, -1);
    }
    return places;
}
