#include "job/folder.h"

#include "job/built_in.h"
#include "job/layout.h"
#include "job/library.h"
#include "job/name.h"
#include "job/source.h"
#include "sql/lexer.h"
#include "util/suggest.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

static bool has_suffix(const char *file, const char *suffix) {
    size_t length = strlen(file);
    return length >= strlen(suffix) && strcasecmp(file + length - strlen(suffix), suffix) == 0;
}

static const char *path_in(struct scope *scope, const char *folder, const char *name, const char *suffix) {
    if (!*folder)
        folder = ".";
    const char *slash = has_suffix(folder, "/") ? "" : "/";
    return scope_format(scope, "%s%s%s%s", folder, slash, name, suffix);
}

const char *job_folder_name(struct scope *scope, const char *reference) {
    return layout_stem(scope, reference);
}

static bool is_path(const char *reference) {
    return strchr(reference, '/') || (has_suffix(reference, ".sql") && access(reference, F_OK) == 0);
}

static bool lies_in(struct scope *scope, const char *path, const char *folder) {
    const char *slash = strrchr(path, '/');
    const char *parent = slash ? scope_copy_bytes(scope, path, (size_t)(slash + 1 - path)) : ".";
    struct stat one, other;
    return stat(parent, &one) == 0 && stat(path_in(scope, folder, "", ""), &other) == 0 &&
           one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

const char *job_folder_name_of(struct scope *scope, const char *folder, const char *reference) {
    const char *name = NULL;
    if (is_path(reference) && !lies_in(scope, reference, folder))
        name = layout_name(scope, reference);
    return name ? name : job_folder_name(scope, reference);
}

// The job that a file of the jobs folder would hold, or NULL.
static const char *job_in(struct scope *scope, const char *file) {
    if (strchr(file, '/'))
        return layout_name(scope, file);
    if (has_suffix(file, ".test.sql"))
        return NULL;
    if (has_suffix(file, ".sql"))
        return job_folder_name(scope, file);
    const char *dot = strrchr(file, '.');
    return text_equal(dot, ".so") ? scope_copy_bytes(scope, file, (size_t)(dot - file)) : NULL;
}

static struct strings entries_of(struct scope *scope, const char *folder) {
    struct strings entries = {0};
    DIR *directory = opendir(path_in(scope, folder, "", ""));
    if (!directory)
        return entries;
    for (const struct dirent *entry; (entry = readdir(directory)) != NULL;)
        if (*entry->d_name != '.')
            strings_add(scope, &entries, scope_copy(scope, entry->d_name));
    closedir(directory);
    return entries;
}

// Their paths from `folder`: its own files, and those of its folders that are named for these.
static struct strings job_files(struct scope *scope, const char *folder) {
    struct strings files = {0};
    struct strings entries = entries_of(scope, folder);
    for (size_t i = 0; i < entries.count; i++) {
        const char *path = path_in(scope, folder, entries.items[i], "");
        struct stat status;
        if (stat(path, &status) != 0 || !S_ISDIR(status.st_mode)) {
            if (job_in(scope, entries.items[i]))
                strings_add(scope, &files, entries.items[i]);
            continue;
        }
        struct strings inner = entries_of(scope, path);
        for (size_t j = 0; j < inner.count; j++) {
            const char *file = path_in(scope, entries.items[i], inner.items[j], "");
            if (has_suffix(file, ".sql") && job_in(scope, file))
                strings_add(scope, &files, file);
        }
    }
    return files;
}

struct job_file {
    const char *name, *path;
};

static int compare_files(const void *a, const void *b) {
    const struct job_file *one = a, *other = b;
    int by_name = strcmp(one->name, other->name);
    return by_name ? by_name : strcmp(one->path, other->path);
}

static const struct job_folder_entry *find_entry(const struct job_folder_entry *entries, size_t count,
                                                 const char *name) {
    for (size_t i = 0; i < count; i++)
        if (text_equal(entries[i].name, name))
            return &entries[i];
    return NULL;
}

size_t job_folder_list(struct scope *scope, const char *folder, struct job_folder_entry **out) {
    struct strings found = job_files(scope, folder);
    struct job_file *files = scope_alloc(scope, found.count * sizeof *files);
    for (size_t i = 0; i < found.count; i++)
        files[i] =
            (struct job_file){job_in(scope, found.items[i]), path_in(scope, folder, found.items[i], "")};
    qsort(files, found.count, sizeof *files, compare_files);
    struct job_folder_entry *entries = NULL;
    size_t count = 0;
    for (size_t i = 0; i < found.count; i++) {
        if (i == 0 || !text_equal(files[i].name, files[i - 1].name))
            SCOPE_PUSH(scope, entries, count)->name = files[i].name;
        if (has_suffix(files[i].path, ".sql"))
            strings_add(scope, &entries[count - 1].paths, files[i].path);
    }
    for (const struct built_in_job *job = built_in_jobs; job->name; job++)
        if (!find_entry(entries, count, job->name))
            *SCOPE_PUSH(scope, entries, count) = (struct job_folder_entry){job->name, .built_in = true};
    *out = entries;
    return count;
}

struct strings job_folder_names(struct scope *scope, const char *folder) {
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(scope, folder, &entries);
    struct strings names = {0};
    for (size_t i = 0; i < count; i++)
        strings_add(scope, &names, entries[i].name);
    return names;
}

// The list's last entry, which is empty, if there is none.
static const struct built_in_job *find_built_in(const char *name) {
    const struct built_in_job *job = built_in_jobs;
    while (job->name && !text_equal(job->name, name))
        job++;
    return job;
}

const struct backfill_job *job_folder_c_job(struct scope *scope, const char *folder, const char *name) {
    if (!name_check(scope, "job", name)) {
        scope->error.kind = ERROR_ABSENT;
        return NULL;
    }
    const char *path = path_in(scope, folder, name, ".so");
    if (library_exists(path))
        return library_load(scope, path, name);
    const struct backfill_job *job = find_built_in(name)->job;
    if (!job)
        scope_set_error(scope, ERROR_ABSENT, "the C job %s is not built in, and there is no %s", name, path);
    return job && library_check(scope, name, job) ? job : NULL;
}

// The .sql files of the jobs folder that hold a job of this name.
static struct strings files_named(struct scope *scope, const char *folder, const char *name) {
    struct job_folder_entry *entries = NULL;
    size_t count = job_folder_list(scope, folder, &entries);
    const struct job_folder_entry *entry = find_entry(entries, count, name);
    return entry ? entry->paths : (struct strings){0};
}

bool job_folder_has_file(struct scope *scope, const char *folder, const char *name) {
    return files_named(scope, folder, name).count > 0;
}

// Of NAME.sql and NAME.SQL the first wins, whatever the order of the folder.
static const char *choose_file(struct strings files) {
    return files.count ? files.items[files.count - 1] : NULL;
}

const char *job_folder_path(struct scope *scope, const char *folder, const char *reference) {
    if (is_path(reference))
        return reference;
    return choose_file(files_named(scope, folder, job_folder_name(scope, reference)));
}

static bool check_unambiguous(struct scope *scope, struct strings files, const char *name) {
    for (size_t i = 1; i < files.count; i++)
        if (strcasecmp(files.items[i], files.items[0]) != 0)
            return fail_at(scope, NULL, 0, "%s and %s would both be the job %s; rename one of them",
                           files.items[0], files.items[i], name);
    return true;
}

static bool refuse_missing(struct scope *scope, const char *folder, const char *name) {
    // The built-in C job is an example, and a like name is no reason to run it.
    struct strings names = job_folder_names(scope, folder);
    struct strings likely = {0};
    for (size_t i = 0; i < names.count; i++)
        if (!find_built_in(names.items[i])->job)
            strings_add(scope, &likely, names.items[i]);
    const char *nearest = suggest_nearest(scope, name, likely);
    if (access(path_in(scope, folder, "", ""), R_OK | X_OK) != 0)
        return fail_at(scope, NULL, 0, "there is no job \"%s\": cannot read the jobs folder %s (%s)%s", name,
                       folder, strerror(errno), *nearest ? nearest : "; set BACKFILL_JOBS to where it is");
    return fail_at(scope, NULL, 0, "there is no job \"%s\" in %s or built in%s", name, folder,
                   *nearest ? nearest : "; `backfillctl jobs` lists them");
}

// `files` are those that `reference` stands for.
static bool load(struct scope *scope, const char *folder, const char *reference, const char *name,
                 struct strings files, struct job *out) {
    const char *stem = job_folder_name(scope, reference);
    if (has_suffix(stem, ".test"))
        return fail_at(scope, NULL, 0, "%s is a job's test, not a job; run it with `backfillctl test %.*s`",
                       reference, (int)(strlen(stem) - strlen(".test")), stem);
    if (strchr(reference, '/') && !has_suffix(reference, ".sql"))
        return fail_at(scope, NULL, 0, "%s is not a .sql file; give the path of one, or a job's name",
                       reference);
    if (!name_check(scope, "job", name) || !check_unambiguous(scope, files, stem))
        return false;

    const char *path = choose_file(files);
    if (path) {
        const char *source = source_read(scope, path);
        return source && job_parse(scope, name, path, source, false, out);
    }
    if (!text_equal(name, stem))
        return fail_at(scope, NULL, 0, "only a .sql file can be given another name, and there is none for %s",
                       reference);
    const struct built_in_job *built_in = find_built_in(name);
    if (built_in->job || library_exists(path_in(scope, folder, name, ".so"))) {
        const struct backfill_job *job = job_folder_c_job(scope, folder, name);
        if (!job || !job_parse(scope, name, name, job->header, true, out))
            return false;
        out->table = job->table;
        return true;
    }
    return built_in->source ? job_parse(scope, name, name, built_in->source, false, out)
                            : refuse_missing(scope, folder, name);
}

bool job_folder_load_as(struct scope *scope, const char *folder, const char *reference, const char *name,
                        struct job *out) {
    struct strings files = {&reference, 1};
    if (!is_path(reference))
        files = files_named(scope, folder, job_folder_name(scope, reference));
    return load(scope, folder, reference, name, files, out);
}

bool job_folder_load(struct scope *scope, const char *folder, const char *reference, struct job *out) {
    return job_folder_load_as(scope, folder, reference, job_folder_name_of(scope, folder, reference), out);
}

bool job_folder_load_entry(struct scope *scope, const char *folder, struct job_folder_entry entry,
                           struct job *out) {
    return load(scope, folder, entry.name, entry.name, entry.paths, out);
}
