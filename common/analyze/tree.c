#include "analyze/tree.h"

#include <stdlib.h>
#include <string.h>

#define SPACES " \n\t"

struct reader {
    struct scope *scope;
    const char *at;
    int depth;
};

static char peek(struct reader *reader) {
    reader->at += strspn(reader->at, SPACES);
    return *reader->at;
}

static size_t word_length(const char *word) {
    size_t length = 0;
    while (word[length] && !strchr(SPACES "(){}", word[length])) {
        if (word[length] == '\\' && word[length + 1])
            length++;
        length++;
    }
    return length;
}

// The log wraps its lines at any space, even one that is escaped. NULL if no word stands here.
static const char *read_word(struct reader *reader) {
    const char *from = reader->at;
    size_t length = word_length(from);
    reader->at += length;
    if (length == 0)
        return NULL;
    if (length >= 2 && from[0] == '"' && from[length - 1] == '"') {
        from++;
        length -= 2;
    }
    char *word = scope_alloc(reader->scope, length + 1);
    char *end = word;
    for (size_t i = 0; i < length; i++) {
        if (from[i] == '\\' && i + 1 < length)
            i++;
        *end++ = from[i] == '\n' ? ' ' : from[i];
    }
    return word;
}

static struct node *read_value(struct reader *reader);

static bool add_item(struct reader *reader, struct node *parent, const char *field) {
    struct node *item = read_value(reader);
    if (!item)
        return false;
    item->field = field;
    if (item->type || item->word || item->count || !field)
        *SCOPE_PUSH(reader->scope, parent->items, parent->count) = item;
    return true;
}

// Words that follow a field's value, as the bytes of a constant do, become items with no field.
static bool read_items(struct reader *reader, struct node *node, char closing) {
    while (peek(reader) != closing) {
        const char *field = NULL;
        if (node->type && *reader->at == ':')
            field = read_word(reader) + 1;
        if (!add_item(reader, node, field))
            return false;
    }
    reader->at++;
    return true;
}

static struct node *read_value(struct reader *reader) {
    struct node *node = scope_alloc(reader->scope, sizeof *node);
    char opening = peek(reader);
    if (text_starts_with(reader->at, "<>") && word_length(reader->at) == 2) {
        reader->at += 2;
        return node;
    }
    if (opening != '{' && opening != '(') {
        node->word = read_word(reader);
        return node->word ? node : NULL;
    }
    reader->at++;
    if (opening == '{' && !(node->type = read_word(reader)))
        return NULL;
    if (++reader->depth > TREE_MOST_DEPTH || !read_items(reader, node, node->type ? '}' : ')'))
        return NULL;
    reader->depth--;
    return node;
}

const struct node *tree_read(struct scope *scope, const char *text) {
    struct reader reader = {scope, text, 0};
    const struct node *node = read_value(&reader);
    return peek(&reader) ? NULL : node;
}

const struct node *node_get(const struct node *node, const char *field) {
    for (size_t i = 0; node && i < node->count; i++)
        if (text_equal(node->items[i]->field, field))
            return node->items[i];
    return NULL;
}

const struct node *node_list(const struct node *node, const char *field) {
    static const struct node empty;
    const struct node *list = node_get(node, field);
    return list ? list : &empty;
}

const char *node_word(const struct node *node, const char *field) {
    return node_list(node, field)->word;
}

int64_t node_number(const struct node *node, const char *field) {
    const char *word = node_word(node, field);
    return word ? strtoll(word, NULL, 10) : 0;
}

bool node_flag(const struct node *node, const char *field) {
    return text_equal(node_word(node, field), "true");
}

const struct node *node_at(const struct node *list, int64_t position) {
    if (position < 1 || (size_t)position > list->count)
        return NULL;
    return list->items[position - 1];
}

bool node_is(const struct node *node, const char *type) {
    return node && text_equal(node->type, type);
}
