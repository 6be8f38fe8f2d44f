#include "job/layout.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static const char *file_of(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static const char *directory_of(struct scope *scope, const char *path) {
    return scope_copy_bytes(scope, path, (size_t)(file_of(path) - path));
}

const char *layout_stem(struct scope *scope, const char *path) {
    const char *file = file_of(path);
    const char *dot = strrchr(file, '.');
    if (dot && strcasecmp(dot, ".sql") == 0)
        return scope_copy_bytes(scope, file, (size_t)(dot - file));
    return file;
}

const char *layout_folder(struct scope *scope, const char *path) {
    size_t length = (size_t)(file_of(path) - path);
    while (length && path[length - 1] == '/')
        length--;
    const char *folder = file_of(scope_copy_bytes(scope, path, length));
    if (text_equal(folder, ".") || text_equal(folder, ".."))
        return "";
    return folder;
}

// Also for a path such as "./up.sql".
static const char *real_folder(struct scope *scope, const char *path) {
    const char *folder = layout_folder(scope, path);
    char resolved[PATH_MAX];
    if (*folder || !realpath(scope_format(scope, "%s.", directory_of(scope, path)), resolved))
        return folder;
    return scope_copy(scope, file_of(resolved));
}

static bool is_among(const char *stem, const char *const *words) {
    for (; *words; words++)
        if (strcasecmp(stem, *words) == 0)
            return true;
    return false;
}

const char *layout_name(struct scope *scope, const char *path) {
    static const char *const forwards[] = {"migration", "migrate",  "up",           "upgrade",
                                           "forward",   "forwards", "apply",        "do",
                                           "deploy",    "change",   "migration.up", NULL};
    static const char *const backwards[] = {"down", "downgrade", "backward",       "backwards", "revert",
                                            "undo", "rollback",  "migration.down", NULL};
    const char *stem = layout_stem(scope, path);
    if (!is_among(stem, forwards) && !is_among(stem, backwards))
        return NULL;
    char *name = scope_copy(scope, real_folder(scope, path));
    for (char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && !strchr("-.", *at))
            *at = '_';
    if (!*name)
        return NULL;
    return is_among(stem, backwards) ? scope_format(scope, "%s.down", name) : name;
}

// As 0042_fill_slugs.sql, or Flyway's V42__fill_slugs.sql.
bool layout_is_migration(struct scope *scope, const char *path) {
    const char *file = file_of(path);
    return layout_name(scope, path) || isdigit((unsigned char)file[*file == 'V']);
}

// As golang-migrate, sqlx, Diesel and Flyway name it.
bool layout_is_down(const char *name) {
    if (text_equal(strrchr(name, '.'), ".down") || text_equal(name, "down"))
        return true;
    return *name == 'U' && text_starts_with(name + 1 + strspn(name + 1, "0123456789."), "__");
}

bool layout_is_sibling(struct scope *scope, const char *path, const char *other) {
    const char *folder = layout_folder(scope, other);
    if (!*folder || text_equal(folder, real_folder(scope, path)))
        return false;
    return access(scope_format(scope, "%s../%s/%s", directory_of(scope, path), folder, file_of(other)),
                  F_OK) == 0;
}
