#include "job/marks.h"

#include "sql/lexer.h"

#include <ctype.h>
#include <string.h>

// dbmate, goose, sql-migrate, Play, node-pg-migrate, and then Liquibase; or MyBatis, dbdeploy and tern.
// Options may follow them.
static const char *const tools_up[] = {"migrate:up", "+gooseup",    "+migrateup", "!ups",
                                       "changeset",  "upmigration", NULL};
static const char *const tools_down[] = {
    "migrate:down", "+goosedown", "+migratedown", "!downs", "createabove/dropbelow", "//@undo", NULL};
static const char *const whole_down[] = {"downmigration", "@down", "+down", ":down", NULL};
static const char *const words_up[] = {"up", "ups", "upgrade", "forward", "forwards", NULL};
static const char *const words_down[] = {"down",   "downs",   "downgrade", "undo",      "rollback",
                                         "revert", "reverse", "backward",  "backwards", NULL};
static const char *const fillers[] = {"migration", "migrate", "script", "sql", "section", "db", NULL};

// In lower case, without spaces and rules.
static const char *squeeze(struct scope *scope, const char *comment) {
    struct text text = {.scope = scope};
    for (const char *at = comment; *at; at++) {
        if (lexer_space(at))
            at += lexer_space(at) - 1;
        else if (!strchr("-=#", *at))
            text_format(&text, "%c", tolower((unsigned char)*at));
    }
    return text_string(&text);
}

// The length of the one of `openings` that `text` starts with, or 0.
static size_t opening_length(const char *text, const char *const *openings) {
    for (; *openings; openings++)
        if (text_starts_with(text, *openings))
            return strlen(*openings);
    return 0;
}

static bool is_one_of(const char *text, const char *const *words) {
    while (*words && !text_equal(text, *words))
        words++;
    return *words != NULL;
}

// Its letters, without a word such as "script" at either end.
static const char *bare_word(struct scope *scope, const char *squeezed) {
    char *letters = scope_copy(scope, squeezed);
    size_t length = 0;
    for (const char *at = squeezed; *at; at++)
        if (!ispunct((unsigned char)*at))
            letters[length++] = *at;
    letters[length] = '\0';
    letters += opening_length(letters, fillers);
    for (char *at = letters; *at; at++) {
        if (is_one_of(at, fillers)) {
            *at = '\0';
            break;
        }
    }
    return letters;
}

enum mark mark_of(struct scope *scope, const char *comment) {
    const char *squeezed = squeeze(scope, comment);
    if (opening_length(squeezed, tools_down) || is_one_of(squeezed, whole_down))
        return MARK_DOWN;
    const char *word = bare_word(scope, squeezed);
    if (opening_length(squeezed, tools_up) || is_one_of(word, words_up))
        return MARK_UP;
    if (is_one_of(word, words_down) || opening_length(squeezed, whole_down))
        return MARK_PERHAPS_DOWN;
    return MARK_NONE;
}
