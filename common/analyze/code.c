#include "analyze/code.h"

#include "sql/clauses.h"

#include <ctype.h>
#include <string.h>

struct reader {
    struct scope *scope;
    struct catalog *catalog;
    struct strings search_path;
    struct code *code;
    const struct statement *statement;
};

static struct spelt_name name_ending_at(const struct reader *reader, size_t last) {
    const struct statement *statement = reader->statement;
    bool qualified = statement_has(statement, last - 1, ".") && span_has_name(statement, last - 2);
    return (struct spelt_name){qualified ? statement->tokens[last - 2].name : NULL,
                               statement->tokens[last].name, reader->search_path};
}

static struct strings tables_at(const struct reader *reader, struct from_item item) {
    if (span_is_empty(item.name) || !span_has_name(reader->statement, item.name.end - 1))
        return (struct strings){0};
    return catalog_tables_named(reader->catalog, name_ending_at(reader, item.name.end - 1));
}

static void add_write(struct scope *scope, struct code *code, struct code_write write) {
    *SCOPE_PUSH(scope, code->writes, code->write_count) = write;
}

static void add_writes(struct reader *reader, struct strings tables, struct code_write write) {
    for (size_t i = 0; i < tables.count; i++) {
        write.table = tables.items[i];
        add_write(reader->scope, reader->code, write);
    }
}

static bool is_row_column(const struct statement *statement, struct span span) {
    static const char *const rows[] = {"new", "old", NULL};
    return span.end == span.first + 3 && statement_has_any(statement, span.first, rows) &&
           statement_has(statement, span.first + 1, ".");
}

static void read_matches(const struct reader *reader, struct change_clauses clauses,
                         struct code_write *write) {
    const struct statement *statement = reader->statement;
    struct span *conjuncts;
    size_t count = shape_conjuncts(reader->scope, statement, clauses.where, &conjuncts);
    for (size_t i = 0; i < count && span_is_empty(clauses.from); i++) {
        size_t equals = span_find(statement, conjuncts[i], "=");
        struct span sides[] = {{conjuncts[i].first, equals}, query_clause(equals, conjuncts[i].end)};
        for (size_t side = 0; side < 2; side++) {
            const char *column = query_column_in(statement, sides[side], clauses.target.alias);
            if (column && is_row_column(statement, sides[1 - side]))
                *SCOPE_PUSH(reader->scope, write->matches, write->match_count) =
                    (struct code_match){column, statement->tokens[sides[1 - side].end - 1].name};
        }
    }
}

static struct strings columns_set(const struct reader *reader, struct span list) {
    struct set_items items = clauses_set_items(reader->scope, reader->statement, list);
    struct strings columns = {0};
    for (size_t i = 0; i < items.count; i++)
        strings_include_all(reader->scope, &columns, items.items[i].columns);
    return columns;
}

static void read_change(struct reader *reader, struct span body, enum verb verb) {
    struct change_clauses clauses = clauses_of_change(reader->statement, body);
    if (verb == VERB_UPDATE && !statement_has(reader->statement, clauses.target.whole.end, "set"))
        return;
    struct code_write write = {.verb = verb, .columns = columns_set(reader, clauses.set)};
    read_matches(reader, clauses, &write);
    add_writes(reader, tables_at(reader, clauses.target), write);
}

// The table of `INSERT INTO name (columns)`, which query_from_item would take for a function.
static struct strings tables_after(const struct reader *reader, size_t keyword) {
    size_t last = keyword + 1;
    while (statement_has(reader->statement, last + 1, "."))
        last += 2;
    return tables_at(reader, (struct from_item){.name = {keyword + 1, last + 1}});
}

static void read_insert(struct reader *reader, struct span body) {
    struct strings tables = tables_after(reader, body.first + 1);
    size_t set = span_find(reader->statement, body, "set");
    add_writes(reader, tables, (struct code_write){.verb = VERB_INSERT});
    if (set < body.end)
        add_writes(reader, tables,
                   (struct code_write){.verb = VERB_UPDATE,
                                       .columns = columns_set(reader, query_clause(set, body.end))});
}

static void add_every_verb(struct scope *scope, struct code *code, const char *table) {
    static const enum verb verbs[] = {VERB_INSERT, VERB_UPDATE, VERB_DELETE};
    for (size_t i = 0; i < COUNT_OF(verbs); i++)
        add_write(scope, code, (struct code_write){table, verbs[i], .any_column = verbs[i] == VERB_UPDATE});
}

