#include "support/files.h"

#include "support/check.h"

#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

const char *run_folder(void) {
    return getenv(RUN_FOLDER_VARIABLE);
}

const char *test_folder(void) {
    static char *folder;
    if (!folder) {
        folder = scope_format(&test_scope, "%s/XXXXXX", run_folder());
        cr_assert(mkdtemp(folder) && chmod(folder, 0711) == 0, "%s: %s", folder, strerror(errno));
    }
    return folder;
}

const char *make_folder(const char *name) {
    const char *path = formatted("%s/%s", test_folder(), name);
    cr_assert(mkdir(path, 0755) == 0, "%s: %s", path, strerror(errno));
    return path;
}

const char *log_path(const char *name) {
    static int count;
    return formatted("%s/logs/%s.%s.%d.%04d.%s", run_folder(), criterion_current_test->category,
                     criterion_current_test->name, getpid(), ++count, name);
}

static void put(const char *path, const char *mode, const void *bytes, size_t length) {
    FILE *file = fopen(path, mode);
    cr_assert(file, "%s: %s", path, strerror(errno));
    bool whole = fwrite(bytes, 1, length, file) == length;
    cr_assert(fclose(file) == 0 && whole, "%s: %s", path, strerror(errno));
}

const char *write_bytes(const char *path, const void *bytes, size_t length) {
    put(path, "we", bytes, length);
    return path;
}

const char *write_file(const char *path, const char *text) {
    return write_bytes(path, text, strlen(text));
}

void append_file(const char *path, const char *text) {
    put(path, "ae", text, strlen(text));
}

const char *try_read_file(const char *path) {
    FILE *file = fopen(path, "re");
    if (!file)
        return NULL;
    struct text text = {.scope = &test_scope};
    char chunk[BUFSIZ];
    for (size_t length; (length = fread(chunk, 1, sizeof chunk, file)) > 0;)
        text_add_bytes(&text, chunk, length);
    fclose(file);
    return text_string(&text);
}

const char *read_file(const char *path) {
    const char *text = try_read_file(path);
    cr_assert(text, "%s: %s", path, strerror(errno));
    return text;
}

static int on_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status, (void)type, (void)place;
    remove(path);
    return 0;
}

void remove_tree(const char *path) {
    nftw(path, on_entry, 16, FTW_DEPTH | FTW_PHYS);
}
