// The rows of @tenants, for work that has no lanes to keep them in.
#pragma once

#include "batch/batch.h"

// In a transaction of its own. An array of objects of texts, each fit for a batch's `tenant`; or NULL.
json_t *tenant_rows_read(struct scope *scope, struct pg *pg, const struct plan *plan,
                         const struct settings *settings);
