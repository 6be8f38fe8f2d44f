// Finds where an input's name stands for a table. A view, a trigger or a function never sees an input.
#include "job/input.h"

#include "pg/sql.h"
#include "sql/lexer.h"
#include "sql/span.h"

#include <ctype.h>
#include <string.h>

// What one level of brackets holds, as far as it has been read.
struct level {
    bool query;     // so FROM opens a clause, unlike that of extract(day FROM d)
    bool from_list; // so a table follows each comma
    bool condition;
    bool table_is_next;
};

struct marker {
    struct scope *scope;
    const struct job *job;
    struct job_input *input;
    const struct statement *statement;
    struct text text;
    size_t copied; // bytes of the statement
};

static const char *spell_placeholder(struct scope *scope, const struct job_input *input) {
    return scope_format(scope, ":%s", sql_name(scope, input->placeholder));
}

static bool is_keyword(const struct statement *statement, size_t index, const char *const *words) {
    while (*words && !statement_has_keyword(statement, index, *words))
        words++;
    return *words != NULL;
}

static bool opens_from_list(const struct statement *statement, size_t index, struct level level) {
    if (statement_has_keyword(statement, index, "from"))
        return level.query && !statement_has_keyword(statement, index - 1, "distinct");
    // That of a DELETE or a MERGE; in a join, it lists columns.
    bool joins = statement_has(statement, index + 1, "(") && level.condition;
    return statement_has_keyword(statement, index, "using") && !joins;
}

static void pass_token(const struct statement *statement, size_t index, struct level *level) {
    static const char *const verbs[] = {"select", "update", "delete", NULL};
    static const char *const before_table[] = {"join", "table", NULL};
    static const char *const conditions[] = {"where", "on", "join", "group", NULL};
    static const char *const after_from[] = {"select", "where",  "group",     "having", "window",    "order",
                                             "limit",  "offset", "for",       "union",  "intersect", "except",
                                             "set",    "values", "returning", NULL};
    bool opens = opens_from_list(statement, index, *level);
    level->query |= is_keyword(statement, index, verbs);
    level->condition |= is_keyword(statement, index, conditions);
    level->from_list = opens || (level->from_list && !is_keyword(statement, index, after_from));
    level->table_is_next = opens || is_keyword(statement, index, before_table) ||
                           (level->from_list && statement_has(statement, index, ",")) ||
                           (level->table_is_next && statement_has(statement, index, "only"));
}

static bool has_alias(const struct statement *statement, size_t index) {
    static const char *const clauses[] = {
        "where", "join",  "inner",  "left",   "right",  "full",      "cross",     "natural", "on",
        "using", "group", "having", "order",  "window", "limit",     "offset",    "fetch",   "tablesample",
        "union", "for",   "when",   "except", "with",   "intersect", "returning", NULL};
    return span_has_name(statement, index + 1) && !statement_has_any(statement, index + 1, clauses);
}

// The name stays as its alias, so that NAME.column still reads.
static void mark_table(struct marker *marker, size_t index) {
    const struct statement *statement = marker->statement;
    const struct token *token = &statement->tokens[index];
    text_add_bytes(&marker->text, statement->text + marker->copied, token->start - marker->copied);
    text_format(&marker->text, " %s", spell_placeholder(marker->scope, marker->input));
    marker->copied = token->start + token->length;
    bool takes_none =
        statement_has(statement, index - 1, "table") ||
        (statement_has(statement, index - 2, "only") && statement_has(statement, index - 1, "("));
    if (!takes_none && !has_alias(statement, index))
        text_format(&marker->text, " AS %s", statement_slice(marker->scope, statement, index, index + 1));
}

static bool is_written(const struct statement *statement, size_t index) {
    size_t before = index - 1 - statement_has(statement, index - 1, "only");
    if (statement_has(statement, before, "from"))
        return statement_has(statement, before - 1, "delete");
    return statement_has_keyword(statement, before, "update") ||
           statement_has_keyword(statement, before, "into");
}

