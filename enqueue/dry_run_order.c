#include "dry_run_order.h"

#include "dry_run_print.h"

#include "cli/output.h"
#include "dry_run/dry_run.h"
#include "util/json.h"

static bool rehearse(struct scope *scope, struct order *order, const struct database *database,
                     const struct job *job, json_t *reports) {
    struct launch_request request = order_request(order, job);
    json_t *report = dry_run(scope, database->pg, database->name, &request);
    if (!report)
        return false;
    if (!options_has(order->options, "json")) {
        fputs(json_array_size(reports) ? "\n" : "", stdout);
        print_report(scope, report);
    }
    json_array_append(reports, report);
    return true;
}

enum exit_code dry_run_order(struct order *order, json_t *reports) {
    enum exit_code code = order_carry_out(order, rehearse, reports);
    for (size_t i = 0; i < json_array_size(reports); i++)
        if (json_get_flag(json_array_get(reports, i), "would_fail"))
            code = exit_code_worse(code, EXIT_NOT_SUCCEEDED);
    return code;
}
