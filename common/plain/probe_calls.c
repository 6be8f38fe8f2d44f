// The functions that a probed statement calls.
#include "plain/probe.h"

static const char functions_sql[] =
    "SELECT proname, bool_or(provolatile = 'v') AS is_volatile, bool_or(prokind IN ('a', 'w')) AS is_aggregate,"
    " string_agg(CASE WHEN prokind = 'f' AND pronamespace <> 'pg_catalog'::regnamespace AND probin IS NULL"
    " THEN pg_get_functiondef(oid) END, ' ') AS code FROM pg_proc WHERE proname = ANY ($1::name[]) GROUP BY 1";

void probe_read_functions(struct compiler *compiler, struct strings names, struct probe *probe) {
    struct scope *scope = compiler->scope;
    const struct rows *rows =
        compiler_run(compiler, pg_own(scope, compiler->pg, functions_sql, sql_array(scope, names)));
    for (size_t i = 0; rows && i < rows->count; i++)
        *SCOPE_PUSH(scope, probe->functions, probe->function_count) = (struct function){
            rows_text(rows, i, "proname"), rows_flag(rows, i, "is_volatile"),
            rows_flag(rows, i, "is_aggregate"), compiler_expand(compiler, rows_text(rows, i, "code"))};
}

const struct function *probe_call(const struct probe *probe, const struct statement *statement,
                                  size_t index) {
    if (!span_has_name(statement, index) || !statement_has(statement, index + 1, "("))
        return NULL;
    for (size_t i = 0; i < probe->function_count; i++)
        if (text_equal(probe->functions[i].name, statement->tokens[index].name))
            return &probe->functions[i];
    return NULL;
}

bool probe_calls_volatile(const struct probe *probe, const struct statement *statement, struct span span) {
    for (size_t i = span.first; i < span.end; i++) {
        const struct function *function = probe_call(probe, statement, i);
        if (function && function->is_volatile)
            return true;
    }
    return false;
}
