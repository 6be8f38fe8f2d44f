#include "control/after.h"

#include "job/folder.h"

struct search {
    struct scope *scope;
    struct pg *pg;
    const char *folder;
    struct job_folder_entry *entries; // listed when they are first needed
    size_t entry_count;
    json_t *checked;
};

// The jobs that lead to the one in hand, from that one back to the first.
struct chain {
    const char *name;
    const struct chain *follower;
};

static bool visit(struct search *search, const struct job *job, const struct chain *followers);

static bool check_no_cycle(struct scope *scope, const struct job *job, const struct chain *chain,
                           const char *name) {
    const struct chain *link = chain;
    while (link && !text_equal(link->name, name))
        link = link->follower;
    if (!link)
        return true;
    for (link = chain; link; link = link->follower)
        name = scope_format(scope, "%s after %s", link->name, name);
    return scope_fail(scope, ERROR_USAGE, "%s: @after makes a cycle, so none of these could start: %s",
                      job->file, name);
}

static bool load(struct search *search, const char *name, struct job *out) {
    if (!search->entries)
        search->entry_count = job_folder_list(search->scope, search->folder, &search->entries);
    for (size_t i = 0; i < search->entry_count; i++)
        if (text_equal(search->entries[i].name, name))
            return job_folder_load_entry(search->scope, search->folder, search->entries[i], out);
    return job_folder_load(search->scope, search->folder, name, out);
}

// A job whose runs have all begun waits for nothing, so it ends the search. So does one that is known only by
// its runs.
static bool visit_earlier(struct search *search, const struct job *job, const struct chain *chain,
                          const char *name) {
    struct scope *scope = search->scope;
    const struct rows *runs =
        pg_query(scope, search->pg,
                 "SELECT bool_and(started_at IS NOT NULL AND forgotten_at IS NULL) AS begun"
                 " FROM {schema}.runs WHERE job = $1",
                 name);
    if (!runs)
        return false;
    if (rows_flag(runs, 0, "begun"))
        return true;
    struct job earlier;
    if (load(search, name, &earlier))
        return visit(search, &earlier, chain);
    if (!rows_text(runs, 0, "begun"))
        return scope_explain(scope, "%s: @after %s", job->file, name);
    scope_clear_error(scope);
    return true;
}

static bool visit(struct search *search, const struct job *job, const struct chain *followers) {
    struct chain chain = {job->name, followers};
    for (size_t i = 0; i < job->after.count; i++) {
        const char *name = job->after.items[i];
        if (!json_object_get(search->checked, name) &&
            (!check_no_cycle(search->scope, job, &chain, name) || !visit_earlier(search, job, &chain, name)))
            return false;
    }
    json_object_set_new(search->checked, job->name, json_true());
    return true;
}

bool after_check(struct scope *scope, struct pg *pg, const char *jobs_folder, const struct job *job,
                 json_t *checked) {
    return visit(&(struct search){scope, pg, jobs_folder, .checked = checked}, job, NULL);
}
