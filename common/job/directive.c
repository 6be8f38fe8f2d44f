#include "job/directive.h"

#include "job/argument.h"
#include "job/input.h"
#include "job/name.h"
#include "job/settings.h"
#include "sql/lexer.h"
#include "util/quantity.h"
#include "util/suggest.h"

#include <ctype.h>
#include <string.h>

static const char *const words[DIRECTIVE_SETTING] = {
    [SECTION_QUERY] = "query",
    [SECTION_UPDATE] = "update",
    [SECTION_EACH] = "each",
    [SECTION_COUNT] = "count",
    [SECTION_TENANTS] = "tenants",
    [SECTION_READY] = "ready",
    [SECTION_VERIFY] = "verify",
    [SECTION_DERIVE] = "derive",
    [DIRECTIVE_TABLE] = "table",
    [DIRECTIVE_KEY] = "key",
    [DIRECTIVE_COMMAND] = "command",
    [DIRECTIVE_SNAPSHOT] = "snapshot",
    [DIRECTIVE_DRAIN] = "drain",
    [DIRECTIVE_CATCH_UP] = "catch-up",
    [DIRECTIVE_EXPECT_ALL] = "expect-all",
    [DIRECTIVE_PER_BATCH] = "per-batch",
    [DIRECTIVE_AT_LEAST_ONCE] = "at-least-once",
    [DIRECTIVE_SYNC] = "sync",
    [DIRECTIVE_UNDO] = "undo",
    [DIRECTIVE_ARG] = "arg",
    [DIRECTIVE_AFTER] = "after",
    [DIRECTIVE_INPUT] = "input",
    [DIRECTIVE_KEEP_ALIVE] = "keep-alive",
};

const char *directive_word(int kind) {
    return words[kind];
}

static const char *nearest_word(struct scope *scope, const char *word) {
    struct strings known = settings_names(scope);
    for (size_t i = 0; i < COUNT_OF(words); i++)
        strings_add(scope, &known, words[i]);
    strings_add(scope, &known, "schemas");
    for (size_t i = 0; i < known.count; i++)
        known.items[i] = scope_format(scope, "@%s", known.items[i]);
    return suggest_nearest(scope, scope_format(scope, "@%s", word), known);
}

bool directive_is_comment(const struct directive *directive) {
    static const char *const tags[] = {"author", "authors", "date", "updated", "created", "see",
                                       "since",  "todo",    "note", "name",    "title",   "param",
                                       "link",   "issue",   "task", "tag",     "tags",    "type",
                                       "team",   "file",    "up",   "ref",     "owner",   "desc"};
    for (size_t i = 0; i < COUNT_OF(tags); i++)
        if (name_matches(directive->word, tags[i]))
            return true;
    if (directive->kind != DIRECTIVE_UNKNOWN)
        return false;
    struct scope search = {0};
    bool is_misspelt = *nearest_word(&search, directive->word);
    scope_free(&search);
    return !is_misspelt;
}

static int kind_of(const char *word) {
    if (name_matches(word, "schemas"))
        return SECTION_TENANTS;
    for (int kind = 0; kind < DIRECTIVE_SETTING; kind++)
        if (name_matches(word, words[kind]))
            return kind;
    return settings_find(word) ? DIRECTIVE_SETTING : DIRECTIVE_UNKNOWN;
}

// A comment starts at a `--` that follows a space and is outside quotes. Spaces of any kind become plain
// ones.
static const char *without_comment(struct scope *scope, const char *at) {
    struct text value = {.scope = scope};
    for (bool after_space = true; *at && !(after_space && text_starts_with(at, "--"));) {
        size_t space = lexer_space(at);
        after_space = space > 0;
        if (space) {
            text_add(&value, " ");
            at += space;
            continue;
        }
        size_t length = 1;
        if ((*at == '\'' || *at == '"') && lexer_quoted_length(at))
            length = lexer_quoted_length(at);
        text_add_bytes(&value, at, length);
        at += length;
    }
    return lexer_trim(scope, text_string(&value), value.length);
}

