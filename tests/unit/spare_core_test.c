// What a series of trials says about a second lane.
#include "engine/gate/spare_core.h"
#include "support/check.h"

// Takes the shares that trials have lost, up to a negative one. Gives "r" for each rest, and "w" for work.
#define verdicts(last, ...) verdicts_of((const double[]){__VA_ARGS__, -1}, last)

static const char *verdicts_of(const double *lost, struct reading *last) {
    struct text verdicts = {.scope = &test_scope};
    struct observation seen = {0};
    for (; *lost >= 0; lost++) {
        *last = (struct reading){0};
        spare_core_judge(&seen, *lost, last);
        text_add(&verdicts, last->reason ? "r" : "w");
        seen.previous = *last;
        seen.previous_ms++;
    }
    return text_string(&verdicts);
}

Test(spare_core, one_trial_does_not_overturn_the_others) {
    struct reading last;
    assert_text(verdicts(&last, 0.02, 0.02, 0.02, 0.02, 0.1, 0.02), "rwwwww");
    assert_text(verdicts(&last, 0, 0.3, 0.2, 0, 0.2), "rrrrr");
}

Test(spare_core, follows_the_load) {
    struct reading last;
    assert_text(verdicts(&last, 0, 0, 0, 0.3, 0.2, 0, 0, 0), "rwwrrrrw");
}

Test(spare_core, trials_are_rare_only_while_they_agree) {
    struct reading last;
    verdicts(&last, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3);
    cr_assert_eq(last.valid_ms, 16000);
    verdicts(&last, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0);
    cr_assert_eq(last.valid_ms, 250);
}
