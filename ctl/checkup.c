#include "checkup.h"

#include "cli/describe.h"
#include "job/folder.h"

#include <unistd.h>

void checkup_note(struct checkup *checkup, enum verdict verdict, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = scope_vformat(checkup->scope, format, arguments);
    va_end(arguments);
    *SCOPE_PUSH(checkup->scope, checkup->findings, checkup->count) =
        (struct finding){checkup->subject, verdict, message};
    scope_clear_error(checkup->scope);
}

void checkup_jobs(struct checkup *checkup) {
    struct scope *scope = checkup->scope;
    const char *folder = checkup->servers->config->jobs_folder;
    checkup->subject = "jobs";
    if (access(folder, R_OK | X_OK) != 0) {
        checkup_note(checkup, VERDICT_WARNING, "cannot read the jobs folder %s: %m; set BACKFILL_JOBS",
                     folder);
        return;
    }
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(scope, folder, &entries);
    int64_t sound = 0;
    for (size_t i = 0; i < count && !entries[i].built_in; i++) {
        struct job job;
        if (job_folder_load_entry(scope, folder, entries[i], &job))
            sound++;
        else
            checkup_note(checkup, VERDICT_PROBLEM, "%s", scope->error.message);
    }
    checkup_note(checkup, VERDICT_OK, "%s in %s can be read", describe_amount(scope, sound, "job", "jobs"),
                 folder);
}
