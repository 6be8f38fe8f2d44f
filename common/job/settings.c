#include "job/settings.h"

#include "job/limits.h"
#include "job/name.h"
#include "sql/lexer.h"
#include "sql/shape.h"
#include "util/json.h"
#include "util/quantity.h"
#include "util/suggest.h"

#include <ctype.h>
#include <string.h>

#define LONGEST_MS (INT64_C(24) * 24 * 3600 * 1000) // PostgreSQL's time-outs end just above 24 days
#define MANY INT64_C(1000000000000)

struct setting;
// Reads `text` into `field`, the setting's member of struct settings.
typedef bool setting_reader(struct scope *scope, const struct setting *setting, const char *text,
                            void *field);

struct setting {
    struct setting_info info;
    setting_reader *read;
    size_t offset;
    const char *zero; // the word that leaves the field zero, if there is one
    int64_t least, most;
};

static bool check_range(struct scope *scope, const struct setting *setting, const char *text, int64_t value,
                        const char *(*print)(struct scope *, int64_t)) {
    if (value >= setting->least && value <= setting->most)
        return true;
    const char *advice = scope_format(scope, "at most %s", print(scope, setting->most));
    if (value < setting->least)
        advice = scope_format(scope, "at least %s", print(scope, setting->least));
    if (setting->zero)
        advice = scope_format(scope, "%s, or %s", advice, setting->zero);
    return fail_at(scope, NULL, 0, "\"%s\" is out of range; give %s", text, advice);
}

static bool read_count(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    return quantity_count(scope, text, field) &&
           check_range(scope, setting, text, *(int64_t *)field, quantity_print_count);
}

static bool read_duration(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    return quantity_duration_ms(scope, text, field) &&
           check_range(scope, setting, text, *(int64_t *)field, quantity_print_duration);
}

static bool read_bytes(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    return quantity_bytes(scope, text, field) &&
           check_range(scope, setting, text, *(int64_t *)field, quantity_print_bytes);
}

static bool read_percent(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    size_t length = strcspn(text, "%");
    if (!text_equal(text + length, "%"))
        return fail_at(scope, NULL, 0, "\"%s\" is not a percentage; write it like 50%%", text);
    return read_count(scope, setting, scope_copy_bytes(scope, text, length), field);
}

// Takes "/s" off the end. NULL if the rate is for some other time.
static const char *amount_a_second(struct scope *scope, const char *text) {
    const char *per = strchr(text, '/');
    if (!per)
        return text;
    if (name_matches(per, "/s") || name_matches(per, "/sec") || name_matches(per, "/second"))
        return scope_copy_bytes(scope, text, (size_t)(per - text));
    return NULL;
}

static bool read_rate(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    const char *rows = amount_a_second(scope, text);
    if (!rows)
        return fail_at(scope, NULL, 0, "\"%s\" is not in rows a second; write it like 5000 or 5k/s", text);
    return read_count(scope, setting, rows, field);
}

static bool read_byte_rate(struct scope *scope, const struct setting *setting, const char *text,
                           void *field) {
    const char *bytes = amount_a_second(scope, text);
    if (!bytes)
        return fail_at(scope, NULL, 0, "\"%s\" is not in bytes a second; write it like 20MB/s", text);
    return read_bytes(scope, setting, bytes, field);
}

// A run that has paused for it stores this word.
static bool read_stop(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    return text_equal(text, "reached") || read_count(scope, setting, text, field);
}

static bool read_stripes(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    return quantity_boolean(scope, name_matches(text, "auto") ? "on" : text, field) ||
           fail_at(scope, NULL, 0, "\"%s\" is neither auto nor %s", text, setting->zero);
}

// For a setting whose value in help is "one|other": the word that is not its zero sets the field.
static bool read_choice(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    const char *words = setting->info.value;
    const char *second = strchr(words, '|') + 1;
    const char *first = scope_copy_bytes(scope, words, (size_t)(second - 1 - words));
    if (!name_matches(text, first) && !name_matches(text, second))
        return fail_at(scope, NULL, 0, "\"%s\" is neither %s nor %s", text, first, second);
    *(bool *)field = true;
    return true;
}

static bool read_indexes(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    *(bool *)field = name_matches(text, "rebuild");
    return *(bool *)field || fail_at(scope, NULL, 0, "\"%s\" is neither %s nor rebuild", text, setting->zero);
}

static const char *const levels[][2] = {[ISOLATION_AUTO] = {"auto", "auto"},
                                        [ISOLATION_READ_COMMITTED] = {"read-committed", "read committed"},
                                        [ISOLATION_REPEATABLE_READ] = {"repeatable-read", "repeatable read"},
                                        [ISOLATION_SERIALIZABLE] = {"serializable", "serialisable"}};

