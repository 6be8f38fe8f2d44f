#include "job/unnamed.h"

#include "sql/shape.h"

#include <ctype.h>
#include <openssl/sha.h>

enum {
    DIGEST_BYTES = 6,
    MOST_STEM_BYTES = 60
};

static void add_tokens(struct text *text, const struct statement *statement) {
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        if (token->kind == TOKEN_WORD)
            text_add(text, token->name);
        else
            text_add_bytes(text, statement->text + token->start, token->length);
        text_add(text, " ");
    }
    text_add(text, ";");
}

static void add_digest(struct text *name, const struct job *job) {
    struct text tokens = {.scope = name->scope};
    for (enum section section = 0; section < SECTION_KINDS; section++)
        for (size_t i = 0; i < job->sections[section].count; i++)
            add_tokens(&tokens, &job->sections[section].items[i]);
    unsigned char digest[SHA256_DIGEST_LENGTH];
    SHA256((const unsigned char *)text_string(&tokens), tokens.length, digest);
    for (size_t i = 0; i < DIGEST_BYTES; i++)
        text_format(name, "%02x", digest[i]);
}

// The verb and the table of the first write.
static const char *subject_of(struct scope *scope, const struct job *job) {
    const struct statements *update = &job->sections[SECTION_UPDATE];
    for (size_t i = 0; i < update->count; i++) {
        struct shape shape = shape_of(scope, &update->items[i]);
        if (shape.write_count)
            return scope_format(scope, "%s.%s.", update->items[i].tokens[shape.writes->body.first].name,
                                shape.writes->table);
    }
    return "sql.";
}

static const char *name_from_text(struct scope *scope, const struct job *job) {
    struct text name = {.scope = scope};
    for (const char *at = subject_of(scope, job); *at; at++) {
        if (*at == '.' || *at == '_')
            text_add(&name, "_");
        else if (isalnum((unsigned char)*at))
            text_format(&name, "%c", tolower((unsigned char)*at));
        if (name.length == MOST_STEM_BYTES)
            break;
    }
    add_digest(&name, job);
    return text_string(&name);
}

bool unnamed_parse(struct scope *scope, const char *name, const char *origin, const char *source,
                   struct job *out) {
    if (!job_parse(scope, name ? name : "sql", origin, source, false, out))
        return false;
    if (!name)
        out->name = name_from_text(scope, out);
    return true;
}
