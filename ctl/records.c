// backfillctl errors and audit: lists that may be very long, and so are read and printed page by page.
#include "commands.h"
#include "target.h"

#include "cli/describe.h"
#include "cli/output.h"
#include "util/json.h"

#include <string.h>

enum {
    PAGE_RECORDS = 2000
};

#define AUDIT_COLUMNS "%-7s %-14s  %-14s  %-14s %9s  %s"

struct listing {
    json_t *(*read)(struct scope *scope, struct pg *pg, const char *run, int64_t after, int64_t limit);
    const char *number_field;
    void (*print)(struct scope *scope, const json_t *record, bool first);
    const char *none;
    bool json;
    size_t printed;
};

static void print_error(struct scope *scope, const json_t *record, bool first) {
    (void)first;
    const char *tenant = json_get_text(record, "tenant");
    output_line("%-7s  %skey (%s): %s", json_get_text(record, "kind"),
                tenant ? scope_format(scope, "tenant %s, ", tenant) : "",
                strings_join(scope, json_to_strings(scope, json_object_get(record, "key")), ", "),
                json_get_text(record, "message"));
}

static const char *time_without_year(struct scope *scope, const json_t *record, const char *field) {
    const char *time = describe_time(scope, record, field);
    return text_equal(time, "-") ? time : strchr(time, '-') + 1;
}

static void print_audit(struct scope *scope, const json_t *record, bool first) {
    const char *tenant = json_get_text(record, "tenant");
    if (first)
        output_line(AUDIT_COLUMNS, "STATE", "CREATED (UTC)", "STARTED", "COMPLETED", "CHANGED",
                    tenant ? "TENANT" : "LANE");
    output_line(AUDIT_COLUMNS, json_get_text(record, "state"), time_without_year(scope, record, "created_at"),
                time_without_year(scope, record, "started_at"),
                time_without_year(scope, record, "completed_at"),
                describe_count(scope, record, "rows_changed"),
                tenant ? tenant : describe_count(scope, record, "lane"));
    if (json_get_text(record, "reason"))
        output_line("        %s", json_get_text(record, "reason"));
}

static void print_page(struct listing *listing, const json_t *run, const json_t *page, bool first) {
    struct scope scope = {0};
    for (size_t i = 0; i < json_array_size(page); i++) {
        json_t *record = json_array_get(page, i);
        json_object_set(record, "database", json_object_get(run, "database"));
        if (listing->json)
            output_element(record, listing->printed++);
        else
            listing->print(&scope, record, first && i == 0);
    }
    if (first && !json_array_size(page) && !listing->json)
        output_line("%s", listing->none);
    scope_free(&scope);
}

static enum exit_code list_run(struct listing *listing, struct pg *pg, const json_t *run) {
    struct scope scope = {0};
    enum exit_code code = EXIT_FINE;
    if (!listing->json)
        output_line("%s", describe_state(&scope, run));
    size_t count = PAGE_RECORDS;
    for (int64_t after = -1; count == PAGE_RECORDS && !ferror(stdout); scope_free(&scope)) {
        const json_t *page = listing->read(&scope, pg, json_get_text(run, "id"), after, PAGE_RECORDS);
        if (page)
            print_page(listing, run, page, after < 0);
        else
            code = servers_log_error(&scope, code);
        count = json_array_size(page);
        after = json_get_integer(json_array_get(page, PAGE_RECORDS - 1), listing->number_field);
    }
    scope_free(&scope);
    return code;
}

static enum exit_code list(struct invocation *invocation, struct listing listing) {
    struct target target;
    if (!target_open(invocation, TARGET_JOB, &target) || !target_find_latest(invocation->scope, &target))
        return EXIT_USAGE;
    if (!json_array_size(target.runs))
        return target_complain_of_none(invocation->scope, &target);
    listing.json = options_has(&invocation->options, "json");
    enum exit_code code = target.job ? servers_complain(&target.servers) : EXIT_FINE;
    for (size_t i = 0; i < json_array_size(target.runs); i++) {
        const json_t *run = json_array_get(target.runs, i);
        code = exit_code_worse(code, list_run(&listing, servers_database_of(&target.servers, run)->pg, run));
    }
    if (listing.json)
        output_end_array(listing.printed);
    return code;
}

static enum exit_code run_errors(struct invocation *invocation) {
    return list(invocation, (struct listing){report_errors, "id", print_error, .none = "no row is listed"});
}

static enum exit_code run_audit(struct invocation *invocation) {
    return list(invocation,
                (struct listing){report_audit, "lane", print_audit, .none = "no tenant is recorded"});
}

static const struct flag flags[] = {JSON_FLAG, DATABASE_FLAG, {0}};

const struct command errors_command = {
    .name = "errors",
    .operands = "JOB [name=value ...]",
    .summary = "list the rows that need a person's eye",
    .details =
        "A row is \"failed\" if it stopped the run, \"skipped\" by on-error skip, \"wrong\" by @verify, or \"left\" "
        "by undo because the application has written it since.",
    .example = "backfillctl errors backfill_org_id",
    .flags = flags,
    .run = run_errors,
};

const struct command audit_command = {
    .name = "audit",
    .operands = "JOB [name=value ...]",
    .summary = "list a run's tenants or lanes, with their times and rows",
    .example = "backfillctl audit backfill_org_id --json",
    .flags = flags,
    .run = run_audit,
};
