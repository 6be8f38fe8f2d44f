#include "catalog/function.h"

#include "catalog/function.sql.h"
#include "catalog/implied.sql.h"
#include "catalog/named.sql.h"
#include "util/record.h"

const struct function function_unknown = {
    .oid = "0", .name = "an unknown expression", .volatility = VOLATILITY_STABLE, .language = LANGUAGE_OTHER};

const struct function function_clock = {
    .oid = "0", .name = "now", .built_in = true, .volatility = VOLATILITY_STABLE, .language = LANGUAGE_C};

static const struct member function_members[] = {MEMBER(struct function, oid, text),
                                                 MEMBER(struct function, name, text),
                                                 MEMBER(struct function, built_in, flag),
                                                 MEMBER(struct function, is_aggregate, flag),
                                                 MEMBER(struct function, argument_count, integer),
                                                 MEMBER(struct function, body, text),
                                                 MEMBER(struct function, search_path, strings),
                                                 MEMBER(struct function, supports, strings),
                                                 {0}};

static struct function *read_function(struct scope *scope, const json_t *answer) {
    struct function *function = scope_alloc(scope, sizeof *function);
    record_from_json(scope, function_members, answer, function);
    if (text_equal(json_get_text(answer, "volatility"), "s"))
        function->volatility = VOLATILITY_STABLE;
    if (text_equal(json_get_text(answer, "volatility"), "v"))
        function->volatility = VOLATILITY_VOLATILE;
    if (text_equal(json_get_text(answer, "language"), "sql"))
        function->language = LANGUAGE_SQL;
    if (text_equal(json_get_text(answer, "language"), "other"))
        function->language = LANGUAGE_OTHER;
    return function;
}

const struct function *catalog_function(struct catalog *catalog, const char *oid) {
    for (size_t i = 0; i < catalog->function_count; i++)
        if (text_equal(catalog->functions[i]->oid, oid))
            return catalog->functions[i];
    const json_t *answer = catalog_ask(catalog, "function", function_sql, oid);
    if (!answer)
        return &function_unknown;
    struct function *function = read_function(catalog->scope, answer);
    *SCOPE_PUSH(catalog->scope, catalog->functions, catalog->function_count) = function;
    return function;
}

bool function_reads_clock(const struct function *function) {
    static const char *const clocks[] = {"now", "transaction_timestamp", "statement_timestamp"};
    // age(timestamp with time zone) and age(timestamp) count from today. age(xid) does not.
    static const char *const ages[] = {"1386", "2059"};
    return function->built_in &&
           (strings_contain((struct strings){(const char **)clocks, COUNT_OF(clocks)}, function->name) ||
            strings_contain((struct strings){(const char **)ages, COUNT_OF(ages)}, function->oid));
}

const char *catalog_operator(struct catalog *catalog, const char *oid) {
    const json_t *names =
        catalog_ask(catalog, "operator",
                    "SELECT json_build_array(oprname) FROM pg_operator WHERE oid = $1::oid AND"
                    " (oprname IN ('+', '-') OR oprname = '=' AND (oprcanmerge OR oprcanhash))",
                    oid);
    return json_string_value(json_array_get(names, 0));
}

static bool is_on_path(const json_t *candidate, struct spelt_name name) {
    const char *schema = json_get_text(candidate, "schema");
    if (name.schema)
        return text_equal(schema, name.schema);
    if (name.search_path.count && !text_equal(schema, "pg_catalog"))
        return strings_contain(name.search_path, schema);
    return json_get_flag(candidate, "visible");
}

// Code may set its own search path as it runs. So a name that is not on the path is looked for everywhere.
static struct strings find_named(struct catalog *catalog, struct spelt_name name, bool tables) {
    const json_t *candidates = catalog_ask(catalog, "name", named_sql, name.name);
    struct strings on_path = {0};
    struct strings elsewhere = {0};
    for (size_t i = 0; i < json_array_size(candidates); i++) {
        const json_t *candidate = json_array_get(candidates, i);
        if (json_get_flag(candidate, "is_table") == tables)
            strings_add(catalog->scope, is_on_path(candidate, name) ? &on_path : &elsewhere,
                        json_get_text(candidate, "oid"));
    }
    return on_path.count || name.schema ? on_path : elsewhere;
}

struct strings catalog_tables_named(struct catalog *catalog, struct spelt_name name) {
    return find_named(catalog, name, true);
}

struct strings catalog_functions_named(struct catalog *catalog, struct spelt_name name) {
    return find_named(catalog, name, false);
}

struct strings catalog_functions_implied(struct catalog *catalog, const char *name) {
    return json_to_strings(catalog->scope, catalog_ask(catalog, "implied", implied_sql, name));
}
