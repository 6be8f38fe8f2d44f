// The key range that a lane has in hand. It is cut into slices, and the lane goes through all slices for
// stripe 0, then for stripe 1, and so on. Its shape never changes, so its batches partition it whatever
// becomes of the settings. No I/O.
#pragma once

#include "render/range.h"
#include "window/digest.h"
#include "window/taper.h"

// A page can be pruned only once the transactions that were open at its last change have ended, other lanes'
// included, so a striped window comes back to a slice only after several other batches.
enum {
    WINDOW_FEWEST_BATCHES_A_STRIPE = 3
};

struct window {
    struct strings after;
    json_t *slices;         // each with the key that it ends at, and its rows
    const char *list;       // in physical order: the key list, of which each slice is a part in place of that
    bool partitioned;       // as in struct key_list
    int64_t pruning_column; // likewise
    int64_t rows;
    bool counted;        // its batches count their rows exactly, and they may come to more or fewer
    int64_t modulus;     // 0 without stripes
    json_t *stripe_ends; // as in struct taper; without them, stripe n has just the remainder n
    int64_t stride;
    bool hashed;
    bool indexed;      // an index finds each of its rows quickly by its key
    bool exact, nulls; // as in struct range; such a window has one slice
    bool last;         // nothing was left when it was cut

    int64_t stripe, slice; // the lane's cursor is the last key done in these
    bool split;            // part of the slice is done

    // Where stripes are seen not to work, those that are left are taken as one.
    bool may_merge, merged;
    int64_t stripe_updated, stripe_hot; // in the stripe in hand
    int64_t poor_stripes;               // in a row
    int64_t due_ms;                     // until when it may wait for pruning, by the server's clock

    int64_t scanned, changed, updated, hot; // so far
    struct digest seen;
};

// How a window is to be cut.
struct layout {
    int64_t slices, slice_rows;
};

// What one batch has done of a window.
struct progress {
    struct strings through;
    bool whole;          // it reached the end of its slice
    int64_t more_slices; // that it took after that one
    int64_t scanned, changed, updated, hot;
    struct digest seen;
};

json_t *window_to_json(struct scope *scope, const struct window *window);
struct window window_from_json(struct scope *scope, const json_t *stored);

void window_set_stripes(struct scope *scope, struct window *window, const struct taper *taper);
void window_add_slice(struct scope *scope, struct window *window, struct strings through, int64_t rows);
void window_add_listed_slice(struct scope *scope, struct window *window, struct key_list keys);
// The slice in hand, or one `ahead` of it.
json_t *window_slice(const struct window *window, int64_t ahead);
// Whether it has batches left.
bool window_in_hand(const struct window *window);
struct strings window_end(struct scope *scope, const struct window *window);
// The rest of the slice in hand and `more_slices` after it, in the stripe in hand.
struct range window_range(struct scope *scope, const struct window *window, struct strings cursor,
                          int64_t more_slices);
// About how many rows that holds; 0 if there is no telling.
int64_t window_expected(const struct window *window, int64_t more_slices);
// The application writes in the slice in hand. A longer batch would meet more of its writes, and lose more
// work by each, so from now on this slice is taken alone.
void window_mark_busy(struct window *window);
// How many more slices a batch of about `rows` can take along with the one in hand.
int64_t window_more_slices(const struct window *window, int64_t rows);
// Whether so few of these updates were heap-only that stripes are not working.
bool window_few_hot(int64_t hot, int64_t updated);
// Moves the window and `cursor` past the batch. Gives the rows that count as scanned.
int64_t window_advance(struct scope *scope, struct window *window, struct strings *cursor,
                       struct progress done);
