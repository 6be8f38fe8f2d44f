#include "cli/meter.h"

#include "cli/describe.h"
#include "cli/layout.h"
#include "cli/output.h"
#include "cli/shards.h"
#include "cli/steps.h"
#include "store/state.h"
#include "util/clock.h"
#include "util/json.h"

#include <ctype.h>

enum {
    BAR_CELLS = 20,
    LOG_EVERY_MS = 60000,
};

struct meter meter_new(struct scope *scope, const struct config *config) {
    return (struct meter){.bar = output_is_terminal(stderr) && !config->json_logs,
                          .logged_at_ms = clock_ms(),
                          .said = scope_json(scope, json_object())};
}

void meter_clear(struct meter *meter) {
    if (meter->drawn)
        fputs("\r\033[K", stderr);
    meter->drawn = false;
}

void meter_note(struct scope *scope, struct meter *meter, const char *subject, const char *trouble) {
    struct text gist = {.scope = scope};
    for (const char *at = trouble; *at; at++)
        if (isalpha((unsigned char)*at))
            text_add_bytes(&gist, at, 1);
    if (text_equal(json_get_text(meter->said, subject), text_string(&gist)))
        return;
    json_object_set_new(meter->said, subject, json_string(text_string(&gist)));
    meter_clear(meter);
    log_line(LOG_INFO, "%s: %s", subject, trouble);
}

static const char *bar_line(struct scope *scope, const json_t *sum) {
    struct text line = {.scope = scope};
    if (json_is_number(json_object_get(sum, "progress"))) {
        int filled = (int)(json_get_number(sum, "progress") * BAR_CELLS / 100);
        text_add(&line, "[");
        for (int i = 0; i < BAR_CELLS; i++)
            text_add(&line, i < filled ? "#" : "-");
        text_add(&line, "] ");
    }
    const char *progress = describe_progress(scope, sum);
    if (!text_equal(progress, "-"))
        text_format(&line, "%s  ", progress);
    text_add(&line, json_get_text(sum, "state"));
    if (run_state_of(sum) != RUN_UNDOING)
        text_format(&line, "  %s changed", describe_count(scope, sum, "rows_changed"));
    if (json_get_number(sum, "rate") > 0)
        text_format(&line, "  %s/s", describe_count(scope, sum, "rate"));
    if (json_get_number(sum, "eta_seconds") > 0)
        text_format(&line, "  ETA %s", describe_seconds(scope, sum, "eta_seconds"));
    return text_string(&line);
}

static void draw_bar(struct scope *scope, struct meter *meter, const json_t *runs) {
    size_t rows;
    size_t columns;
    output_size(stderr, &rows, &columns);
    fprintf(stderr, "\r%s\033[K", layout_cut(scope, bar_line(scope, shards_sum(scope, runs)), columns - 1));
    meter->drawn = true;
}

// A step is logged when it is first seen under way, and when it has ended.
void meter_list_steps(struct scope *scope, struct meter *meter, const json_t *run) {
    const json_t *steps = json_object_get(run, "steps");
    const char *name = describe_run(scope, run);
    const char *followed = scope_format(scope, "steps of %s", name);
    if (json_get_flag(run, "active") && !text_equal(json_get_text(run, "phase"), "undo"))
        json_object_set_new(meter->said, followed, json_true());
    for (size_t i = 0;
         json_get_flag(meter->said, followed) && json_array_size(steps) > 1 && i < json_array_size(steps);
         i++) {
        const json_t *step = json_array_get(steps, i);
        const char *state = json_get_text(step, "state");
        bool ended = text_equal(state, "done") || !json_get_flag(run, "active");
        const char *subject =
            scope_format(scope, "%s: %s", json_get_text(run, "job"), steps_name(scope, run, step));
        const char *event = scope_format(scope, "%s %zu %d", followed, i, ended);
        if (text_equal(state, "pending") || json_get_flag(meter->said, event))
            continue;
        json_object_set_new(meter->said, event, json_true());
        meter_clear(meter);
        log_line(LOG_INFO, "%s: %s", subject, ended ? steps_outcome(scope, step) : "under way");
    }
}

void meter_show(struct scope *scope, struct meter *meter, const json_t *runs) {
    bool due = !meter->bar && clock_ms() - meter->logged_at_ms >= LOG_EVERY_MS;
    if (due)
        meter->logged_at_ms = clock_ms();
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        meter_list_steps(scope, meter, run);
        if (json_get_text(run, "reason"))
            meter_note(scope, meter, describe_run(scope, run), json_get_text(run, "reason"));
        if (due && json_get_flag(run, "active"))
            log_line(LOG_INFO, "%s", describe_state(scope, run));
    }
    if (meter->bar && json_array_size(runs))
        draw_bar(scope, meter, runs);
}
