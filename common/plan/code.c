#include "plan/code.h"

#include "plan/code.sql.h"

#include <ctype.h>
#include <string.h>

bool code_expand(struct scope *scope, struct pg *pg, const char **code) {
    if (!*code)
        return true;
    const struct rows *rows = pg_query(scope, pg, code_sql, *code);
    if (rows)
        *code = rows_first(rows);
    return rows != NULL;
}

static bool is_name_byte(char byte) {
    return isalnum((unsigned char)byte) || byte == '_';
}

// The first place from `from` on where the code has the name; or NULL.
static const char *find_name(const char *code, const char *from, const char *name) {
    size_t length = strlen(name);
    if (!code || !length)
        return NULL;
    for (const char *at = strcasestr(from, name); at; at = strcasestr(at + 1, name))
        if ((at == code || !is_name_byte(at[-1])) && !is_name_byte(at[length]))
            return at;
    return NULL;
}

bool code_names(const char *code, const char *name) {
    return find_name(code, code, name) != NULL;
}

static bool follows_verb(struct scope *scope, const char *code, const char *name, const char *verb) {
    enum {
        NEAR_BYTES = 32
    };
    for (const char *at = find_name(code, code, name); at; at = find_name(code, at + 1, name)) {
        const char *start = at - code > NEAR_BYTES ? at - NEAR_BYTES : code;
        if (code_names(scope_copy_bytes(scope, start, (size_t)(at - start)), verb))
            return true;
    }
    return false;
}

bool code_inserts(struct scope *scope, const char *code, const char *table) {
    return follows_verb(scope, code, table, "insert") || follows_verb(scope, code, table, "merge");
}

bool code_changes(struct scope *scope, const char *code, const char *table) {
    return code_inserts(scope, code, table) || follows_verb(scope, code, table, "update") ||
           follows_verb(scope, code, table, "delete");
}

bool code_assigns(struct scope *scope, const char *code, const char *column) {
    for (const char *at = find_name(code, code, column); at; at = find_name(code, at + 1, column)) {
        const char *after = at + strlen(column);
        const char *before = at;
        while (before > code && strchr(" \"", before[-1]))
            before--;
        bool follows_set = before - code >= 3 && code_names(scope_copy_bytes(scope, before - 3, 3), "set");
        if (after[strspn(after, " \"")] == '=' && (follows_set || (before > code && before[-1] == ',')))
            return true;
    }
    return false;
}

static size_t count_phrase(const char *code, const char *phrase) {
    size_t count = 0;
    for (const char *at = find_name(code, code, phrase); at; at = find_name(code, at + 1, phrase))
        count++;
    return count;
}

// It must be PL/pgSQL with no dynamic SQL, that never sets NEW as a whole.
bool code_names_what_it_sets(const char *code) {
    size_t whole_rows = 0;
    for (const char *at = find_name(code, code, "new"); at; at = find_name(code, at + 1, "new"))
        whole_rows += at[strlen("new")] != '.';
    return whole_rows == count_phrase(code, "return new") && !code_names(code, "execute") &&
           count_phrase(code, "returns trigger") == count_phrase(code, "returns trigger language plpgsql");
}
