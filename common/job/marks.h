// The comments by which migration tools divide a file into the way forward and the way back.
#pragma once

#include "util/scope.h"

enum mark {
    MARK_NONE,
    MARK_UP,
    MARK_DOWN,         // in the spelling of a tool
    MARK_PERHAPS_DOWN, // a lone word such as "rollback", which may be a mere heading
};

enum mark mark_of(struct scope *scope, const char *comment);
