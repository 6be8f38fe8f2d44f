// backfillctl doctor.
#include "checkup.h"
#include "commands.h"

#include "cli/layout.h"
#include "cli/output.h"
#include "cli/survey.h"
#include "util/json.h"

enum {
    MESSAGE_INDENT = 15
};

static const struct {
    const char *name;
    enum exit_code code;
} verdicts[] = {
    [VERDICT_OK] = {"ok", EXIT_FINE},
    [VERDICT_WARNING] = {"warning", EXIT_FINE},
    [VERDICT_PROBLEM] = {"problem", EXIT_NOT_SUCCEEDED},
    [VERDICT_UNREACHABLE] = {"unreachable", EXIT_UNREACHABLE},
};

static void print_text(const struct checkup *checkup) {
    struct scope *scope = checkup->scope;
    struct text text = {.scope = scope};
    for (size_t i = 0; i < checkup->count; i++) {
        const struct finding *finding = &checkup->findings[i];
        if (i == 0 || !text_equal(finding->subject, finding[-1].subject))
            text_format(&text, "%s\n", finding->subject);
        layout_entry(&text, scope_format(scope, "  %s", verdicts[finding->verdict].name), MESSAGE_INDENT,
                     text_printable(scope, finding->message));
    }
    fputs(text_string(&text), stdout);
}

static void print_json(const struct checkup *checkup) {
    json_t *findings = scope_json(checkup->scope, json_array());
    for (const struct finding *finding = checkup->findings; finding < checkup->findings + checkup->count;
         finding++)
        json_array_append_new(findings, json_pack("{ss ss so}", "subject", finding->subject, "verdict",
                                                  verdicts[finding->verdict].name, "message",
                                                  json_from_text(finding->message)));
    output_value(findings);
}

static enum exit_code run_doctor(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    struct servers servers;
    if (!servers_open(scope, &invocation->config, options_value(&invocation->options, "database"), true,
                      &servers))
        return EXIT_USAGE;
    struct checkup checkup = {scope, &servers,
                              .runs = survey_runs(scope, &servers, (struct report_filter){.latest = true})};
    for (size_t i = 0; i < servers.database_count; i++)
        checkup_database(&checkup, &servers.databases[i]);
    checkup_queue(&checkup);
    checkup_jobs(&checkup);
    if (options_has(&invocation->options, "json"))
        print_json(&checkup);
    else
        print_text(&checkup);
    enum exit_code code = EXIT_FINE;
    for (size_t i = 0; i < checkup.count; i++)
        code = exit_code_worse(code, verdicts[checkup.findings[i].verdict].code);
    return code;
}

const struct command doctor_command = {
    .name = "doctor",
    .summary = "check the set-up, and say how to fix it",
    .details =
        "It checks connections, versions, grants, publications, replication, Redis's eviction policy, live workers and "
        "the job files, and changes nothing. It exits 1 on a problem and 3 if a server cannot be reached; a "
        "warning does not count.",
    .example = "backfillctl doctor",
    .flags = (const struct flag[]){JSON_FLAG, DATABASE_FLAG, {0}},
    .run = run_doctor,
};
