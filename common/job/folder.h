// Finds jobs: files and shared objects in the jobs folder, and those that are built in.
#pragma once

#include "job/job.h"

#include <pgbackfill.h>

// `reference` is a job's name or a path to a .sql file. A missing job is ERROR_USAGE, with a suggestion.
bool job_folder_load(struct scope *scope, const char *folder, const char *reference, struct job *out);
// The same under a name of the user's choice.
bool job_folder_load_as(struct scope *scope, const char *folder, const char *reference, const char *name,
                        struct job *out);

// A path's stem; a name as it is.
const char *job_folder_name(struct scope *scope, const char *reference);
// The name of the job that `reference` stands for. It is that stem, but for a file such as migration.sql that
// does not lie directly in `folder`: see job/layout.h.
const char *job_folder_name_of(struct scope *scope, const char *folder, const char *reference);

// The .sql file that `reference` stands for. NULL for a built-in job, a C job and a name that is not found.
const char *job_folder_path(struct scope *scope, const char *folder, const char *reference);

// Whether `folder` has a .sql file for a job of this name.
bool job_folder_has_file(struct scope *scope, const char *folder, const char *name);

struct job_folder_entry {
    const char *name;
    bool built_in;
    struct strings paths; // of the .sql files that hold a job of this name
};

// The jobs in `folder` and in its migrations' folders, by name, then the built-in ones. A missing folder
// holds none.
size_t job_folder_list(struct scope *scope, const char *folder, struct job_folder_entry **out);

// Like job_folder_load, without listing the folder again.
bool job_folder_load_entry(struct scope *scope, const char *folder, struct job_folder_entry entry,
                           struct job *out);

// Their names alone.
struct strings job_folder_names(struct scope *scope, const char *folder);

// A C job, built in or loaded from `folder`/`name`.so, for the life of the process. Safe from any thread.
// ERROR_ABSENT if there is none, or it was built for another ABI version.
const struct backfill_job *job_folder_c_job(struct scope *scope, const char *folder, const char *name);
