// One value, as a duration, a count, a boolean and each of the settings.
#include "job/settings.h"
#include "target.h"
#include "util/quantity.h"

static void check_quantities(struct scope *scope, const char *text) {
    int64_t value = 0;
    int64_t again = 0;
    if (quantity_duration_ms(scope, text, &value)) {
        require(quantity_duration_ms(scope, quantity_print_duration(scope, value), &again));
        require(again >= 0 && again <= value && again >= value - value / 10);
    }
    if (quantity_count(scope, text, &value))
        require(value >= 0 && quantity_count(scope, quantity_print_count(scope, value), &again) &&
                again == value);
    quantity_boolean(scope, text, &(bool){false});
}

// A setting that is taken is stored with a run, so every worker must be able to read it back.
static void check_setting(struct scope *scope, const char *name, const char *text) {
    json_t *given = scope_json(scope, json_object());
    scope_clear_error(scope);
    if (!settings_put(scope, given, name, text)) {
        require_error(scope, ERROR_USAGE);
        require(json_object_size(given) == 0);
        return;
    }
    struct settings settings;
    require(settings_read(scope, given, &settings));
    require(settings.lanes > 0 && settings.attempts > 0 && settings.batch_time_ms > 0);
    require(settings.lock_timeout_ms > 0 && settings.statement_timeout_ms <= INT32_MAX);
    require(!settings.window.set || settings.window.from_minute != settings.window.until_minute);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    const char *text = scope_copy_bytes(&scope, (const char *)data, size);
    check_quantities(&scope, text);
    for (size_t i = 0; settings_info(i); i++)
        check_setting(&scope, settings_info(i)->name, text);
    scope_free(&scope);
    return 0;
}