bool directive_read(struct scope *scope, const char *comment, int line, struct directive *out) {
    comment += strspn(comment, "-");
    while (lexer_space(comment))
        comment += lexer_space(comment);
    if (*comment != '@')
        return false;
    const char *word = lexer_trim(scope, comment + 1, strlen(comment + 1));
    size_t length = 0;
    while ((isalnum((unsigned char)word[length]) || word[length] == '_' || word[length] == '-') &&
           !text_starts_with(word + length, "--"))
        length++;
    *out = (struct directive){.word = scope_copy_bytes(scope, word, length), .line = line};
    out->kind = kind_of(out->word);
    // SQL has comments of its own kind, and more ways to quote.
    const struct setting_info *setting = settings_find(out->word);
    out->value = setting && setting->is_sql ? word + length : without_comment(scope, word + length);
    // In "@command program --flag" the flag must be refused, not dropped as a comment.
    const char *dashes = strstr(word + length, "--");
    if (out->kind == DIRECTIVE_COMMAND && dashes && isalpha((unsigned char)dashes[2]))
        out->value = lexer_trim(scope, word + length, strlen(word + length));
    // "-- @ noon" and "-- @> means contains" are prose.
    return out->kind != DIRECTIVE_UNKNOWN || isalpha((unsigned char)comment[1]);
}

// The value as the tokens of one statement; none if it is not one.
static struct statement tokens_of(struct scope *scope, const char *value) {
    struct statements statements;
    bool read = statements_read(scope, NULL, 1, value, &statements);
    scope_clear_error(scope);
    return read && statements.count == 1 ? statements.items[0] : (struct statement){0};
}

static bool is_name(const struct statement *value, size_t index, bool or_placeholder) {
    if (!value->tokens || index >= value->count)
        return false;
    const struct token *token = &value->tokens[index];
    return *token->name && (token->kind == TOKEN_WORD || token->kind == TOKEN_QUOTED_NAME ||
                            (or_placeholder && token->kind == TOKEN_IDENTIFIER));
}

static bool read_table(struct scope *scope, const char *text, struct job *job) {
    struct statement value = tokens_of(scope, text);
    size_t end = 1;
    while (statement_has(&value, end, ".") && is_name(&value, end + 1, true))
        end += 2;
    size_t alias = end + statement_has(&value, end, "as");
    bool aliased = alias + 1 == value.count && is_name(&value, alias, false);
    if (!is_name(&value, 0, true) || statement_has(&value, 0, "only") || (end != value.count && !aliased))
        return fail_at(scope, NULL, 0,
                       "@table takes one table, spelt as in SQL: posts, sales.orders AS o, or :\"argument\"");
    job->table = statement_slice(scope, &value, 0, end);
    job->alias = aliased ? statement_slice(scope, &value, alias, value.count) : NULL;
    return true;
}

static bool read_columns(struct scope *scope, const struct directive *directive, struct strings *out) {
    enum {
        MOST_COLUMNS = 1600 // in any table
    };
    struct statement value = tokens_of(scope, directive->value);
    size_t first = statement_has(&value, 0, "(") && statement_has(&value, value.count - 1, ")");
    for (size_t i = first; is_name(&value, i, true); i += 2) {
        if (out->count == MOST_COLUMNS)
            return fail_at(scope, NULL, 0, "@%s may name at most 1,600 columns", words[directive->kind]);
        const char *column = value.tokens[i].kind == TOKEN_IDENTIFIER
                                 ? statement_slice(scope, &value, i, i + 1)
                                 : value.tokens[i].name;
        if (strings_contain(*out, column))
            return fail_at(scope, NULL, 0, "@%s names \"%s\" twice", words[directive->kind], column);
        strings_add(scope, out, column);
        if (i + 1 + first == value.count)
            return true;
        if (!statement_has(&value, i + 1, ","))
            break;
    }
    return fail_at(scope, NULL, 0, "@%s takes plain column names with commas between: tenant_id, id",
                   words[directive->kind]);
}

