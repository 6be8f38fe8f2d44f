// How the remainders of a modulus are shared out among a window's stripes. No I/O.
//
// With a remainder for each row of a page, a stripe's width is the rows that it changes there. Those of the
// first stripe leave the page, and the later ones work in the room that this makes. Each row that stays uses
// a little of it up, so the stripes get narrower. One that was too wide would move more rows.
#pragma once

#include <stdint.h>

enum {
    TAPER_MOST_STRIPES = 23
};

struct taper {
    int64_t modulus; // 0: there are no stripes
    int64_t stripes;
    int64_t ends[TAPER_MOST_STRIPES]; // how many remainders each stripe has, together with those before it
};

// The taper with the narrowest first stripe that has at most `most_stripes`.
struct taper taper_fit(int64_t modulus, int64_t most_stripes);
// A step that meets every remainder, and sets those of one stripe far apart. So a page with more or fewer
// rows than the modulus still gives each stripe its share.
int64_t taper_stride(int64_t modulus);