// From token `first` to RETURNING, or to the end of the brackets or the statement around it.
static struct span command_at(const struct statement *statement, size_t first) {
    size_t end = first;
    while (end < statement->count && statement->tokens[end].depth >= statement->tokens[first].depth)
        end++;
    return (struct span){first, span_find(statement, (struct span){first, end}, "returning")};
}

static void read_write(struct reader *reader, size_t at) {
    static const char *const replacing[] = {"merge", "truncate", "refresh", NULL};
    static const char *const fillers[] = {"into", "table",        "only", "materialized",
                                          "view", "concurrently", NULL};
    const struct statement *statement = reader->statement;
    if (statement_has(statement, at, "update"))
        read_change(reader, command_at(statement, at), VERB_UPDATE);
    if (statement_has(statement, at, "delete") && statement_has(statement, at + 1, "from"))
        read_change(reader, command_at(statement, at), VERB_DELETE);
    if (statement_has(statement, at, "insert") && statement_has(statement, at + 1, "into"))
        read_insert(reader, command_at(statement, at));
    if (!statement_has_any(statement, at, replacing))
        return;
    bool truncates = statement_has(statement, at, "truncate");
    while (statement_has_any(statement, at + 1, fillers))
        at++;
    struct strings tables = tables_after(reader, at);
    for (size_t i = at; truncates && i < statement->count; i++)
        if (statement_has(statement, i, ","))
            strings_include_all(reader->scope, &tables,
                                tables_after(reader, i + statement_has(statement, i + 1, "only")));
    for (size_t i = 0; i < tables.count; i++)
        add_every_verb(reader->scope, reader->code, tables.items[i]);
}

// The keyword of the clause that token `at` stands in, looking through the brackets of a join.
static const char *clause_of(const struct statement *statement, size_t at) {
    static const char *const keywords[] = {"select", "from", "using", "join",      "where",   "set",
                                           "values", "into", "by",    "returning", "perform", NULL};
    int depth = statement->tokens[at].depth;
    while (at-- > 0) {
        if (statement->tokens[at].depth < depth && span_has_name(statement, at - 1) &&
            !statement_has_any(statement, at - 1, keywords))
            break;
        if (statement->tokens[at].depth < depth)
            depth--;
        if (statement->tokens[at].depth == depth && statement_has_any(statement, at, keywords))
            return statement->tokens[at].name;
    }
    return "";
}

static bool opens_from_item(const struct statement *statement, size_t at) {
    static const char *const keywords[] = {"join", "using", "table", NULL};
    static const char *const separators[] = {",", "(", NULL};
    if (statement_has(statement, at - 1, "from"))
        return !statement_has(statement, at - 2, "delete") && !statement_has(statement, at - 2, "distinct");
    if (!statement_has_any(statement, at - 1, separators))
        return statement_has_any(statement, at - 1, keywords);
    const char *clause = clause_of(statement, at);
    return text_equal(clause, "from") || text_equal(clause, "using") || text_equal(clause, "join");
}

// As in to_jsonb(alias).
static bool uses_whole_row(const struct statement *statement, struct from_item item) {
    if (item.alias >= statement->count)
        return false;
    for (size_t i = 0; i < statement->count; i++)
        if (span_count_name(statement, (struct span){i, i + 1}, statement->tokens[item.alias].name) &&
            (i < item.whole.first || i >= item.whole.end) && !statement_has(statement, i + 1, "."))
            return true;
    return false;
}

static void read_table(struct reader *reader, size_t at) {
    const struct statement *statement = reader->statement;
    struct from_item item = query_from_item(statement, (struct span){at, statement->count});
    struct strings tables = tables_at(reader, item);
    strings_include_all(reader->scope, &reader->code->tables_read, tables);
    if (tables.count)
        reader->code->reads_whole_rows |=
            statement_has(statement, at - 1, "table") || uses_whole_row(statement, item) ||
            (item.alias < statement->count && statement_has(statement, item.alias + 1, "("));
}

// Whether a PL/pgSQL statement opens at token `at`.
static bool opens_statement(const struct statement *statement, size_t at) {
    static const char *const before[] = {"begin", "then", "else", "loop", NULL};
    return at == 0 || statement_has_any(statement, at - 1, before);
}

// NEW.column := ..., SELECT ... INTO NEW.column, and the same with all of NEW.
static void read_new(struct reader *reader, size_t at) {
    const struct statement *statement = reader->statement;
    bool names_column = statement_has(statement, at + 1, ".") && span_has_name(statement, at + 2);
    bool is_assigned = opens_statement(statement, at) || statement_has(statement, at - 2, "alias") ||
                       (statement->tokens[at].depth == 0 && text_equal(clause_of(statement, at), "into"));
    if (is_assigned && names_column)
        strings_include(reader->scope, &reader->code->sets, statement->tokens[at + 2].name);
    reader->code->sets_any_column |= is_assigned && !names_column;
}

