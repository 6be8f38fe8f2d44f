// POST /api/runs: rehearses, starts or accepts a job of the jobs folder.
#pragma once

#include "serve/call.h"

struct response start_answer(const struct call *call);
