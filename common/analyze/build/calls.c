// The functions that a query tree calls, and where in the statement's text.
#include "analyze/build/builder.h"

#include <string.h>

enum {
    TREE_LAST_CLOCK = 8 // the SQL value functions above this, such as CURRENT_USER, are no clocks
};

// The types of node that PostgreSQL 13 to 18 put in an expression or a FROM item, each between spaces.
static const char known_types[] =
    " AGGREF ALIAS ARRAY ARRAYCOERCEEXPR ARRAYEXPR BOOLEANTEST BOOLEXPR CASE CASEEXPR CASETESTEXPR CASEWHEN COALESCE"
    " COALESCEEXPR COERCETODOMAIN COERCETODOMAINVALUE COERCEVIAIO COLLATE COLLATEEXPR CONST CONVERTROWTYPEEXPR"
    " DISTINCTEXPR FIELDSELECT FIELDSTORE FUNCEXPR GROUPINGFUNC INFERENCEELEM JSONBEHAVIOR JSONCONSTRUCTOREXPR"
    " JSONEXPR JSONFORMAT JSONISPREDICATE JSONRETURNING JSONTABLEPATH JSONTABLEPATHSCAN JSONTABLESIBLINGJOIN"
    " JSONVALUEEXPR MERGESUPPORTFUNC MINMAX MINMAXEXPR NAMEDARGEXPR NULLIFEXPR NULLTEST OPEXPR PARAM"
    " RANGETBLENTRY RANGETBLFUNCTION RELABELTYPE ROW ROWCOMPARE ROWCOMPAREEXPR ROWEXPR RTE SCALARARRAYOPEXPR"
    " SETTODEFAULT SORTGROUPCLAUSE SQLVALUEFUNCTION SUBLINK SUBSCRIPTINGREF TABLEFUNC TABLESAMPLECLAUSE"
    " TARGETENTRY VAR WHEN WINDOWFUNC XMLEXPR ";

static bool is_known(const char *type) {
    size_t length = strlen(type);
    for (const char *at = strstr(known_types, type); at; at = strstr(at + 1, type))
        if (at > known_types && at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

// An implicit cast has no location of its own.
static int64_t location_of(const struct node *node) {
    if (node_word(node, "location") && node_number(node, "location") >= 0)
        return node_number(node, "location");
    int64_t location = -1;
    for (size_t i = 0; i < node->count && location < 0; i++)
        location = location_of(node->items[i]);
    return location;
}

size_t frame_token(const struct frame *frame, const struct node *node) {
    const struct builder *builder = frame->builder;
    int64_t location = location_of(node);
    if (builder->views_open || location < 0)
        return NO_TOKEN;
    size_t low = 0;
    size_t high = builder->analysis->statement->count;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        if (builder->offsets[middle] <= (size_t)location)
            low = middle;
        else
            high = middle;
    }
    return low;
}

void frame_add_call(struct frame *frame, const struct function *function, size_t token) {
    struct analysis *analysis = frame->builder->analysis;
    struct call *call = scope_alloc(frame->builder->scope, sizeof *call);
    *call = (struct call){function, token, frame->query, .from_item = frame->from_item};
    *SCOPE_PUSH(frame->builder->scope, analysis->calls, analysis->call_count) = call;
}

static bool adds_up(const struct function *aggregate) {
    static const char *const names[] = {"count", "sum", "min", "max"};
    return aggregate->built_in &&
           strings_contain((struct strings){(const char **)names, COUNT_OF(names)}, aggregate->name);
}

// No built-in operator is volatile, or uses a table.
void frame_note_calls(struct frame *frame, const struct node *node) {
    static const char *const fields[] = {"funcid", "aggfnoid", "winfnoid", "opfuncid"};
    struct catalog *catalog = frame->builder->catalog;
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        int64_t lowest = text_equal(fields[i], "opfuncid") ? FIRST_USER_OID : 1;
        if (node_number(node, fields[i]) >= lowest)
            frame_add_call(frame, catalog_function(catalog, node_word(node, fields[i])),
                           frame_token(frame, node));
    }
    if (node_is(node, "SQLVALUEFUNCTION") && node_number(node, "op") <= TREE_LAST_CLOCK)
        frame_add_call(frame, &function_clock, frame_token(frame, node));
    if (!is_known(node->type))
        frame_add_call(frame, &function_unknown, frame_token(frame, node));
    if (node_is(node, "AGGREF") &&
        (node_get(node, "aggdistinct") || !adds_up(catalog_function(catalog, node_word(node, "aggfnoid")))))
        frame->query->adds_up = false;
}