static bool names_with_item(const struct statement *statement, size_t index) {
    static const char *const before[] = {"with", "recursive", ",", NULL};
    static const char *const after_as[] = {"(", "materialized", "not", NULL};
    size_t as = index + 1;
    if (statement_has(statement, as, "(")) {
        for (as++; statement->tokens[as].depth > statement->tokens[index].depth;)
            as++;
        as++;
    }
    return statement_has_any(statement, index - 1, before) && statement_has(statement, as, "as") &&
           statement_has_any(statement, as + 1, after_as);
}

static bool is_word_character(char character) {
    return isalnum((unsigned char)character) || character == '_' || character == '.';
}

static bool holds_word(const char *text, const char *word) {
    for (const char *at = text; (at = strcasestr(at, word)); at++)
        if ((at == text || !is_word_character(at[-1])) && !is_word_character(at[strlen(word)]))
            return true;
    return false;
}

static bool refuse(const struct marker *marker, int line, const char *reason) {
    return fail_at(marker->scope, marker->job->file, line,
                   "\"%s\" is the job's @input, %s; for a table of that name, write its schema too",
                   marker->input->name, reason);
}

static bool take_name(struct marker *marker, size_t index, struct level level) {
    const struct statement *statement = marker->statement;
    const struct token *token = &statement->tokens[index];
    struct job_input *input = marker->input;
    if (level.condition && strings_contain(input->columns, token->name) &&
        !strings_contain(input->searched, token->name))
        strings_add(marker->scope, &input->searched, token->name);
    if (!text_equal(token->name, input->name) || statement_has(statement, index + 1, "."))
        return true;
    if (is_written(statement, index))
        return refuse(marker, token->line, "which it can only read");
    if (names_with_item(statement, index))
        return refuse(marker, token->line, "so a WITH item needs another name");
    if (level.table_is_next && !statement_has(statement, index + 1, "("))
        mark_table(marker, index);
    return true;
}

static bool mark_statement(struct marker *marker) {
    const struct statement *statement = marker->statement;
    if (statement_has(statement, 0, "do") && holds_word(statement->text, marker->input->name))
        return refuse(marker, statement->line, "which a DO block cannot see");
    struct level *levels = scope_alloc(marker->scope, (statement->count + 1) * sizeof *levels);
    for (size_t i = 0; i < statement->count; i++) {
        struct level *level = &levels[statement->tokens[i].depth];
        if (statement_has(statement, i, "(") || statement_has(statement, i, "["))
            level[1] = (struct level){.condition = level->condition, .table_is_next = level->table_is_next};
        if (span_has_name(statement, i) && !take_name(marker, i, *level))
            return false;
        pass_token(statement, i, level);
    }
    return true;
}

static bool mark_section(struct scope *scope, const struct job *job, struct job_input *input,
                         const struct statements *section) {
    for (size_t i = 0; i < section->count; i++) {
        struct statement *statement = &section->items[i];
        struct marker marker = {scope, job, input, statement, .text.scope = scope};
        if (!mark_statement(&marker))
            return false;
        if (!marker.copied)
            continue;
        text_add(&marker.text, statement->text + marker.copied);
        struct statements marked;
        if (!statements_read(scope, job->file, statement->line, text_string(&marker.text), &marked))
            return false;
        *statement = marked.items[0];
    }
    return true;
}

// An input is walked by its first column, unless the job has a @key.
static void mark_walked_table(struct scope *scope, struct job *job, struct job_input *input) {
    struct statements read;
    if (!job->table || !statements_read(scope, NULL, 1, job->table, &read) || read.items->count != 1 ||
        !span_has_name(read.items, 0) || !text_equal(read.items->tokens[0].name, input->name))
        return;
    if (!job->alias)
        job->alias = job->table;
    job->table = spell_placeholder(scope, input);
    if (!job->key.count)
        strings_add(scope, &job->key, input->columns.items[0]);
}

bool input_mark_tables(struct scope *scope, struct job *job) {
    for (size_t i = 0; i < job->input_count; i++) {
        struct job_input *input = &job->inputs[i];
        mark_walked_table(scope, job, input);
        if (job->key.count && strings_contain(input->columns, job->key.items[0]) &&
            !strings_contain(input->searched, job->key.items[0]))
            strings_add(scope, &input->searched, job->key.items[0]);
        for (enum section section = 0; section < SECTION_KINDS; section++)
            if (!mark_section(scope, job, input, &job->sections[section]))
                return false;
    }
    return true;
}
