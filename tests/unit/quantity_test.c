#include "support/check.h"
#include "util/quantity.h"

struct spelling {
    const char *text;
    int64_t value;
};

Test(quantity, reads_durations) {
    static const struct spelling cases[] = {
        {"250ms", 250},     {"1.5s", 1500},       {"5 min", 300000}, {"1h30m", 5400000}, {"2 Hours", 7200000},
        {"0", 0},           {" 3m 05s ", 185000}, {".5s", 500},      {"0.1ms", 1},       {"1d", 86400000},
        {"1,500 MS", 1500}, {"1w", 604800000},    {"0s", 0},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        int64_t value = -1;
        cr_assert(quantity_duration_ms(&test_scope, cases[i].text, &value), "%s", test_scope.error.message);
        cr_assert_eq(value, cases[i].value, "%s", cases[i].text);
    }
}

Test(quantity, refuses_other_durations_by_name) {
    int64_t value = 0;
    for (const char **text = WORDS("", "s", "-1s", "1,5s", "0,500s", "5 months", "1e3s", "nan", "1s x", "5",
                                   "1h30", "99999999999999999999999d");
         *text; text++) {
        cr_assert_not(quantity_duration_ms(&test_scope, *text, &value), "%s", *text);
        cr_assert_eq(test_scope.error.kind, ERROR_USAGE);
        assert_contains(test_scope.error.message, formatted("\"%s\"", *text));
    }
    cr_assert_not(quantity_duration_ms(&test_scope, "30", &value));
    assert_contains(test_scope.error.message, "lacks a unit");
}

Test(quantity, reads_counts) {
    static const struct spelling cases[] = {{"1000", 1000}, {"1,000", 1000}, {"1_000", 1000},  {"10k", 10000},
                                            {"1.1K", 1100}, {" 0 ", 0},      {"2 M", 2000000}, {"007", 7}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        int64_t value = -1;
        cr_assert(quantity_count(&test_scope, cases[i].text, &value), "%s", test_scope.error.message);
        cr_assert_eq(value, cases[i].value, "%s", cases[i].text);
    }
}

Test(quantity, does_not_guess_at_counts) {
    int64_t value = 0;
    for (const char **text = WORDS("", "1.000", "1,5", "1,0000", "-1", "1.0001k", "10x", "1 2", "0x10", "k",
                                   "99999999999999999999");
         *text; text++)
        cr_assert_not(quantity_count(&test_scope, *text, &value), "%s", *text);
}

Test(quantity, reads_booleans) {
    bool value = false;
    for (const char **text = WORDS("on", "TRUE", " yes ", "1", "t"); *text; text++)
        cr_assert(quantity_boolean(&test_scope, *text, &value) && value, "%s", *text);
    for (const char **text = WORDS("Off", "false", "no", "0", "f"); *text; text++)
        cr_assert(quantity_boolean(&test_scope, *text, &value) && !value, "%s", *text);
    for (const char **text = WORDS("", "o", "10", "2", "yes please"); *text; text++)
        cr_assert_not(quantity_boolean(&test_scope, *text, &value), "%s", *text);
}

Test(quantity, prints) {
    assert_text(quantity_print_duration(&test_scope, 250), "250ms");
    assert_text(quantity_print_duration(&test_scope, 4250), "4.2s");
    assert_text(quantity_print_duration(&test_scope, 30000), "30s");
    assert_text(quantity_print_duration(&test_scope, 185000), "3m 05s");
    assert_text(quantity_print_duration(&test_scope, 7800000), "2h 10m");
    assert_text(quantity_print_duration(&test_scope, 273600000), "3d 4h");
    assert_text(quantity_print_count(&test_scope, 999), "999");
    assert_text(quantity_print_count(&test_scope, 1234567), "1,234,567");
    assert_text(quantity_print_count(&test_scope, -123456), "-123,456");
    assert_text(quantity_print_bytes(&test_scope, 512), "512 B");
    assert_text(quantity_print_bytes(&test_scope, 3565158), "3.4 MB");
    assert_text(quantity_print_bytes(&test_scope, 314 << 20), "314 MB");
}