static bool read_command(struct scope *scope, const char *value, struct job *job) {
    job->command = value;
    return name_check(scope, "program", value) ||
           scope_explain(scope, "@command takes a file in the jobs folder, with no path and no arguments");
}

static bool read_catch_up(struct scope *scope, const char *value, struct job *job) {
    if (!quantity_duration_ms(scope, value, &job->catch_up_ms))
        return scope_explain(scope, "@catch-up");
    return job->catch_up_ms ||
           fail_at(scope, NULL, 0, "@catch-up needs a duration above zero, such as 10min");
}

static bool read_after(struct scope *scope, const char *value, struct job *job) {
    for (const char *at = value;; at++) {
        size_t length = strcspn(at, ",");
        const char *name = lexer_trim(scope, at, length);
        if (!name_check(scope, "job", name))
            return scope_explain(scope, "@after");
        strings_add(scope, &job->after, name);
        at += length;
        if (!*at)
            return true;
    }
}

static bool read_flag(struct scope *scope, const struct directive *directive, bool *flag) {
    return quantity_boolean(scope, *directive->value ? directive->value : "on", flag) ||
           fail_at(scope, NULL, 0, "@%s takes no value", words[directive->kind]);
}

static bool read_setting(struct scope *scope, const struct directive *directive, struct job *job) {
    const char *name = settings_find(directive->word)->name;
    if (json_object_get(job->settings, name))
        return fail_at(scope, NULL, 0, "@%s is given twice; keep one", name);
    return settings_put(scope, job->settings, name, directive->value);
}

bool directive_apply(struct scope *scope, const struct directive *directive, struct job *job) {
    const char *value = directive->value;
    switch (directive->kind) {
    case DIRECTIVE_TABLE:
        return read_table(scope, value, job);
    case DIRECTIVE_KEY:
        return read_columns(scope, directive, &job->key);
    case DIRECTIVE_COMMAND:
        return read_command(scope, value, job);
    case DIRECTIVE_KEEP_ALIVE:
        return read_flag(scope, directive, &job->keep_alive);
    case DIRECTIVE_SNAPSHOT:
        return read_flag(scope, directive, &job->snapshot);
    case DIRECTIVE_DRAIN:
        return read_flag(scope, directive, &job->drain);
    case DIRECTIVE_EXPECT_ALL:
        return read_flag(scope, directive, &job->expect_all);
    case DIRECTIVE_PER_BATCH:
        return read_flag(scope, directive, &job->per_batch);
    case DIRECTIVE_AT_LEAST_ONCE:
        return read_flag(scope, directive, &job->at_least_once);
    case DIRECTIVE_SYNC:
        return read_flag(scope, directive, &job->sync);
    case DIRECTIVE_CATCH_UP:
        return read_catch_up(scope, value, job);
    case DIRECTIVE_UNDO:
        job->undo = true;
        return !*value || text_equal(value, "*") || read_columns(scope, directive, &job->undo_columns);
    case DIRECTIVE_INPUT:
        return input_declare(scope, value, directive->line, job);
    case DIRECTIVE_ARG:
        return argument_declare(scope, value, directive->line, job);
    case DIRECTIVE_AFTER:
        return read_after(scope, value, job);
    case DIRECTIVE_SETTING:
        return read_setting(scope, directive, job);
    case DIRECTIVE_UNKNOWN:
        return fail_at(scope, NULL, 0, "unknown line @%s%s If it is a plain comment, leave out the @",
                       directive->word, nearest_word(scope, directive->word));
    default:
        job->by_schema |= name_matches(directive->word, "schemas");
        return !*value || fail_at(scope, NULL, 0, "@%s stands alone on its line; put its SQL on the next one",
                                  directive->word);
    }
}
