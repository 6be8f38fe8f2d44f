// The routes that the page reads.
#pragma once

#include "serve/call.h"

struct response view_overview(const struct call *call);
// The overview of one run alone, with its `detail`.
struct response view_run(const struct call *call);
