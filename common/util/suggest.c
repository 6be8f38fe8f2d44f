#include "util/suggest.h"

#include <ctype.h>
#include <string.h>

enum {
    LONGEST_NAME = 128
};

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

// Edit distance in which swapping two neighbours is one edit and letter case is free.
static size_t distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    unsigned char table[LONGEST_NAME + 1][LONGEST_NAME + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            size_t best = i + j;
            if (i && j) {
                bool same = tolower((unsigned char)a[i - 1]) == tolower((unsigned char)b[j - 1]);
                best = least(least(table[i - 1][j], table[i][j - 1]) + 1, table[i - 1][j - 1] + !same);
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = least(best, table[i - 2][j - 2] + 1);
            table[i][j] = (unsigned char)best;
        }
    }
    return table[a_length][b_length];
}

const char *suggest_nearest(struct scope *scope, const char *typed, struct strings known) {
    size_t length = strnlen(typed, LONGEST_NAME);
    size_t too_far = length / 3 + 2;
    const char *nearest = NULL;
    for (size_t i = 0; i < known.count; i++) {
        const char *name = known.items[i];
        size_t edits = distance(typed, length, name, strnlen(name, LONGEST_NAME));
        if (length >= 3 && text_starts_with(name, typed))
            edits = least(edits, 2);
        else if (2 * edits > length)
            continue; // more of the word differs than agrees
        if (edits < too_far) {
            too_far = edits;
            nearest = name;
        }
    }
    return nearest ? scope_format(scope, "; did you mean \"%s\"?", nearest) : "";
}
