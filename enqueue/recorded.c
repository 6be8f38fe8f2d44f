#include "recorded.h"

#include "cli/describe.h"
#include "cli/survey.h"
#include "store/run_order.h"
#include "util/json.h"

static bool list_of_migrations(struct scope *scope, struct pg *pg, struct strings *ids, bool *known) {
    const struct rows *runs = run_order_read_migrations(scope, pg);
    for (size_t i = 0; runs && i < runs->count; i++) {
        *known = true;
        if (!run_state_passes(run_state_parse(rows_text(runs, i, "state"))))
            strings_add(scope, ids, rows_text(runs, i, "id"));
    }
    return runs != NULL;
}

// Those that a gate asks about, and those under way on other schemas' tables.
static bool list_of_job(struct scope *scope, struct order *order, const struct database *database,
                        struct strings *ids, bool *known) {
    json_t *runs = report_runs(scope, database->pg, database->name,
                               (struct report_filter){.job = order->unfiled, .counted = true});
    json_t *active = report_runs(scope, database->pg, database->name,
                                 (struct report_filter){.job = order->unfiled, .active = true});
    if (json_array_extend(runs, active) != 0 ||
        !(runs = survey_narrow(scope, &order->servers, runs, order->arguments)))
        return false;
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        *known = true;
        if (json_get_text(run, "lapse"))
            return scope_fail(scope, ERROR_FAILED, "%s no longer counts, as %s; enqueue its SQL again",
                              describe_run(scope, run), json_get_text(run, "lapse"));
        strings_include(scope, ids, json_get_text(run, "id"));
    }
    return true;
}

bool recorded_list(struct scope *scope, struct order *order, const struct database *database,
                   struct strings *ids, bool *known) {
    struct strings wanted = {0};
    *ids = (struct strings){0};
    if (!database->has_schema)
        return true;
    bool listed = order->unfiled ? list_of_job(scope, order, database, &wanted, known)
                                 : list_of_migrations(scope, database->pg, &wanted, known);
    const struct rows *runs = listed ? run_order_read_with_awaited(scope, database->pg, wanted) : NULL;
    if (runs)
        *ids = rows_column(scope, runs, 0);
    return runs != NULL;
}
