#include "job_listing.h"

#include "util/json.h"

static json_t *argument_json(const struct job_argument *argument) {
    return json_pack("{so so sb so}", "name", json_from_text(argument->name), "type",
                     json_from_text(argument->type), "required", !argument->optional, "default",
                     json_from_text(argument->fallback));
}

json_t *job_listing(struct scope *scope, const char *folder, struct job_folder_entry entry, struct job *job) {
    if (!job_folder_load_entry(scope, folder, entry, job))
        *job = (struct job){0};
    json_t *arguments = json_array();
    for (size_t i = 0; i < job->argument_count; i++)
        json_array_append_new(arguments, argument_json(&job->arguments[i]));
    json_t *object = json_pack("{so sb so so so}", "name", json_from_text(entry.name), "built_in",
                               entry.built_in, "description", json_from_text(job->description), "args",
                               arguments, "error", json_from_text(scope->error.message));
    scope_clear_error(scope);
    return object;
}
