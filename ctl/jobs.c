// backfillctl jobs.
#include "commands.h"
#include "job_listing.h"

#include "cli/layout.h"
#include "cli/output.h"
#include "util/json.h"

#include <string.h>

enum {
    DETAIL_INDENT = 6
};

static json_t *job_json(const char *folder, struct job_folder_entry entry) {
    struct scope scope = {0};
    json_t *listing = job_listing(&scope, folder, entry, &(struct job){0});
    scope_free(&scope);
    return listing;
}

static const char *usage_of(struct scope *scope, const json_t *job) {
    struct text usage = {.scope = scope};
    const json_t *arguments = json_object_get(job, "args");
    for (size_t i = 0; i < json_array_size(arguments); i++) {
        const json_t *argument = json_array_get(arguments, i);
        const char *value = json_get_text(argument, "default");
        const char *type = json_get_text(argument, "type");
        // PostgreSQL's `unknown` takes the type of whatever it is compared with.
        if (!value)
            value = scope_format(scope, "<%s>", text_equal(type, "unknown") ? "value" : type);
        text_separate(&usage, " ");
        text_format(&usage, json_get_flag(argument, "required") ? "%s=%s" : "[%s=%s]",
                    json_get_text(argument, "name"), value);
    }
    return text_string(&usage);
}

static void add_detail(struct text *text, const char *label, const char *words) {
    if (words && *words)
        layout_entry(text, "", DETAIL_INDENT,
                     text_printable(text->scope, scope_format(text->scope, "%s%s", label, words)));
}

static void add_jobs(struct text *text, const json_t *jobs, bool built_in) {
    size_t before = text->length;
    for (size_t i = 0; i < json_array_size(jobs); i++) {
        const json_t *job = json_array_get(jobs, i);
        if (json_get_flag(job, "built_in") != built_in)
            continue;
        text_format(text, "  %s\n", text_printable(text->scope, json_get_text(job, "name")));
        add_detail(text, "", json_get_text(job, "description"));
        add_detail(text, "", usage_of(text->scope, job));
        for (char *faults = scope_copy(text->scope, json_get_text(job, "error")); faults;)
            add_detail(text, "error: ", strsep(&faults, "\n"));
    }
    if (text->length == before)
        text_add(text, "  none; `backfillctl new JOB --table TABLE` writes one\n");
}

static enum exit_code run_jobs(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    const char *folder = invocation->config.jobs_folder;
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(scope, folder, &entries);
    json_t *jobs = scope_json(scope, json_array());
    enum exit_code code = EXIT_FINE;
    for (size_t i = 0; i < count; i++) {
        json_array_append_new(jobs, job_json(folder, entries[i]));
        if (json_get_text(json_array_get(jobs, i), "error"))
            code = EXIT_USAGE;
    }
    if (options_has(&invocation->options, "json")) {
        output_value(jobs);
        return code;
    }
    struct text text = {.scope = scope};
    text_format(&text, "In %s:\n", text_printable(scope, folder));
    add_jobs(&text, jobs, false);
    text_add(&text, "\nBuilt in:\n");
    add_jobs(&text, jobs, true);
    fputs(text_string(&text), stdout);
    return code;
}

const struct command jobs_command = {
    .name = "jobs",
    .summary = "list the jobs, with their descriptions and arguments",
    .details = "It needs no server, and exits 2 if a job file has an error.",
    .example = "backfillctl jobs --jobs db/backfills",
    .flags = (const struct flag[]){JSON_FLAG, {0}},
    .run = run_jobs,
};
