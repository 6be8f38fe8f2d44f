#include "planner/rewrite/preamble.h"

#include "job/script.h"

struct preamble_entry {
    const char *name, *statement;
    bool local;
    bool ended;
};

// Of `SET LOCAL name ...`, or of `RESET name` as script_local_setting spells it.
static const char *name_of(struct scope *scope, const struct statement *local) {
    if (statement_has(local, 2, "time"))
        return "timezone";
    if (statement_has(local, 2, "schema"))
        return "search_path";
    if (statement_has(local, 3, "."))
        return statement_slice(scope, local, 2, 5);
    return local->count > 2 ? local->tokens[2].name : "";
}

static bool put_in_force(struct compiler *compiler, struct preamble *preamble) {
    compiler_run(compiler, sql_new(compiler->scope, "ROLLBACK TO plain"));
    const struct rows *own = compiler_run(compiler, sql_new(compiler->scope, "SELECT current_user"));
    if (!own)
        return false;
    catalog_forget(compiler->catalog);
    preamble->statements = (struct strings){0};
    for (size_t i = 0; i < preamble->count; i++) {
        if (preamble->entries[i].ended)
            continue;
        if (!compiler_execute(compiler, preamble->entries[i].statement))
            return compiler_blame(compiler);
        strings_add(compiler->scope, &preamble->statements, preamble->entries[i].statement);
    }
    const struct rows *role = compiler_run(
        compiler, pg_own(compiler->scope, compiler->pg, "SELECT nullif(current_user, $1)", rows_first(own)));
    compiler->role = role ? rows_first(role) : NULL;
    return role != NULL;
}

bool preamble_apply(struct compiler *compiler, struct preamble *preamble, const struct statement *statement) {
    const char *text = script_local_setting(compiler->scope, statement);
    struct statement local = compiler_read(compiler, text);
    const char *name = name_of(compiler->scope, &local);
    bool resets =
        statement_has(statement, 0, "reset") ||
        (statement_has(statement, statement->count - 1, "default") && !script_setting_is_local(statement));
    for (size_t i = 0; resets && i < preamble->count; i++) {
        struct preamble_entry *entry = &preamble->entries[i];
        entry->ended |=
            text_equal(entry->name, name) || (text_equal(name, "all") && !text_equal(entry->name, "role"));
    }
    if (!resets)
        *SCOPE_PUSH(compiler->scope, preamble->entries, preamble->count) =
            (struct preamble_entry){name, text, .local = script_setting_is_local(statement)};
    return put_in_force(compiler, preamble);
}

bool preamble_apply_select(struct compiler *compiler, struct preamble *preamble,
                           const struct analysis *select) {
    struct scope *scope = compiler->scope;
    if (!compiler_execute(compiler, select->statement->text))
        return compiler_blame(compiler);
    const struct rows *calls = compiler_run(
        compiler,
        pg_own(
            scope, compiler->pg,
            "SELECT format('SELECT set_config(%L, %L, %s)', name, current_setting(name, true), $2::boolean::text)"
            " FROM unnest($1::text[]) name WHERE current_setting(name, true) IS NOT NULL",
            sql_array(scope, select->code.settings), sql_integer(scope, !select->code.sets_for_session)));
    for (size_t i = 0; calls && i < calls->count; i++) {
        struct statement call = compiler_read(compiler, calls->items[i][0]);
        if (script_role_of(scope, &call) == SCRIPT_SETTING && !preamble_apply(compiler, preamble, &call))
            return false;
    }
    return calls != NULL;
}

bool preamble_commit(struct compiler *compiler, struct preamble *preamble) {
    for (size_t i = 0; i < preamble->count; i++)
        preamble->entries[i].ended |= preamble->entries[i].local;
    return !preamble->count || put_in_force(compiler, preamble);
}
