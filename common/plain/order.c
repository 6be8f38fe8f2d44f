#include "plain/order.h"

const char *order_ties(struct scope *scope, const char *query, size_t width, const char *lateral,
                       const char *values) {
    return scope_format(
        scope,
        "SELECT %s, CASE WHEN ROW(%s) IS NOT NULL THEN min(backfill_row) OVER (PARTITION BY %s)"
        " ELSE backfill_row END FROM (%s) backfill_rows %s ORDER BY backfill_row",
        parts_columns(scope, width), values, values, parts_numbered(scope, query, width), lateral);
}

// `placed` is a WITH list whose item backfill_placed numbers the rows as backfill_place, in an order that is
// right for most. Each of `needs` is a condition under which row x cannot go before row y. Where the order
// has it so, the two and all between them share a batch.
static const char *batch_together(struct scope *scope, const char *placed, size_t width,
                                  struct strings needs) {
    struct text pairs = {.scope = scope};
    for (size_t i = 0; i < needs.count; i++) {
        text_separate(&pairs, " UNION ALL ");
        text_format(&pairs,
                    "SELECT x.backfill_place, y.backfill_place AS reach FROM backfill_placed x"
                    " JOIN backfill_placed y ON %s AND y.backfill_place > x.backfill_place",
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

// Values that fall go in rising order and those that rise in falling order, which is right for any change
// that keeps their order.
const char *order_by_values(struct scope *scope, const char *query, size_t width, struct strings old_values,
                            struct strings new_values) {
    const char *old = names_list(scope, old_values, NULL);
    const char *rises =
        scope_format(scope, "((%s) > (%s)) IS TRUE", names_list(scope, new_values, NULL), old);
    struct text order = {.scope = scope};
    for (size_t i = 0; i < old_values.count; i++)
        text_format(&order, "CASE WHEN %s THEN %s END DESC, ", rises, old_values.items[i]);
    const char *placed = scope_format(
        scope,
        "WITH backfill_placed AS (SELECT *, row_number() OVER (ORDER BY %s, %s%s) AS backfill_place"
        " FROM (%s) backfill_rows (%s))",
        rises, text_string(&order), old, query, parts_columns(scope, width));
    const char *need = scope_format(scope, "(%s) = (%s)", names_list(scope, new_values, "x"),
                                    names_list(scope, old_values, "y"));
    return batch_together(scope, placed, width, (struct strings){&need, 1});
}

// A WITH item that gives each row's distance from its root; none for a row in a cycle, or below one. The
// LATERAL makes each round cost what it finds, however many rounds there are.
static void add_depths(struct text *with, const char *part, const struct link *link, size_t number) {
    struct scope *scope = with->scope;
    const char *child = names_list(scope, link->child, "x");
    const char *own = names_list(scope, link->parent, "x");
    const char *parent = names_list(scope, link->parent, "y");
    text_format(with,
                " backfill_depth_%zu AS (SELECT x.backfill_row, %s, 0 AS depth FROM %s x WHERE NOT EXISTS"
                " (SELECT FROM %s y WHERE (%s) = (%s) AND (%s) IS DISTINCT FROM (%s))",
                number, own, part, part, parent, child, child, own);
    text_format(
        with,
        " UNION SELECT below.*, y.depth + 1 FROM backfill_depth_%zu y, LATERAL (SELECT x.backfill_row, %s"
        " FROM %s x WHERE (%s) = (%s) AND (%s) IS DISTINCT FROM (%s) OFFSET 0) below"
        " WHERE y.depth < (SELECT count(*) FROM %s)),",
        number, own, part, child, parent, child, own, part);
}

const char *order_by_links(struct compiler *compiler, struct draft *draft, const char *query,
                           const struct link *links, size_t link_count, bool parents_first) {
    struct scope *scope = compiler->scope;
    struct stored rows = parts_add(compiler, draft, query, NULL);
    if (!rows.name)
        return NULL;
    struct text placed = {.scope = scope};
    struct text joins = {.scope = scope};
    struct text depth = {.scope = scope};
    struct strings needs = {0};
    text_add(&placed, "WITH RECURSIVE");
    for (size_t i = 0; i < link_count; i++) {
        parts_index(compiler, draft, names_list(scope, links[i].child, NULL));
        add_depths(&placed, rows.name, &links[i], i);
        text_format(
            &joins,
            " LEFT JOIN (SELECT backfill_row, max(depth) AS depth_%zu FROM backfill_depth_%zu GROUP BY 1)"
            " depths_%zu USING (backfill_row)",
            i, i, i);
        text_format(&depth, " + coalesce(depth_%zu, -1)", i);
        strings_add(scope, &needs,
                    scope_format(scope, "(%s) = (%s)",
                                 names_list(scope, links[i].child, parents_first ? "x" : "y"),
                                 names_list(scope, links[i].parent, parents_first ? "y" : "x")));
    }
    const char *direction = parents_first ? "ASC" : "DESC";
    text_format(
        &placed,
        " backfill_placed AS (SELECT *, row_number() OVER (ORDER BY 0%s %s, backfill_row %s) AS backfill_place"
        " FROM %s%s)",
        text_string(&depth), direction, direction, rows.name, text_string(&joins));
    draft->one_lane = true;
    return batch_together(scope, text_string(&placed), rows.width, needs);
}
