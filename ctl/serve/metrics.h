// /metrics, in Prometheus's text format.
#pragma once

#include "serve/call.h"

struct response metrics_answer(const struct call *call);
