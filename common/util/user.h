// Who runs this program, for the record. It is what the machine says, and proves nothing.
#pragma once

#include "util/scope.h"

// "name@host". Under sudo, the name is that of whoever called it.
const char *process_user(struct scope *scope);
