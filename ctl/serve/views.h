// The routes that the page reads.
#pragma once

#include "serve/call.h"

struct response view_overview(const struct call *call);
// The latest runs, with the jobs of the folder.
struct response view_jobs(const struct call *call);
// The overview of one run alone, with its `detail`.
struct response view_run(const struct call *call);
// Whether everything is paused. It asks only Redis, so it answers while PostgreSQL hangs.
struct response view_paused(const struct call *call);
