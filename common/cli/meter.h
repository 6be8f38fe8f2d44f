// Shows runs on stderr while they are followed: a bar on a terminal, and a few log lines anywhere else.
#pragma once

#include "cli/config.h"

#include <stdint.h>

struct meter {
    bool bar;
    bool drawn;
    int64_t logged_at_ms;
    json_t *said; // by run or database: the gist of the trouble last logged
};

struct meter meter_new(struct scope *scope, const struct config *config);
// `runs` are reports, those that have ended included.
void meter_show(struct scope *scope, struct meter *meter, const json_t *runs);
// Logs a trouble of `subject`, unless it differs from its last one only in numbers.
void meter_note(struct scope *scope, struct meter *meter, const char *subject, const char *trouble);
// Takes the bar away, so that something else can be written.
void meter_clear(struct meter *meter);
// Logs what is new of the steps of a run that has several, if it has been seen under way. meter_show does so
// too.
void meter_list_steps(struct scope *scope, struct meter *meter, const json_t *run);
