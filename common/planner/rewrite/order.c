#include "planner/rewrite/order.h"

const char *order_ties(struct scope *scope, const char *query, size_t width, const char *lateral,
                       const char *values) {
    return scope_format(
        scope,
        "SELECT %s, CASE WHEN ROW(%s) IS NOT NULL THEN min(backfill_row) OVER (PARTITION BY %s)"
        " ELSE backfill_row END FROM (%s) backfill_rows %s ORDER BY backfill_row",
        parts_columns(scope, width), values, values, parts_numbered(scope, query, width), lateral);
}

// `placed` is a WITH list whose item backfill_placed numbers the rows as backfill_place, in an order that is
// right for most. Each of `needs` joins a row x to the rows y that it cannot go before. Where the order
// has it so, the two and all between them share a batch.
static const char *batch_together(struct scope *scope, const char *placed, size_t width,
                                  struct strings needs) {
    struct text pairs = {.scope = scope};
    for (size_t i = 0; i < needs.count; i++) {
        text_separate(&pairs, " UNION ALL ");
        text_format(&pairs,
                    "SELECT x.backfill_place, y.backfill_place AS reach FROM backfill_placed x"
                    " %s AND y.backfill_place > x.backfill_place",
                    needs.items[i]);
    }
    return scope_format(
        scope,
        "%s SELECT %s, max(backfill_place) FILTER (WHERE coalesce(earlier_reach, 0) < backfill_place)"
        " OVER (ORDER BY backfill_place) FROM (SELECT *, max(reach) OVER (ORDER BY backfill_place"
        " ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS earlier_reach FROM backfill_placed"
        " LEFT JOIN (SELECT backfill_place, max(reach) AS reach FROM (%s) pairs GROUP BY 1) needs"
        " USING (backfill_place)) reached ORDER BY backfill_place",
        placed, parts_columns(scope, width), text_string(&pairs));
}

// A WITH item that gives each row's distance from its root; none for a row in a cycle, or below one. The
// LATERAL makes each round cost what it finds, however many rounds there are. Rows are found again by their
// ctid, as UNION cannot hash values of every type.
static void add_depths(struct text *with, const char *part, const struct row_link *link, size_t number) {
    struct scope *scope = with->scope;
    const char *child = names_list(scope, link->child, "x");
    const char *is_child =
        scope_format(scope, "(%s) = (%s) AND (%s) IS DISTINCT FROM (%s)", child,
                     names_list(scope, link->parent, "y"), child, names_list(scope, link->parent, "x"));
    text_format(with,
                " backfill_depth_%zu AS (SELECT x.backfill_row, x.ctid AS found_at, 0 AS depth FROM %s x"
                " WHERE NOT EXISTS (SELECT FROM %s y WHERE %s)",
                number, part, part, is_child);
    text_format(
        with,
        " UNION SELECT below.*, above.depth + 1 FROM backfill_depth_%zu above, LATERAL (SELECT x.backfill_row,"
        " x.ctid FROM %s y, %s x WHERE y.ctid = above.found_at AND %s OFFSET 0) below"
        " WHERE above.depth < (SELECT count(*) FROM %s)),",
        number, part, part, is_child, part);
}

// The WITH item backfill_crossed: the numbers of rows that wait, and of those that they wait for.
static void add_crossed(struct text *with, const char *part, struct ordering ordering) {
    struct scope *scope = with->scope;
    size_t width = ordering.key.count;
    struct strings columns = {0};
    for (size_t i = 0; i < 2 * width; i++)
        strings_add(scope, &columns, parts_column(scope, i));
    text_format(
        with,
        " backfill_crossed AS MATERIALIZED (SELECT DISTINCT x.backfill_row AS waiting, y.backfill_row AS awaited"
        " FROM (%s) pairs (%s) JOIN %s y ON (%s) = (%s) JOIN %s x ON (%s) = (%s)),",
        strings_join(scope, ordering.crossings, " UNION ALL "), names_list(scope, columns, NULL), part,
        names_list(scope, ordering.key, "y"),
        names_list(scope, (struct strings){columns.items, width}, "pairs"), part,
        names_list(scope, ordering.key, "x"),
        names_list(scope, (struct strings){columns.items + width, width}, "pairs"));
}

// Rows that wait for none go first, and those that none waits for go last.
static const char crossed_joins[] =
    " LEFT JOIN (SELECT DISTINCT waiting FROM backfill_crossed) waiters ON waiting = backfill_row"
    " LEFT JOIN (SELECT DISTINCT awaited FROM backfill_crossed) holders ON awaited = backfill_row";
static const char crossed_order[] = "waiting IS NOT NULL, awaited IS NULL";
static const char crossed_need[] = "JOIN backfill_crossed crossed ON crossed.waiting = x.backfill_row"
                                   " JOIN backfill_placed y ON y.backfill_row = crossed.awaited";

static const char *need_of(struct scope *scope, const struct row_link *link, bool parents_first) {
    struct strings waiting = link->parent;
    struct strings awaited = link->child;
    if (parents_first) {
        waiting = link->child;
        awaited = link->parent;
    }
    return scope_format(scope, "JOIN backfill_placed y ON (%s) = (%s)", names_list(scope, waiting, "x"),
                        names_list(scope, awaited, "y"));
}

const char *order_by_links(struct compiler *compiler, struct draft *draft, const char *query,
                           struct ordering ordering) {
    struct scope *scope = compiler->scope;
    struct stored rows = parts_add(compiler, draft, query, NULL);
    if (!rows.name)
        return NULL;
    const char *direction = ordering.parents_first ? "ASC" : "DESC";
    struct text placed = {.scope = scope};
    struct text joins = {.scope = scope};
    struct text order = {.scope = scope};
    struct strings needs = {0};
    text_add(&placed, "WITH RECURSIVE");
    text_add(&order, "0");
    for (size_t i = 0; i < ordering.link_count; i++) {
        parts_index(compiler, draft, names_list(scope, ordering.links[i].child, NULL));
        add_depths(&placed, rows.name, &ordering.links[i], i);
        text_format(
            &joins,
            " LEFT JOIN (SELECT backfill_row, max(depth) AS depth_%zu FROM backfill_depth_%zu GROUP BY 1)"
            " depths_%zu USING (backfill_row)",
            i, i, i);
        text_format(&order, " + coalesce(depth_%zu, -1)", i);
        strings_add(scope, &needs, need_of(scope, &ordering.links[i], ordering.parents_first));
    }
    text_format(&order, " %s", direction);
    if (ordering.crossings.count) {
        add_crossed(&placed, rows.name, ordering);
        text_add(&joins, crossed_joins);
        text_format(&order, ", %s", crossed_order);
        strings_add(scope, &needs, crossed_need);
    }
    text_format(
        &placed,
        " backfill_placed AS (SELECT *, row_number() OVER (ORDER BY %s, backfill_row %s) AS backfill_place"
        " FROM %s%s)",
        text_string(&order), direction, rows.name, text_string(&joins));
    draft->one_lane = true;
    return batch_together(scope, text_string(&placed), rows.width, needs);
}
