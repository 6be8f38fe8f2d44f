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

// Whether the code up to `*at` ends in the phrase; if so, `*at` moves back over it.
static bool back_over(const char *code, const char **at, const char *phrase) {
    size_t length = strlen(phrase);
    if ((size_t)(*at - code) < length || strncasecmp(*at - length, phrase, length) != 0)
        return false;
    *at -= length;
    return true;
}

static bool follows_verb(const char *code, const char *table, const char *verb) {
    for (const char *at = find_name(code, code, table); at; at = find_name(code, at + 1, table)) {
        const char *start = at;
        while (start > code && start[-1] != ' ') // its schema and quotes
            start--;
        back_over(code, &start, "only ");
        if (back_over(code, &start, verb))
            return true;
    }
    return false;
}

bool code_inserts(const char *code, const char *table) {
    return follows_verb(code, table, "insert into ") || follows_verb(code, table, "merge into ");
}

bool code_changes(const char *code, const char *table) {
    return code_inserts(code, table) || follows_verb(code, table, "update ") ||
           follows_verb(code, table, "delete from ");
}

bool code_assigns(const char *code, const char *column) {
    for (const char *at = find_name(code, code, column); at; at = find_name(code, at + 1, column)) {
        const char *after = at + strlen(column);
        const char *start = at;
        back_over(code, &start, "\"");
        back_over(code, &start, " ");
        if (after[strspn(after, " \"")] == '=' &&
            (back_over(code, &start, "set") || back_over(code, &start, ",")))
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
