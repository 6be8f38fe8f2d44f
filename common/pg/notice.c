#include "pg/notice.h"

#include "pg/state.h"

struct listener {
    struct scope *scope;
    const char *tree;
};

// The message is translated, and its detail is not. The statement's own tree is the first.
static void on_notice(void *context, const PGresult *notice) {
    struct listener *listener = context;
    const char *detail = PQresultErrorField(notice, PG_DIAG_MESSAGE_DETAIL);
    if (!listener->tree && detail && text_starts_with(detail, "{QUERY"))
        listener->tree = scope_copy(listener->scope, detail);
}

bool pg_parse_tree(struct scope *scope, struct pg *pg, struct sql *sql, const char **tree) {
    pg_later(scope, pg, "SAVEPOINT parse_tree");
    if (!pg_query(
            scope, pg,
            "SELECT set_config('debug_pretty_print', 'off', true),"
            " set_config('client_min_messages', 'log', true), set_config('debug_print_parse', 'on', true)"))
        return false;
    struct listener listener = {scope, NULL};
    PQnoticeReceiver usual = PQsetNoticeReceiver(pg->connection, on_notice, &listener);
    bool parsed = pg_describe(scope, pg, sql) != NULL;
    if (pg->connection)
        PQsetNoticeReceiver(pg->connection, usual, NULL);
    *tree = listener.tree;
    if (!parsed)
        return false;
    pg_later(scope, pg, "ROLLBACK TO parse_tree");
    pg_later(scope, pg, "RELEASE parse_tree");
    return true;
}