static bool read_isolation(struct scope *scope, const struct setting *setting, const char *text,
                           void *field) {
    for (enum isolation level = ISOLATION_READ_COMMITTED; level <= ISOLATION_SERIALIZABLE; level++) {
        if (name_matches(text, levels[level][0]) || name_matches(text, levels[level][1])) {
            *(enum isolation *)field = level;
            return true;
        }
    }
    return fail_at(scope, NULL, 0, "\"%s\" is not %s, read-committed, repeatable-read or serializable", text,
                   setting->zero);
}

static bool read_text(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    (void)scope;
    (void)setting;
    *(const char **)field = text;
    return true;
}

static bool read_queue(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    return name_check(scope, setting->info.name, text) && read_text(scope, setting, text, field);
}

static bool read_query(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    struct statements query;
    if (!statements_read(scope, NULL, 1, text, &query))
        return false;
    if (query.count != 1 || !shape_only_reads(scope, query.items))
        return fail_at(scope, NULL, 0,
                       "give one SELECT that writes nothing, and returns true to hold the run");
    for (const struct token *token = query.items->tokens; token < query.items->tokens + query.items->count;
         token++)
        if (token->kind == TOKEN_VALUE || token->kind == TOKEN_IDENTIFIER)
            return fail_at(scope, NULL, 0,
                           "the query cannot hold a placeholder (:%s); write the value itself", token->name);
    return read_text(scope, setting, query.items->text, field);
}

static bool read_window(struct scope *scope, const struct setting *setting, const char *text, void *field) {
    (void)setting;
    return hours_read(scope, text, field);
}

#define FIELD(name) offsetof(struct settings, name)

// clang-format off
static const struct setting table[] = {
    {{"batch-size", "auto", "N|auto", "the most rows that one batch may hold", false},
     read_count, FIELD(batch_size), "auto", 1, 10000000},
    {{"batch-time", "50ms", "DURATION", "what batch-size auto aims at", false},
     read_duration, FIELD(batch_time_ms), NULL, 1, LONGEST_MS},
    {{"lanes", "2", "N|auto", "the most batches at a time; unset or auto, fewer on a busy server", false},
     read_count, FIELD(lanes), "auto", 1, 64},
    {{"max-batches", "auto", "N|auto", "of all runs on the database, at a time", false},
     read_count, FIELD(max_batches), "auto", 1, 10000},
    {{"stripes", "auto", "auto|off", "update a page's rows a few at a time", false},
     read_stripes, FIELD(stripes), "off", 0, 0},
    {{"sleep", "none", "DURATION", "a pause after each batch", false},
     read_duration, FIELD(sleep_ms), "none", 0, LONGEST_MS},
    {{"max-rate", "none", "N", "rows a second, for the whole run", false},
     read_rate, FIELD(max_rate), "none", 1, MANY},
    {{"max-lag", "5s", "DURATION", "replica lag that holds the run", false},
     read_duration, FIELD(max_lag_ms), "none", 1, LONGEST_MS},
    {{"max-slot-use", "50%", "PERCENT", "of max_slot_wal_keep_size, by any slot", false},
     read_percent, FIELD(max_slot_percent), "none", 1, 99},
    {{"slot-patience", "1h", "DURATION", "how long an unused slot may hold the run", false},
     read_duration, FIELD(slot_patience_ms), NULL, 1, LONGEST_MS},
    {{"max-consumer-lag", "128MB", "SIZE", "WAL not yet sent to a logical consumer", false},
     read_bytes, FIELD(max_consumer_lag_bytes), "none", 1024, INT64_MAX},
    {{"max-archive-lag", "128MB", "SIZE", "WAL that waits to be archived", false},
     read_bytes, FIELD(max_archive_lag_bytes), "none", 1024, INT64_MAX},
    {{"max-wal-rate", "none", "SIZE", "WAL a second, for the whole server", false},
     read_byte_rate, FIELD(max_wal_rate), "none", 1024, MANY},
    {{"wraparound-vacuum", "wait", "wait|off", "give way to an anti-wraparound vacuum", false},
     read_choice, FIELD(wait_for_vacuum), "off", 0, 0},
    {{"throttle", "none", "QUERY", "a boolean query: true holds the run", true},
     read_query, FIELD(throttle), "none", 0, 0},
    {{"lock-timeout", "250ms", "DURATION", "how long a batch waits for a lock", false},
     read_duration, FIELD(lock_timeout_ms), NULL, 1, LONGEST_MS},
    {{"statement-timeout", "30s", "DURATION", "the limit on a statement or @command", false},
     read_duration, FIELD(statement_timeout_ms), NULL, 1, LONGEST_MS},
    {{"snapshot-timeout", "1h", "DURATION", "the limit on @snapshot, @tenants, @count", false},
     read_duration, FIELD(snapshot_timeout_ms), NULL, 1, LONGEST_MS},
    {{"isolation", "auto", "LEVEL", "read-committed, repeatable-read, serializable", false},
     read_isolation, FIELD(isolation), "auto", 0, 0},
    {{"indexes", "keep", "keep|rebuild", "drop changed columns' indexes meanwhile", false},
     read_indexes, FIELD(rebuild_indexes), "keep", 0, 0},
    {{"attempts", "5", "N", "tries of a batch before the run fails", false},
     read_count, FIELD(attempts), NULL, 1, 1000000},
    {{"on-error", "fail", "fail|skip", "what to do about a bad row", false},
     read_choice, FIELD(skip_errors), "fail", 0, 0},
    {{"max-skipped", "1000", "N", "the most rows that on-error may skip", false},
     read_count, FIELD(max_skipped), NULL, 0, MANY},
    {{"queue", "default", "NAME", "the queue that the run's messages go on", false},
     read_queue, FIELD(queue), NULL, 0, 0},
    {{"at", "none", "TIME", "do not start before this time", false},
     read_text, FIELD(at), "none", 0, 0},
    {{"window", "none", "HOURS", "when to run: 22:00-06:00 Europe/Berlin", false},
     read_window, FIELD(window), "none", 0, 0},
    {{"stop-after", "none", "ROWS", "pause once about so many have changed", false},
     read_stop, FIELD(stop_after), "none", 1, MANY},
    {{"complete", "auto", "auto|manual", "manual: not even --wait completes a migration", false},
     read_choice, FIELD(manual_completion), "auto", 0, 0},
    {{"published-tables", "refuse", "refuse|allow", "make tables that a publication carries", false},
     read_choice, FIELD(published_tables), "refuse", 0, 0},
};
// clang-format on

