// A dry run's report, for people.
#pragma once

#include "util/scope.h"

void print_report(struct scope *scope, json_t *report);
