// The routes that change something. Each answers {message, warnings}, and logs who asked.
#pragma once

#include "serve/call.h"

// These concern the run in the path, else the job in the body, else everything.
struct response change_pause(const struct call *call);
struct response change_resume(const struct call *call);

struct response change_cancel(const struct call *call);
struct response change_complete(const struct call *call);
struct response change_retry(const struct call *call);
struct response change_accept(const struct call *call);
struct response change_set(const struct call *call);