static bool returns_other_row(const struct statement *statement, size_t at) {
    static const char *const same_row[] = {"new", "old", "null", "coalesce", "(", ",", ")", NULL};
    while (statement_has_any(statement, at + 1, same_row))
        at++;
    return at + 1 < statement->count;
}

static struct strings words_of(struct scope *scope, const char *text) {
    struct strings words = {0};
    char *copy = scope_copy(scope, text);
    for (char *at = copy; *at; at++)
        *at = isalnum((unsigned char)*at) || *at == '_' ? (char)tolower((unsigned char)*at) : ' ';
    for (char *rest, *word = strtok_r(copy, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        strings_add(scope, &words, word);
    return words;
}

static void add_unknown(struct scope *scope, struct code *code) {
    code->reads_any_table = true;
    add_every_verb(scope, code, NULL);
}

// Adds the functions that a piece of dynamic SQL names. False if it has a bracket after a name that is filled
// in later, as in '%I($1)'.
static bool read_dynamic_calls(struct reader *reader, const char *piece) {
    bool all_named = true;
    for (const char *bracket = piece; (bracket = strchr(bracket, '(')); bracket++) {
        const char *end = bracket;
        while (end > piece && (isspace((unsigned char)end[-1]) || end[-1] == '"'))
            end--;
        const char *start = end;
        while (start > piece && (isalnum((unsigned char)start[-1]) || start[-1] == '_' || start[-1] & 0x80))
            start--;
        all_named &= end > piece && (start == piece || !strchr("%$", start[-1]));
        char *name = scope_copy_bytes(reader->scope, start, (size_t)(end - start));
        for (char *letter = name; *end != '"' && *letter; letter++)
            *letter = (char)tolower((unsigned char)*letter);
        if (*name)
            strings_include_all(reader->scope, &reader->code->functions,
                                catalog_functions_named(
                                    reader->catalog, (struct spelt_name){NULL, name, reader->search_path}));
    }
    return all_named;
}

// EXECUTE format('INSERT INTO %I ...', ...) may insert into any table. A command whose verb is not in sight
// may do anything, and so may a SELECT of a function whose name is not.
static void read_dynamic(struct reader *reader, size_t at) {
    const struct statement *statement = reader->statement;
    struct strings words = {0};
    struct text command = {.scope = reader->scope};
    bool calls_are_named = true;
    for (; at < statement->count; at++) {
        if (statement->tokens[at].kind != TOKEN_LITERAL)
            continue;
        const char *piece = statement_string(reader->scope, statement, at);
        text_format(&command, "%s ", piece);
        strings_include_all(reader->scope, &words, words_of(reader->scope, piece));
        calls_are_named &= read_dynamic_calls(reader, piece);
    }
    strings_add(reader->scope, &reader->code->dynamic_sql, text_string(&command));
    const char *verb = words.count ? words.items[0] : "";
    bool inserts = text_equal(verb, "insert") && !strings_contain(words, "update");
    if (!inserts && !(text_equal(verb, "select") && calls_are_named)) {
        add_unknown(reader->scope, reader->code);
        return;
    }
    reader->code->reads_any_table |= strings_contain(words, "from") || strings_contain(words, "table");
    if (inserts)
        add_write(reader->scope, reader->code, (struct code_write){.verb = VERB_INSERT});
}

static void read_call(struct reader *reader, size_t at) {
    strings_include_all(reader->scope, &reader->code->functions,
                        catalog_functions_named(reader->catalog, name_ending_at(reader, at)));
}

// set_config('name', ..., is_local), or SET [LOCAL] name.
static void read_setting(struct reader *reader, size_t at) {
    static const char *const spans[] = {"local", "session", NULL};
    const struct statement *statement = reader->statement;
    const char *name = "";
    if (statement_has(statement, at, "set_config") && statement_has(statement, at + 1, "(")) {
        if (statement->tokens[at + 2].kind == TOKEN_LITERAL && statement_has(statement, at + 3, ","))
            name = statement_string(reader->scope, statement, at + 2);
        reader->code->sets_for_session |= !statement_has(statement, span_step(statement, at + 1) - 2, "true");
    } else if (statement_has(statement, at, "set") && opens_statement(statement, at) &&
               !statement_has(statement, at + 1, "constraints")) {
        size_t first = at + 1 + statement_has_any(statement, at + 1, spans);
        name = statement_slice(reader->scope, statement, first,
                               first + (statement_has(statement, first + 1, ".") ? 3 : 1));
        name = statement_has(statement, first, "time") ? "timezone" : name;
        reader->code->sets_for_session |= !statement_has(statement, at + 1, "local");
    } else {
        return;
    }
    strings_include(reader->scope, &reader->code->settings, name);
}

static void read_token(struct reader *reader, size_t at) {
    static const char *const clocks[] = {"current_timestamp", "current_date", "current_time",
                                         "localtimestamp",    "localtime",    NULL};
    static const char *const row_locks[] = {"update", "share", "no", "key", NULL};
    static const char *const before_implied_call[] = {".", "::", "as", NULL};
    static const char *const before_star[] = {"select", "distinct", ".", ",", NULL};
    const struct statement *statement = reader->statement;
    const struct token *token = &statement->tokens[at];
    struct code *code = reader->code;
    bool is_operator = token->kind == TOKEN_SYMBOL && !strchr("()[],.:$", *token->name);
    if (is_operator || (span_has_name(statement, at) && statement_has(statement, at + 1, "(")))
        read_call(reader, at);
    code->reads_whole_rows |=
        statement_has(statement, at, "natural") ||
        (statement_has(statement, at, "*") && statement_has_any(statement, at - 1, before_star));
    if (!span_has_name(statement, at))
        return;
    strings_include(reader->scope, &code->words, token->name);
    if (opens_from_item(statement, at))
        read_table(reader, at);
    if (statement_has_any(statement, at - 1, before_implied_call))
        strings_include_all(reader->scope, &code->functions,
                            catalog_functions_implied(reader->catalog, token->name));
    read_setting(reader, at);
    if (statement_has(statement, at - 2, "old") && statement_has(statement, at - 1, "."))
        strings_include(reader->scope, &code->old_columns, token->name);
    if (token->kind != TOKEN_WORD || statement_has(statement, at - 1, "."))
        return;
    read_write(reader, at);
    if (statement_has(statement, at, "new"))
        read_new(reader, at);
    if (statement_has(statement, at, "execute"))
        read_dynamic(reader, at);
    code->sets_any_column |= statement_has(statement, at, "return") && returns_other_row(statement, at);
    code->takes_locks |= statement_has(statement, at, "lock") && opens_statement(statement, at);
    code->catches_errors |=
        statement_has(statement, at, "exception") && statement_has(statement, at + 1, "when");
    code->locks_rows |=
        statement_has(statement, at, "for") && statement_has_any(statement, at + 1, row_locks);
    code->reads_clock |= statement_has_any(statement, at, clocks);
}

struct code code_read(struct catalog *catalog, const char *text, struct strings search_path) {
    struct code code = {0};
    struct reader reader = {catalog->scope, catalog, search_path, .code = &code};
    if (!statements_read_code(catalog->scope, text, &code.statements)) {
        add_unknown(catalog->scope, &code);
        code.sets_any_column = true;
    }
    for (size_t i = 0; i < code.statements.count; i++) {
        reader.statement = &code.statements.items[i];
        for (size_t at = 0; at < reader.statement->count; at++)
            read_token(&reader, at);
    }
    return code;
}

struct code code_of_function(struct catalog *catalog, const struct function *function) {
    struct code code = {.sets_any_column = function->language == LANGUAGE_OTHER};
    if (function->language == LANGUAGE_SQL)
        code = code_read(catalog, function->body, function->search_path);
    strings_include_all(catalog->scope, &code.functions, function->supports);
    if (function->language == LANGUAGE_OTHER && function->volatility != VOLATILITY_IMMUTABLE)
        add_unknown(catalog->scope, &code);
    return code;
}

struct code code_of_trigger(struct catalog *catalog, const struct trigger *trigger) {
    const struct function *function = catalog_function(catalog, trigger->function);
    struct code code = code_of_function(catalog, function);
    strings_include_all(catalog->scope, &code.functions, trigger->condition_calls);
    if (function->language != LANGUAGE_C)
        return code;
    code.sets = trigger->arguments;
    for (size_t i = 0; i < trigger->arguments.count && !function->built_in; i++) {
        const char *dot = strrchr(trigger->arguments.items[i], '.');
        struct strings tables = catalog_tables_named(
            catalog, (struct spelt_name){.name = dot ? dot + 1 : trigger->arguments.items[i]});
        for (size_t j = 0; j < tables.count; j++)
            add_every_verb(catalog->scope, &code, tables.items[j]);
    }
    return code;
}
