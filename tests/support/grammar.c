#include "support/grammar.h"

#include "support/files.h"

#include <stdlib.h>

struct grammar grammar_read(const char *path) {
    struct grammar grammar = {scope_json(&test_scope, json_object()), scope_json(&test_scope, json_object()),
                              0};
    json_t *choices = NULL;
    char *rest = scope_copy(&test_scope, read_file(path));
    for (char *line; (line = strsep(&rest, "\n"));) {
        if (*line == ' ') {
            line += strspn(line, " ");
            json_array_append_new(choices, json_string(text_equal(line, "~") ? "" : line));
        } else if (*line && *line != '#') {
            choices = json_array();
            json_object_set_new(grammar.rules, strsep(&line, ":"), choices);
        }
    }
    return grammar;
}

int grammar_pick(struct grammar *grammar, int count) {
    return rand_r(&grammar->state) % count;
}

void grammar_forget(struct grammar *grammar) {
    json_object_clear(grammar->kept);
}

void grammar_keep(struct grammar *grammar, const char *name, const char *text) {
    json_object_set_new(grammar->kept, name, json_string(text));
}

static const char *draw_rule(struct grammar *grammar, const char *name, const char *except) {
    const json_t *choices = json_object_get(grammar->rules, name);
    cr_assert(choices, "the grammar has no rule %s", name);
    const json_t *choice =
        json_array_get(choices, (size_t)grammar_pick(grammar, (int)json_array_size(choices)));
    return grammar_draw(grammar, json_string_value(choice), except);
}

const char *grammar_draw(struct grammar *grammar, const char *text, const char *except) {
    struct text drawn = {.scope = &test_scope};
    while (*text) {
        size_t length = strspn(text + 1, "abcdefghijklmnopqrstuvwxyz_");
        bool kept = *text == '{';
        bool refers = length && (kept || (*text == '<' && text[length + 1] == '>'));
        const char *name = refers ? scope_copy_bytes(&test_scope, text + 1, length) : NULL;
        if (!name || text_equal(name, except)) {
            text_add_bytes(&drawn, text++, 1);
            continue;
        }
        if (kept && !json_object_get(grammar->kept, name))
            grammar_keep(grammar, name, draw_rule(grammar, name, except));
        text_add(&drawn, kept ? json_string_value(json_object_get(grammar->kept, name))
                              : draw_rule(grammar, name, except));
        text += length + 2;
    }
    return text_string(&drawn);
}
