#include "support/figures.h"

#include "support/check.h"
#include "support/files.h"

#include <inttypes.h>
#include <stdlib.h>

void figures_add(const char *name, int64_t count) {
    const char *path = getenv("TEST_FIGURES");
    if (path)
        append_file(path, formatted("%s\t%" PRId64 "\n", name, count));
}
