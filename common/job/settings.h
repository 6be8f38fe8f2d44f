// The settings of a run. One table feeds job files, flags, `backfillctl set`, help and the dashboard.
// They are stored and passed as a JSON object of texts, holding only those that someone gave.
#pragma once

#include "job/hours.h"

#include <stdint.h>

enum isolation {
    ISOLATION_AUTO,
    ISOLATION_READ_COMMITTED,
    ISOLATION_REPEATABLE_READ,
    ISOLATION_SERIALIZABLE,
};

// 0 or NULL stands for "none", and for `auto` in batch_size and max_batches.
struct settings {
    int64_t batch_size;
    int64_t batch_time_ms;
    int64_t lanes;
    int64_t max_batches; // on the database, of all runs
    int64_t sleep_ms;
    int64_t max_rate;
    int64_t max_lag_ms;
    int64_t max_slot_percent;
    int64_t slot_patience_ms;
    int64_t max_consumer_lag_bytes;
    int64_t max_archive_lag_bytes;
    int64_t max_wal_rate;         // bytes a second
    const char *throttle;         // one query
    int64_t lock_timeout_ms;      // never 0
    int64_t statement_timeout_ms; // never 0; also limits @command
    int64_t snapshot_timeout_ms;  // never 0; limits what is done once: @snapshot, @tenants, @count
    int64_t attempts;
    int64_t max_skipped;
    const char *queue;
    const char *at; // a timestamp for PostgreSQL to read
    struct hours window;
    int64_t stop_after;
    enum isolation isolation;
    bool lanes_given; // as a number, which holds however busy the server is
    bool stripes;
    bool wait_for_vacuum;
    bool rebuild_indexes;
    bool skip_errors;
    bool published_tables;
    bool manual_completion;
};

struct setting_info {
    const char *name;     // "batch-size"
    const char *fallback; // the default, as a user would type it
    const char *value;    // a word for the value in help: "N|auto"
    const char *help;     // one line
    bool is_sql;          // its value is run as SQL
};

// For listing: NULL past the last.
const struct setting_info *settings_info(size_t index);
// Whatever its letter case, and with `_` for `-`. NULL if there is none.
const struct setting_info *settings_find(const char *name);
// The words that a setting can be; none if it takes a number or a text.
struct strings settings_choices(struct scope *scope, const struct setting_info *info);
// For suggestions.
struct strings settings_names(struct scope *scope);

// Checks `value` and stores it in `given` under the setting's own name. Errors are ERROR_USAGE and name it.
bool settings_put(struct scope *scope, json_t *given, const char *name, const char *value);
// The defaults, overlaid with `given`. Names that this release does not know are passed over.
bool settings_read(struct scope *scope, const json_t *given, struct settings *out);
