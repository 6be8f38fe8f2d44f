#include "control/accept.h"

#include "control/take_back.h"
#include "plan/arguments.h"
#include "render/session.h"
#include "store/identity.h"
#include "store/schema.h"
#include "store/state.h"

#include <string.h>

enum {
    LONGEST_REASON_BYTES = 1000
};

bool control_check_reason(struct scope *scope, const char *reason) {
    if (!reason || !reason[strspn(reason, " \t\r\n")])
        return scope_fail(scope, ERROR_USAGE, "give a reason, for whoever later asks why it was good enough");
    if (strlen(reason) > LONGEST_REASON_BYTES)
        return scope_fail(scope, ERROR_USAGE, "the reason is over the limit of %d bytes",
                          LONGEST_REASON_BYTES);
    if (!text_equal(reason, text_valid_utf8(scope, reason, strlen(reason))))
        return scope_fail(scope, ERROR_USAGE, "the reason is not UTF-8");
    return true;
}

// Its job is not read: one that no longer parses can be accepted too.
static bool accept_run(struct scope *scope, struct pg *pg, const char *id, struct acceptance acceptance) {
    const struct rows *run = pg_query(scope, pg,
                                      "SELECT job, state, active, started_at IS NOT NULL AS started,"
                                      " ({schema}.lapse(written)).reason IS NOT NULL AS lapsed"
                                      " FROM {schema}.runs WHERE id = $1 FOR NO KEY UPDATE",
                                      id);
    if (!run)
        return false;
    if (!run->count)
        return scope_fail(scope, ERROR_USAGE, "there is no run %s", id);
    const char *job = rows_text(run, 0, "job");
    enum run_state state = run_state_parse(rows_text(run, 0, "state"));
    if (rows_flag(run, 0, "active") && rows_flag(run, 0, "started"))
        return scope_fail(scope, ERROR_FAILED, "run %s of %s is %s; let it end first, or cancel it", id, job,
                          run_state_name(state));
    bool lapsed = run_state_passes(state) && rows_flag(run, 0, "lapsed");
    if (!lapsed && (state == RUN_ACCEPTED || state == RUN_SUCCEEDED))
        return scope_fail(scope, ERROR_FAILED, "run %s of %s has ended as %s; there is nothing to accept", id,
                          job, run_state_name(state));
    acceptance_save(scope, pg, id, acceptance);
    return true;
}

// Accepting lets later runs at the tables, so a stopped run is taken back first. One that has not begun ends
// only here.
bool control_accept(struct scope *scope, struct pg *pg, const char *run, struct acceptance acceptance,
                    struct strings *notes) {
    if (!control_check_reason(scope, acceptance.reason) || !take_back(scope, pg, run, notes))
        return false;
    pg_begin(scope, pg, (struct transaction){0});
    return pg_end(scope, pg, accept_run(scope, pg, run, acceptance)) && take_back(scope, pg, run, notes);
}

static const char *accept_job(struct scope *scope, struct pg *pg, const struct job *job,
                              const json_t *arguments, struct acceptance acceptance) {
    struct plan plan = {.job = *job};
    json_t *given;
    struct existing_run existing;
    bool passed_over;
    if (!schema_ensure(scope, pg) || !session_capture(scope, pg, &plan) ||
        !arguments_resolve(scope, pg, &plan, arguments, &given) ||
        !identity_find_run(scope, pg, &plan, given, true, &existing) ||
        !identity_is_passed_over(scope, pg, &plan, existing.id, &passed_over))
        return NULL;
    if (!existing.id)
        return acceptance_insert(scope, pg, &plan, given, acceptance);
    if (passed_over) {
        const char *run = acceptance_insert(scope, pg, &plan, given, acceptance);
        identity_save_for_schema(scope, pg, &plan, run, existing.id);
        return run;
    }
    if (!accept_run(scope, pg, existing.id, acceptance))
        return NULL;
    return existing.id;
}

const char *control_accept_job(struct scope *scope, struct pg *pg, const struct job *job,
                               const json_t *arguments, struct acceptance acceptance, struct strings *notes) {
    if (!control_check_reason(scope, acceptance.reason))
        return NULL;
    pg_begin(scope, pg, (struct transaction){0});
    const char *run = accept_job(scope, pg, job, arguments, acceptance);
    if (!pg_end(scope, pg, run != NULL) || !take_back(scope, pg, run, notes))
        return NULL;
    return run;
}
