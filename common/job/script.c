#include "job/script.h"

#include "job/limits.h"
#include "sql/head.h"
#include "sql/lexer.h"
#include "sql/shape.h"

#include <string.h>
#include <strings.h>

// The token that opens the arguments of `SELECT [pg_catalog.]set_config(...)`, as pg_dump writes it; or 0.
static size_t set_config_bracket(const struct statement *statement) {
    size_t name = statement_has(statement, 1, "pg_catalog") ? 3 : 1;
    bool calls = statement_has(statement, 0, "select") && statement_has(statement, name, "set_config") &&
                 span_is_bracket(statement, (struct span){name + 1, statement->count}) &&
                 statement->count == name + 8;
    return calls ? name + 1 : 0;
}

// The token after SET [SESSION | LOCAL], or after RESET.
static size_t setting_name(const struct statement *statement) {
    static const char *const spans[] = {"local", "session", NULL};
    return 1 + (statement_has_any(statement, 1, spans) && !statement_has(statement, 2, "authorization"));
}

// Whether it is a SET, RESET or set_config() of this setting.
static bool sets(const struct statement *statement, const char *setting) {
    size_t bracket = set_config_bracket(statement);
    if (!bracket)
        return statement_has(statement, setting_name(statement), setting);
    const struct token *name = &statement->tokens[bracket + 1];
    return name->length == strlen(setting) + 2 &&
           strncasecmp(statement->text + name->start + 1, setting, strlen(setting)) == 0;
}

static enum script_role role_of_setting(const struct statement *statement) {
    static const char *const own[] = {"statement_timeout",
                                      "lock_timeout",
                                      "idle_session_timeout",
                                      "transaction_timeout",
                                      "synchronous_commit",
                                      "idle_in_transaction_session_timeout",
                                      NULL};
    static const char *const idle[] = {"client_encoding",  "names",        "client_min_messages",
                                       "application_name", "row_security", NULL};
    size_t name = setting_name(statement);
    if (statement_has(statement, name, "standard_conforming_strings"))
        return strcasestr(statement->text, "off") ? SCRIPT_REFUSED : SCRIPT_NOTHING;
    if (statement_has(statement, name, "transaction") || sets(statement, "transaction_read_only"))
        return SCRIPT_TRANSACTION_MODE;
    if (statement_has(statement, name, "characteristics") || sets(statement, "default_transaction_read_only"))
        return SCRIPT_SESSION_MODE;
    if (statement_has_any(statement, name, own))
        return SCRIPT_OWN_SETTING;
    return statement_has_any(statement, name, idle) ? SCRIPT_NOTHING : SCRIPT_SETTING;
}

// The others reach tables that they do not name, or run a query under their lock.
static bool is_online_ddl(const struct statement *statement) {
    static const char *const only_made[] = {"extension", "schema", "domain", NULL};
    struct head head = head_of(statement);
    if (text_equal(head.verb, "create"))
        return *head.noun && !statement_has(statement, 1, "materialized");
    return *head.noun && (!statement_has_any(statement, 1, only_made) || head_is(head, "drop", "domain"));
}

enum script_role script_role_of(struct scope *scope, const struct statement *statement) {
    static const struct {
        const char *word;
        enum script_role role;
    } roles[] = {{"begin", SCRIPT_BEGIN},         {"start", SCRIPT_BEGIN},
                 {"commit", SCRIPT_COMMIT},       {"end", SCRIPT_COMMIT},
                 {"analyze", SCRIPT_MAINTENANCE}, {"analyse", SCRIPT_MAINTENANCE},
                 {"vacuum", SCRIPT_MAINTENANCE},  {"savepoint", SCRIPT_NOTHING},
                 {"release", SCRIPT_NOTHING},     {"show", SCRIPT_NOTHING}};
    for (size_t i = 0; i < COUNT_OF(roles); i++)
        if (statement_has(statement, 0, roles[i].word))
            return roles[i].role;
    if (statement_has(statement, 0, "set") || statement_has(statement, 0, "reset") ||
        set_config_bracket(statement))
        return role_of_setting(statement);
    struct shape shape = shape_of(scope, statement);
    if (shape.verb == VERB_SELECT && span_find(statement, span_whole(statement), "into") < statement->count)
        return SCRIPT_REFUSED;
    // PostgreSQL gives the better message for a WITH list that is broken.
    if (shape.verb != VERB_OTHER || statement_has(statement, 0, "with"))
        return SCRIPT_WORK;
    return is_online_ddl(statement) ? SCRIPT_SCHEMA : SCRIPT_REFUSED;
}

const char *script_local_setting(struct scope *scope, const struct statement *statement) {
    size_t bracket = set_config_bracket(statement);
    if (bracket) {
        const struct token *name = &statement->tokens[bracket + 1];
        const char *value = statement_slice(scope, statement, bracket + 3, bracket + 4);
        const char *setting = lexer_unquote(scope, statement->text + name->start, name->length);
        // A path is a list, which SET would take for one name.
        if (text_equal(setting, "search_path") && strlen(value) > 2)
            value = lexer_unquote(scope, value, strlen(value));
        return scope_format(scope, "SET LOCAL %s = %s", setting, value);
    }
    const char *rest = span_text(scope, statement, (struct span){setting_name(statement), statement->count});
    if (statement_has(statement, 1, "constraints"))
        return scope_format(scope, "SET %s", rest);
    return scope_format(scope, "SET LOCAL %s", rest);
}

