// The files of page/, which are compiled in.
#pragma once

#include "serve/http.h"

// False if `path` names none.
bool assets_find(const char *path, struct response *out);
