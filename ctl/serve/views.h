// The routes that the page reads.
#pragma once

#include "serve/call.h"

struct response view_overview(const struct call *call);
// The overview of one run alone, with its `detail`.
// The latest runs, with the jobs of the folder.
struct response view_jobs(const struct call *call);
struct response view_run(const struct call *call);