bool script_setting_is_local(const struct statement *statement) {
    if (set_config_bracket(statement))
        return statement_has(statement, statement->count - 2, "true");
    return statement_has(statement, 1, "local") || statement_has(statement, 1, "constraints");
}

// PostgreSQL takes any start of "true" or "yes" for true.
static bool is_true(const char *value) {
    value += strspn(value, "'\"");
    return strchr("tTyY1", *value) || strncasecmp(value, "on", 2) == 0;
}

bool script_makes_read_only(const struct statement *statement, bool was_read_only) {
    if (sets(statement, "transaction_read_only") || sets(statement, "default_transaction_read_only")) {
        size_t bracket = set_config_bracket(statement);
        size_t value = bracket ? bracket + 3 : statement->count - 1;
        return !statement_has(statement, 0, "reset") &&
               is_true(statement->text + statement->tokens[value].start);
    }
    for (size_t i = 0; i < statement->count; i++)
        if (statement_has(statement, i, "read") &&
            (statement_has(statement, i + 1, "only") || statement_has(statement, i + 1, "write")))
            was_read_only = statement_has(statement, i + 1, "only");
    return was_read_only;
}

static bool is_command(const struct statement *statement) {
    static const char *const verbs[] = {
        "alter",   "checkpoint", "close",    "cluster",  "comment", "create",  "deallocate", "declare",
        "discard", "drop",       "execute",  "fetch",    "grant",   "import",  "listen",     "load",
        "move",    "notify",     "prepare",  "reassign", "refresh", "reindex", "revoke",     "security",
        "select",  "truncate",   "unlisten", "with",     NULL};
    return statement_has_any(statement, 0, verbs);
}

static const char *advice_by_kind(const struct statement *statement) {
    static const char *const temporary[] = {"temp", "temporary", NULL};
    static const struct {
        const char *word, *advice;
    } kinds[] = {
        {"do",
         "write the block's statements by themselves, without any loop or the LIMIT that makes its batches"},
        {"call", "write the procedure's statements here instead"},
        {"rollback", "write COMMIT; to rehearse, use --dry-run"},
        {"abort", "write COMMIT; to rehearse, use --dry-run"},
        {"lock", "remove it: each batch locks its own rows, and gives way to the application"},
        {"copy", "declare the file with \"-- @input NAME (COLUMN TYPE, ...)\", and INSERT from NAME"},
        {"explain", "remove the EXPLAIN; to rehearse, use --dry-run"},
        {"truncate", "write a DELETE, or run it by itself"},
        {"set", "remove it, and write strings that hold escapes as E'...'"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (statement_has(statement, 0, kinds[i].word))
            return kinds[i].advice;
    if (statement_has(statement, 0, "create") && statement_has_any(statement, 1, temporary))
        return "batches share no session, so write its query as a WITH item of the statement that reads it, or "
               "make it an ordinary table, and drop that at the end of the file";
    if (!is_command(statement))
        return "no SQL statement opens like this, so look for a misspelling or a stray \";\"";
    return "move it to a migration of its own, and run that as you do now";
}

static size_t count_role(struct scope *scope, const struct statements *script, enum script_role role) {
    size_t count = 0;
    for (size_t i = 0; i < script->count; i++)
        count += script_role_of(scope, &script->items[i]) == role;
    return count;
}

bool script_changes_schema(struct scope *scope, const struct job *job) {
    return count_role(scope, &job->sections[SECTION_UPDATE], SCRIPT_SCHEMA) > 0;
}

static bool check_roles(struct scope *scope, const struct job *job, const struct statements *script) {
    struct strings faults = {0};
    for (const struct statement *statement = script->items; statement < script->items + script->count;
         statement++) {
        if (script_role_of(scope, statement) != SCRIPT_REFUSED)
            continue;
        size_t words = span_has_name(statement, 1) ? 2 : 1;
        const char *fault =
            scope_format(scope, "%s:%d: \"%.60s\" cannot be run online; %s", job->file, statement->line,
                         statement_slice(scope, statement, 0, words), advice_by_kind(statement));
        strings_add(scope, &faults, text_printable(scope, fault));
    }
    if (faults.count) {
        scope_set_error(scope, ERROR_USAGE, "%s", strings_join(scope, faults, "\n"));
        scope->error.more_lines = (int)faults.count - 1;
        return false;
    }
    return count_role(scope, script, SCRIPT_WORK) || script_changes_schema(scope, job) ||
           fail_at(scope, job->file, 0, "the job has no SQL to run; add an UPDATE, DELETE, INSERT or MERGE");
}

// psql would roll back what is left open.
static bool check_committed(struct scope *scope, const struct job *job, const struct statements *script) {
    int open_line = 0;
    for (size_t i = 0; i < script->count; i++) {
        enum script_role role = script_role_of(scope, &script->items[i]);
        if (role == SCRIPT_BEGIN)
            open_line = script->items[i].line;
        if (role == SCRIPT_COMMIT)
            open_line = 0;
    }
    return !open_line ||
           fail_at(scope, job->file, open_line, "this transaction is never committed; add COMMIT at its end");
}

bool script_check(struct scope *scope, const struct job *job) {
    const struct statements *script = &job->sections[SECTION_UPDATE];
    if (script->count > JOB_MOST_PLAIN_STATEMENTS)
        return fail_at(scope, job->file, 0,
                       "a plain job may have at most %d statements; join them to one list of VALUES, or load "
                       "the list with @input",
                       JOB_MOST_PLAIN_STATEMENTS);
    return check_roles(scope, job, script) && check_committed(scope, job, script);
}
