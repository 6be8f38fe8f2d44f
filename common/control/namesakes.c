#include "control/namesakes.h"

#include "job/folder.h"
#include "job/layout.h"

// The folder may have been renamed since, or `enqueue` may have been called inside it.
static bool is_same_file(struct scope *scope, const char *path, const char *stored, bool same_sql) {
    const char *folder = layout_folder(scope, stored);
    if (*folder && text_equal(layout_name(scope, stored), layout_name(scope, path)))
        return true;
    return same_sql && !layout_is_sibling(scope, path, stored);
}

bool namesakes_adopt(struct scope *scope, struct pg *pg, const struct job *job, const char *jobs_folder) {
    const char *old_name = layout_stem(scope, job->file);
    const char *folder_name = layout_name(scope, job->file);
    if (!folder_name || text_equal(old_name, job->name))
        return true;
    // Under --name, a run that has the folder's name is this file's too.
    const struct rows *runs =
        pg_query(scope, pg,
                 "SELECT id, plan->>'file' AS file, source = $3 AS same_sql FROM {schema}.runs"
                 " WHERE job IN ($1, $2) AND job <> $4 AND plan->>'file' ~* '[.]sql$' FOR NO KEY UPDATE",
                 old_name, folder_name, job->source, job->name);
    if (!runs || !runs->count)
        return runs != NULL;
    // A file directly in the jobs folder keeps its own name, and its runs.
    bool has_namesake = jobs_folder && job_folder_has_file(scope, jobs_folder, old_name);
    for (size_t i = 0; i < runs->count; i++)
        if (is_same_file(scope, job->file, rows_text(runs, i, "file"),
                         !has_namesake && rows_flag(runs, i, "same_sql")))
            pg_later(scope, pg, "SELECT {schema}.rename_run($1, $2)", rows_text(runs, i, "id"), job->name);
    return true;
}

bool namesakes_check(struct scope *scope, struct pg *pg, const struct job *job, const char *run) {
    const struct rows *rows =
        pg_query(scope, pg, "SELECT plan->>'file' FROM {schema}.runs WHERE id = $1", run);
    if (!rows)
        return false;
    const char *stored = rows_first(rows);
    if (!stored || !layout_is_sibling(scope, job->file, stored))
        return true;
    return scope_fail(scope, ERROR_USAGE,
                      "%s: the name %s is taken by run %s, which is of %s; give this job its own with --name",
                      job->file, job->name, run, stored);
}
