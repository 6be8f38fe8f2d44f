#include "render/stripe.h"

#include "util/number.h"

#include <stdlib.h>

static int remainder_at(struct stripe stripe, int n) {
    return n * stripe.stride % stripe.modulus;
}

// A stripe is a function of the key's value, never of its text. hash_array finds the type's own hash.
void stripe_add_condition(struct sql *sql, const char *column, struct stripe stripe) {
    const char *number = column;
    if (stripe.hashed)
        number = scope_format(sql->text.scope, "hash_array(ARRAY[%s])", column);
    sql_add(sql, " AND abs(%s %% %d) IN (%d", number, stripe.modulus, remainder_at(stripe, stripe.first));
    for (int n = stripe.first + 1; n < stripe.end; n++)
        sql_add(sql, ", %d", remainder_at(stripe, n));
    sql_add(sql, ")");
}

// From each remainder up to the next of the stripe: 0 for one of its own.
static const int64_t *list_distances(struct scope *scope, struct stripe stripe) {
    int64_t *distances = scope_alloc(scope, (size_t)stripe.modulus * sizeof *distances);
    for (int from = 0; from < stripe.modulus; from++) {
        distances[from] = stripe.modulus;
        for (int n = stripe.first; n < stripe.end; n++) {
            int distance = (remainder_at(stripe, n) - from + stripe.modulus) % stripe.modulus;
            distances[from] = number_least(distances[from], distance);
        }
    }
    return distances;
}

const char *stripe_values(struct scope *scope, struct stripe stripe, int64_t after, int64_t through) {
    const int64_t *distances = list_distances(scope, stripe);
    struct text values = {.scope = scope};
    const char *separator = "";
    int64_t value = after;
    text_add(&values, "{");
    while (value < through) {
        value++;
        int64_t distance = distances[llabs(value % stripe.modulus)];
        if (!distance) {
            text_add(&values, separator);
            text_add_integer(&values, value);
            separator = ",";
        } else if (value >= 0) { // below zero, the remainders run backwards
            value += number_least(distance - 1, through - value);
        }
    }
    text_add(&values, "}");
    return text_string(&values);
}
