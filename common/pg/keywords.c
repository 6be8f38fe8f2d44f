#include "pg/keywords.h"

void pg_url_set(struct scope *scope, struct pg_url *url, const char *keyword, const char *value) {
    for (size_t i = 0; i < url->keywords.count; i++) {
        if (text_equal(url->keywords.items[i], keyword)) {
            url->values.items[i] = value;
            return;
        }
    }
    strings_add(scope, &url->keywords, keyword);
    strings_add(scope, &url->values, value);
}

const char *pg_url_get(const struct pg_url *url, const char *keyword) {
    for (size_t i = 0; i < url->keywords.count; i++)
        if (text_equal(url->keywords.items[i], keyword))
            return url->values.items[i];
    return NULL;
}
