// A catalog that answers from a file, so that the analysis is tested with no server. With RECORD_CATALOG set,
// it asks a server that has schema.sql, and writes the file anew.
#pragma once

#include "analyze/analysis.h"
#include "support/check.h"

// `name` is that of a file in tests/unit/analysis/recorded, without ".jsonl".
struct catalog *recording_open(const char *name);
// Fails the test if a question went unanswered.
void recording_close(struct catalog *catalog, const char *name);

// `walked` may be NULL.
const struct analysis *recording_analyze(struct catalog *catalog, const char *sql,
                                         const struct walked *walked);
