// Reads a .env file, as dotenv and Docker Compose write it. No command in it is ever run.
#pragma once

#include "util/text.h"

enum {
    ENV_FILE_MOST_BYTES = 128 * 1024, // of the file, and of its values once ${NAME} is filled in
    ENV_FILE_MOST_VARIABLES = 2000,
};

// Both add to `variables`, an object of texts. ${NAME} comes from the environment, else
// from `variables`. Errors are ERROR_USAGE; they name the line and never quote it.
bool env_file_read(struct scope *scope, const char *path, json_t *variables);
bool env_file_parse(struct scope *scope, const char *path, const char *bytes, size_t length,
                    json_t *variables);
