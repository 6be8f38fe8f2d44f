#include "util/template.h"

#include <string.h>

const char *template_fill(struct scope *scope, const char *template, const json_t *words) {
    struct text filled = {.scope = scope};
    for (const char *brace; (brace = strchr(template, '{'));) {
        size_t length = strcspn(brace + 1, "{}");
        const char *word = brace[length + 1] == '}'
                               ? json_get_text(words, scope_copy_bytes(scope, brace + 1, length))
                               : NULL;
        text_add_bytes(&filled, template, (size_t)(brace - template));
        text_add(&filled, word ? word : "{");
        template = brace + (word ? length + 2 : 1);
    }
    text_add(&filled, template);
    return text_string(&filled);
}

void template_set(json_t *words, const char *name, const char *text) {
    json_object_set_new(words, name, json_from_text(text));
}
