#include "job/library.h"

#include <dlfcn.h>
#include <string.h>
#include <unistd.h>

static bool is_loaded(const char *path) {
    void *handle = dlopen(path, RTLD_NOW | RTLD_NOLOAD);
    return handle && dlclose(handle) == 0;
}

bool library_exists(const char *path) {
    return access(path, F_OK) == 0 || is_loaded(path);
}

bool library_check(struct scope *scope, const char *file, const struct backfill_job *job) {
    if (job->abi_version != BACKFILL_ABI_VERSION)
        return scope_fail(scope, ERROR_ABSENT,
                          "%s was built for ABI version %d, and this program has version %d; "
                          "build it again with this release's pgbackfill.h",
                          file, job->abi_version, BACKFILL_ABI_VERSION);
    if (!job->query || !job->update || job->key_columns < 1)
        return scope_fail(scope, ERROR_ABSENT, "%s: a C job must set query, update and key_columns", file);
    return true;
}

static const struct backfill_job *find_job(struct scope *scope, void *handle, const char *path,
                                           const char *name) {
    char *identifier = scope_copy(scope, name);
    for (char *mark = identifier; (mark = strpbrk(mark, "-.")) != NULL;)
        *mark = '_';
    const struct backfill_job *job = dlsym(handle, scope_format(scope, "backfill_job_%s", identifier));
    if (!job)
        scope_set_error(scope, ERROR_ABSENT, "%s does not define its job; its source needs BACKFILL_JOB(%s)",
                        path, identifier);
    return job && library_check(scope, path, job) ? job : NULL;
}

const struct backfill_job *library_load(struct scope *scope, const char *path, const char *name) {
    void *handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!handle) {
        scope_set_error(scope, ERROR_ABSENT, "cannot load the C job: %s", dlerror());
        return NULL;
    }
    const struct backfill_job *job = find_job(scope, handle, path, name);
    void *pinned = job ? dlopen(path, RTLD_NOW | RTLD_NOLOAD | RTLD_NODELETE) : NULL;
    if (pinned)
        dlclose(pinned);
    dlclose(handle);
    return pinned ? job : NULL;
}