const struct setting_info *settings_info(size_t index) {
    return index < COUNT_OF(table) ? &table[index].info : NULL;
}

static const struct setting *find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (name_matches(name, table[i].info.name))
            return &table[i];
    return NULL;
}

const struct setting_info *settings_find(const char *name) {
    const struct setting *setting = find(name);
    return setting ? &setting->info : NULL;
}

// Help shows such a setting's value as "fail|skip".
struct strings settings_choices(struct scope *scope, const struct setting_info *info) {
    struct strings choices = {0};
    for (size_t i = 0; find(info->name)->read == read_isolation && i < COUNT_OF(levels); i++)
        strings_add(scope, &choices, levels[i][0]);
    for (char *rest = scope_copy(scope, info->value); rest && islower((unsigned char)*info->value);)
        strings_add(scope, &choices, strsep(&rest, "|"));
    return choices;
}

struct strings settings_names(struct scope *scope) {
    struct strings names = {0};
    for (size_t i = 0; i < COUNT_OF(table); i++)
        strings_add(scope, &names, table[i].info.name);
    return names;
}

static bool means_zero(const struct setting *setting, const char *text) {
    if (text_equal(setting->zero, "none") || text_equal(setting->zero, "off"))
        return name_matches(text, "none") || name_matches(text, "off");
    return setting->zero && name_matches(text, setting->zero);
}

static bool read_setting(struct scope *scope, const struct setting *setting, const char *text,
                         struct settings *out) {
    return means_zero(setting, text) || setting->read(scope, setting, text, (char *)out + setting->offset) ||
           scope_explain(scope, "%s", setting->info.name);
}

bool settings_put(struct scope *scope, json_t *given, const char *name, const char *value) {
    const struct setting *setting = find(name);
    if (!setting)
        return fail_at(scope, NULL, 0, "there is no setting \"%s\"%s", name,
                       suggest_nearest(scope, name, settings_names(scope)));
    name = setting->info.name;
    const char *text = lexer_trim(scope, value, strlen(value));
    if (!*text)
        return fail_at(scope, NULL, 0, "%s needs a value (%s); its default is %s", name, setting->info.value,
                       setting->info.fallback);
    if (strlen(text) > JOB_MOST_VALUE_BYTES)
        return fail_at(scope, NULL, 0, "%s: the value is over the limit of 64 KiB", name);
    struct settings read = {0};
    if (!read_setting(scope, setting, text, &read))
        return false;
    if (means_zero(setting, text))
        text = setting->zero;
    return json_object_set_new(given, name, json_string(read.throttle ? read.throttle : text)) == 0 ||
           fail_at(scope, NULL, 0, "%s: the value is not UTF-8", name);
}

bool settings_read(struct scope *scope, const json_t *given, struct settings *out) {
    *out = (struct settings){0};
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        const char *text = scope_copy(scope, json_get_text(given, table[i].info.name));
        if (!read_setting(scope, &table[i], text ? text : table[i].info.fallback, out))
            return false;
    }
    out->lanes_given = out->lanes && json_get_text(given, "lanes");
    return out->lanes || read_setting(scope, find("lanes"), find("lanes")->info.fallback, out);
}
