// How migration tools lay out their files. Prisma calls each `migration.sql` and Diesel `up.sql`, so such a
// job is named for its folder.
#pragma once

#include "util/text.h"

// The last part of a path, without ".sql".
const char *layout_stem(struct scope *scope, const char *path);
// The name of the folder that the path leads through last, by its text alone; "" if it has none.
const char *layout_folder(struct scope *scope, const char *path);

// The name that the file takes from its folder, or NULL if its own name says what it does.
const char *layout_name(struct scope *scope, const char *path);
// Whether the job of this file, or of this name, is one in a series of migrations.
bool layout_is_migration(struct scope *scope, const char *path);
// Whether a job of this name is the way back from a migration.
bool layout_is_down(const char *name);

// Whether `other` lay in another folder than `path`, and a file of its name is in that folder, beside path's.
bool layout_is_sibling(struct scope *scope, const char *path, const char *other);
