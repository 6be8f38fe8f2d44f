#include "engine/recovery/policy.h"
#include "support/check.h"

enum extent {
    NO_BATCH, // none had begun
    MANY,     // 100 rows, which can be divided
    ONE_KEY,
};

static struct failure failure(enum fault fault, enum extent extent) {
    static const int64_t rows[] = {[NO_BATCH] = 0, [MANY] = 100, [ONE_KEY] = 1};
    return (struct failure){fault, rows[extent], extent == MANY, extent == ONE_KEY, false};
}

// A word for the response, with "!" if it spends an attempt.
static const char *decide(struct failure failed, bool skip, bool retry) {
    static const char *const words[] = {[RESPONSE_WAIT] = "wait",
                                        [RESPONSE_NARROW] = "narrow",
                                        [RESPONSE_SKIP] = "skip",
                                        [RESPONSE_RETRY] = "retry",
                                        [RESPONSE_FAIL] = "fail"};
    struct decision decision = policy_decide(failed, (struct allowance){.skip = skip, .retry = retry});
    if (decision.spends_attempt)
        return formatted("%s!", words[decision.response]);
    return words[decision.response];
}

Test(policy, decides_for_each_fault) {
    static const struct {
        enum fault fault;
        enum extent extent;
        const char *decisions; // when allowed: nothing, a retry, a skip, both
    } cases[] = {
        {FAULT_POSTPONED, MANY, "wait wait wait wait"},
        {FAULT_LOCK, NO_BATCH, "wait wait wait wait"},
        {FAULT_LOCK, MANY, "wait wait wait wait"},
        {FAULT_LOCK, ONE_KEY, "wait wait wait wait"},
        {FAULT_CONFLICT, MANY, "narrow narrow narrow narrow"},
        {FAULT_CONFLICT, ONE_KEY, "narrow narrow narrow narrow"},
        {FAULT_SLOW, NO_BATCH, "fail! retry! fail! retry!"},
        {FAULT_SLOW, MANY, "narrow narrow narrow narrow"},
        {FAULT_SLOW, ONE_KEY, "fail! retry! skip! retry!"},
        {FAULT_LARGE, NO_BATCH, "fail! retry! fail! retry!"},
        {FAULT_LARGE, MANY, "narrow narrow narrow narrow"},
        {FAULT_LARGE, ONE_KEY, "fail fail skip skip"},
        {FAULT_ROW, NO_BATCH, "fail! retry! fail! retry!"},
        {FAULT_ROW, MANY, "narrow narrow narrow narrow"},
        {FAULT_ROW, ONE_KEY, "fail fail skip skip"},
        {FAULT_RAISED, NO_BATCH, "fail! retry! fail! retry!"},
        {FAULT_RAISED, MANY, "narrow narrow narrow narrow"},
        {FAULT_RAISED, ONE_KEY, "fail! retry! skip skip"},
        {FAULT_CRASH, MANY, "narrow narrow narrow narrow"},
        {FAULT_CRASH, ONE_KEY, "fail! retry! skip! retry!"},
        {FAULT_OTHER, MANY, "fail! retry! fail! retry!"},
        {FAULT_OTHER, ONE_KEY, "fail! retry! fail! retry!"},
        {FAULT_FATAL, MANY, "fail fail fail fail"},
        {FAULT_FATAL, ONE_KEY, "fail fail fail fail"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct failure failed = failure(cases[i].fault, cases[i].extent);
        const char *decisions =
            formatted("%s %s %s %s", decide(failed, false, false), decide(failed, false, true),
                      decide(failed, true, false), decide(failed, true, true));
        cr_expect_str_eq(decisions, cases[i].decisions, "case %zu: %s", i, decisions);
    }
}

// What becomes of batches of 100 rows.
static const char *narrow(struct failure failed, int times) {
    struct settings settings = {.batch_size = 100, .lanes = 1};
    struct pace pace = {0};
    for (int time = 0; time < times; time++)
        policy_narrow(failed, &settings, &pace);
    if (pace.narrowing.alone)
        return "alone";
    if (pace.sizing.cap)
        return "capped";
    if (pace_size(&pace, &settings) < 100)
        return "shrunk";
    return formatted("%d next", (int)pace_limit(&pace, &settings));
}

Test(policy, narrows_for_each_fault) {
    static const struct {
        enum fault fault;
        enum extent extent;
        int times;
        const char *effect;
    } cases[] = {
        {FAULT_POSTPONED, MANY, 1, "100 next"}, {FAULT_OTHER, MANY, 1, "100 next"},
        {FAULT_FATAL, MANY, 1, "100 next"},     {FAULT_LOCK, NO_BATCH, 1, "100 next"},
        {FAULT_LOCK, MANY, 1, "50 next"},       {FAULT_ROW, MANY, 1, "50 next"},
        {FAULT_RAISED, MANY, 1, "50 next"},     {FAULT_CONFLICT, MANY, 1, "100 next"},
        {FAULT_CONFLICT, MANY, 2, "50 next"},   {FAULT_CONFLICT, ONE_KEY, 1, "alone"},
        {FAULT_SLOW, MANY, 1, "shrunk"},        {FAULT_SLOW, NO_BATCH, 1, "shrunk"},
        {FAULT_LARGE, MANY, 1, "capped"},       {FAULT_LARGE, NO_BATCH, 1, "shrunk"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *effect = narrow(failure(cases[i].fault, cases[i].extent), cases[i].times);
        cr_expect_str_eq(effect, cases[i].effect, "case %zu: %s", i, effect);
    }
}

// The sizes of the batches that pass after two of 100 rows have failed.
static const char *sizes_after(enum fault fault) {
    struct settings settings = {.batch_size = 100, .lanes = 1};
    struct pace pace = {0};
    policy_narrow(failure(fault, MANY), &settings, &pace);
    policy_narrow(failure(fault, MANY), &settings, &pace);
    struct text sizes = {.scope = &test_scope};
    for (int batch = 0; batch < 4; batch++) {
        int64_t rows = pace_limit(&pace, &settings);
        text_separate(&sizes, " ");
        text_add_integer(&sizes, rows);
        pace_pass(&pace, rows, false);
        pace = pace_from_json(&test_scope, pace_to_json(&test_scope, &pace));
    }
    return text_string(&sizes);
}

Test(policy, closes_in_on_a_bad_row_but_not_on_conflicts_that_have_ceased) {
    assert_text(sizes_after(FAULT_ROW), "50 25 13 6");
    assert_text(sizes_after(FAULT_CONFLICT), "50 50 100 100");
}

Test(policy, knows_a_fault_by_its_error) {
    static const struct {
        struct error error;
        enum fault fault;
    } cases[] = {
        {{.kind = ERROR_SQL, .sqlstate = "55P03"}, FAULT_LOCK},
        {{.kind = ERROR_SQL, .sqlstate = "40P01"}, FAULT_LOCK},
        {{.kind = ERROR_SQL, .sqlstate = "40001"}, FAULT_CONFLICT},
        {{.kind = ERROR_SQL, .sqlstate = "57014"}, FAULT_SLOW},
        {{.kind = ERROR_SQL, .sqlstate = "22012"}, FAULT_ROW},
        {{.kind = ERROR_SQL, .sqlstate = "23505"}, FAULT_ROW},
        {{.kind = ERROR_SQL, .sqlstate = "P0001"}, FAULT_RAISED},
        {{.kind = ERROR_SQL, .sqlstate = "XX000"}, FAULT_RAISED},
        {{.kind = ERROR_SQL, .sqlstate = "42501"}, FAULT_OTHER},
        {{.kind = ERROR_SQL, .sqlstate = "08001"}, FAULT_OTHER},
        {{.kind = ERROR_OUTAGE, .sqlstate = "53200"}, FAULT_LARGE},
        {{.kind = ERROR_TOO_SLOW, .sqlstate = ""}, FAULT_SLOW},
        {{.kind = ERROR_FATAL, .sqlstate = ""}, FAULT_FATAL},
        {{.kind = ERROR_POSTPONED, .sqlstate = ""}, FAULT_POSTPONED},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_expect_eq(failure_of(&cases[i].error, &(struct batch){0}).fault, cases[i].fault, "case %zu", i);
}
