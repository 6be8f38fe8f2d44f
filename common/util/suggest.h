// "Did you mean" for names that people mistype.
#pragma once

#include "util/text.h"

// `; did you mean "NAME"?` for the nearest of `known`, or "" if none is near. Put it at the end of an error.
const char *suggest_nearest(struct scope *scope, const char *typed, struct strings known);
