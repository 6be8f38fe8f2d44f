#include "plan/judge/hidden_overlap.h"

#include "plan/code.h"
#include "plan/judge/ties.h"

#include <string.h>

static const char *bare_name(struct scope *scope, const struct relation *relation) {
    const char *alias = relation->alias;
    if (*alias != '"')
        return alias;
    return scope_copy_bytes(scope, alias + 1, strlen(alias) - 2);
}

static bool code_sees(struct scope *scope, const char *code, const struct change *change) {
    const struct relation *written = source_base(change->query->target)->relation;
    if (!written || !code_names(code, bare_name(scope, written)))
        return false;
    for (size_t i = 0; i < change->assignment_count; i++)
        if (code_names(code, change->assignments[i].column->name))
            return true;
    return change->verb != VERB_UPDATE;
}

// A volatile function sees its own statement's changes in the one statement too.
static bool check_functions(const struct judge *judge, const struct model *model) {
    struct scope *scope = judge->scope;
    if (!model->functions.count)
        return true;
    const struct rows *rows =
        pg_query(scope, judge->lookup.pg,
                 "SELECT proname, pg_get_functiondef(oid) AS code FROM pg_proc"
                 " WHERE oid = ANY ($1::oid[]) AND provolatile <> 'v' AND prokind = 'f' AND probin IS NULL",
                 sql_array(scope, model->functions));
    for (size_t row = 0; rows && row < rows->count; row++) {
        const char *code = rows_text(rows, row, "code");
        if (!code_expand(scope, judge->lookup.pg, &code))
            return false;
        for (size_t i = 0; i < model->change_count; i++)
            if (code_sees(scope, code, &model->changes[i]))
                judge_doubt(judge, model,
                            scope_format(scope, "%s() reads a table that other batches change",
                                         rows_text(rows, row, "proname")));
    }
    return rows != NULL;
}

static bool is_other_table(const struct source *source, const struct relation *written) {
    return source->relation && !source->query && !source_is(source, written->root);
}

static void check_reader(const struct judge *judge, const struct model *model, const struct source *reader,
                         const char *code) {
    struct scope *scope = judge->scope;
    if (!code_changes(code, bare_name(scope, reader->relation)))
        return;
    for (size_t i = 0; i < reader->width; i++) {
        const struct attribute *column = &reader->attributes[i];
        if (column->read && code_assigns(code, column->name))
            judge_doubt(judge, model,
                        scope_format(scope, "it reads \"%s\" of %s, which a trigger sets in other batches",
                                     column->name, reader->relation->name));
    }
}

static bool check_triggers(const struct judge *judge, const struct model *model,
                           const struct change *change) {
    static const char *const verbs[] = {
        [VERB_INSERT] = "INSERT", [VERB_UPDATE] = "UPDATE", [VERB_DELETE] = "DELETE"};
    const struct relation *written = source_base(change->query->target)->relation;
    bool reads_others = false;
    for (size_t i = 0; written && i < model->source_count; i++)
        reads_others |= is_other_table(model->sources[i], written);
    if (!reads_others)
        return true;
    const char *code = scope_format(judge->scope, "%s %s;", verbs[change->verb], written->alias);
    if (!code_expand(judge->scope, judge->lookup.pg, &code))
        return false;
    for (size_t i = 0; i < model->source_count; i++)
        if (is_other_table(model->sources[i], written))
            check_reader(judge, model, model->sources[i], code);
    return true;
}

bool hidden_overlap_check(const struct judge *judge, const struct model *model) {
    if (!judge->plan->table)
        return true;
    for (size_t i = 0; i < model->change_count; i++)
        if (!check_triggers(judge, model, &model->changes[i]))
            return false;
    return check_functions(judge, model);
}
