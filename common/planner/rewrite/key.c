#include "planner/rewrite/key.h"

#include "analyze/code.h"

#define MOST_TIES "100000"

// For each column of table $1, the share of its rows that hold NULL, and its commonest value.
#define COLUMN_SHARES                                                                                              \
    "WITH shares AS (SELECT attribute.attname::text AS name, attnum, atttypid, attnotnull, reltuples,"             \
    " coalesce(null_frac, 0) AS nulls, coalesce(most_common_freqs[1], 1e-9) AS commonest"                          \
    " FROM pg_attribute attribute JOIN pg_class class ON class.oid = attrelid"                                     \
    " JOIN pg_namespace namespace ON namespace.oid = relnamespace LEFT JOIN pg_stats stats"                        \
    " ON (schemaname, tablename, stats.attname, inherited) = (nspname, relname, attribute.attname, relkind = 'p')" \
    " WHERE attrelid = $1 AND attnum > 0 AND NOT attisdropped)"

struct strings key_identity(const struct subject *subject, struct strings moving) {
    const struct table *table = subject->table;
    bool covers_all_rows = subject->only || !table->has_heirs;
    for (size_t i = 0; covers_all_rows && i < table->index_count; i++) {
        const struct index *index = &table->indexes[i];
        if (index->unique && index->sorted == index->columns.count && table_requires(table, index->columns) &&
            !strings_overlap(index->columns, moving))
            return index->columns;
    }
    return (struct strings){0};
}

// The leading columns that stay, and with `required` hold no NULLs.
static struct strings usable_prefix(const struct table *table, const struct index *index,
                                    struct strings moving, bool required) {
    struct strings prefix = {index->columns.items, 0};
    for (; prefix.count < index->sorted; prefix.count++) {
        struct strings next = {&index->columns.items[prefix.count], 1};
        if (strings_overlap(next, moving) || (required && !table_requires(table, next)))
            break;
    }
    return prefix;
}

bool key_is_too_coarse(struct compiler *compiler, const struct table *table, struct strings key) {
    struct scope *scope = compiler->scope;
    const struct rows *rows = compiler_run(
        compiler,
        pg_own(scope, compiler->pg,
               COLUMN_SHARES
               " SELECT WHERE (SELECT greatest(max(nulls), exp(sum(ln(commonest)))) * max(reltuples)"
               " FROM shares WHERE name = ANY ($2)) > " MOST_TIES,
               table->oid, sql_array(scope, key)));
    return rows && rows->count;
}

// More columns make fewer ties.
static struct strings longest_prefix(struct compiler *compiler, const struct table *table,
                                     struct strings moving, bool required) {
    struct strings best = {0};
    for (size_t i = 0; i < table->index_count; i++) {
        struct strings prefix = usable_prefix(table, &table->indexes[i], moving, required);
        if (prefix.count > best.count && !key_is_too_coarse(compiler, table, prefix))
            best = prefix;
    }
    return best;
}

bool key_leads_index(const struct table *table, const char *column) {
    for (size_t i = 0; i < table->index_count; i++)
        if (table->indexes[i].sorted && text_equal(table->indexes[i].columns.items[0], column))
            return true;
    return false;
}

static struct strings named_key(struct compiler *compiler, const struct subject *subject) {
    const struct job *job = &compiler->plan->job;
    bool meant =
        !job->table || text_equal(catalog_table(compiler->catalog, job->table)->oid, subject->table->oid);
    if (meant && strings_cover(table_column_names(compiler->scope, subject->table), job->key))
        return job->key;
    return (struct strings){0};
}

// Of table $1: a time that is named for its row's last change, a state, and what a list of words partitions
// it by.
static const char restless_sql[] =
    "SELECT coalesce(json_agg(attname), '[]') FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid"
    " WHERE attrelid = $1::oid AND attnum > 0 AND ("
    " typcategory = 'D' AND attname ~* '(updat|modif|chang|edit|touch|sync|seen|last)' OR attname ~* '(^|_)(state|status)$'"
    " OR typcategory IN ('B', 'E', 'S') AND attname IN (SELECT part.attname FROM pg_partition_tree($1::oid), pg_partitioned_table, pg_attribute part"
    "  WHERE partrelid = relid AND partstrat = 'l' AND part.attrelid = relid AND part.attnum = ANY (partattrs)))";

// With those that a trigger sets at each UPDATE.
static struct strings restless_columns(struct compiler *compiler, const struct table *table) {
    struct strings columns = json_to_strings(
        compiler->scope, catalog_ask(compiler->catalog, "restless columns", restless_sql, table->oid));
    for (const struct trigger *trigger = table->triggers; trigger < table->triggers + table->trigger_count;
         trigger++)
        if (trigger->before && trigger->on_update && !trigger->on_insert && trigger->for_each_row)
            strings_include_all(compiler->scope, &columns, code_of_trigger(compiler->catalog, trigger).sets);
    return columns;
}

// NULL if there is none.
static const char *restless_in(struct compiler *compiler, const struct subject *subject, struct strings key,
                               struct strings moving) {
    struct strings restless = restless_columns(compiler, subject->table);
    struct strings confirmed = named_key(compiler, subject);
    for (size_t i = 0; i < key.count; i++)
        if (strings_contain(restless, key.items[i]) && !strings_contain(confirmed, key.items[i]) &&
            !strings_contain(moving, key.items[i]))
            return key.items[i];
    return NULL;
}

bool key_may_change(struct compiler *compiler, const struct subject *subject, struct strings key) {
    return restless_in(compiler, subject, key, (struct strings){0}) != NULL;
}

bool key_check_stays(struct compiler *compiler, const struct subject *subject, struct strings key,
                     struct strings moving) {
    const char *column = restless_in(compiler, subject, key, moving);
    return !column ||
           compiler_refuse(
               compiler,
               "the only key to walk %s by is (%s), and a row whose \"%s\" the application changes would be met twice or missed; "
               "add an index on a column that never changes and name it in a line \"-- @key COLUMN\", or, if \"%s\" "
               "stays as it is while the job runs, confirm it with \"-- @key %s\"",
               subject->table->short_name, strings_join(compiler->scope, key, ", "), column, column,
               names_list(compiler->scope, key, NULL));
}

static struct strings best_key(struct compiler *compiler, const struct subject *subject,
                               struct strings moving) {
    if (key_identity(subject, (struct strings){0}).count)
        return key_identity(subject, moving);
    struct strings key = longest_prefix(compiler, subject->table, moving, true);
    return key.count ? key : longest_prefix(compiler, subject->table, moving, false);
}

struct strings key_to_walk(struct compiler *compiler, const struct subject *subject, struct strings moving) {
    struct strings key = named_key(compiler, subject);
    // The partitions of a table may have indexes that it lacks.
    if (key.count && !strings_overlap(key, moving) &&
        (key_leads_index(subject->table, key.items[0]) || subject->table->kind == 'p') &&
        !key_is_too_coarse(compiler, subject->table, key))
        return key;
    struct strings avoided = restless_columns(compiler, subject->table);
    strings_include_all(compiler->scope, &avoided, moving);
    key = best_key(compiler, subject, avoided);
    return key.count ? key : best_key(compiler, subject, moving);
}

// Of the columns that stay and can be sorted, the one with the fewest ties; one that holds no NULLs comes
// first.
static const char best_column[] = COLUMN_SHARES
    " SELECT quote_ident(name) FROM shares JOIN pg_type ON pg_type.oid = atttypid"
    " WHERE name <> ALL ($2) AND (typcategory IN ('N', 'D', 'S', 'T', 'I', 'E') OR typname = 'uuid')"
    " AND greatest(nulls, commonest) * reltuples <= " MOST_TIES
    " ORDER BY attnotnull DESC, commonest, attnum LIMIT 1";

static const char *describe_own_key(struct scope *scope, const struct table *table) {
    for (size_t i = 0; i < table->index_count; i++)
        if (table->indexes[i].unique && table->indexes[i].exclusion)
            return "a key WITHOUT OVERLAPS, whose GiST index cannot be read in order";
    if (table->unique_key_count)
        return scope_format(scope, "the key (%s), which cannot be walked here",
                            strings_join(scope, columns_names(scope, table->unique_keys[0]), ", "));
    return "no primary key";
}

bool key_refuse(struct compiler *compiler, const struct subject *subject, struct strings moving) {
    struct scope *scope = compiler->scope;
    const struct table *table = subject->table;
    const struct rows *rows = compiler_run(
        compiler, pg_own(scope, compiler->pg, best_column, table->oid, sql_array(scope, moving)));
    const char *column = rows ? rows_first(rows) : NULL;
    const char *fault = scope_format(
        scope,
        "%s has %s, and no index on a column that has many values and that this statement leaves alone, so its rows cannot be changed exactly once in small batches; first run",
        table->short_name, describe_own_key(scope, table));
    if (!column)
        return compiler_refuse(
            compiler, "%s: ALTER TABLE %s ADD COLUMN row_number bigserial; CREATE INDEX ON %s (row_number);",
            fault, table->short_name, table->short_name);
    if (table->kind == 'p')
        return compiler_refuse(compiler,
                               "%s CREATE INDEX CONCURRENTLY on (%s) of each partition, and then: "
                               "CREATE INDEX ON %s (%s);",
                               fault, column, table->short_name, column);
    return compiler_refuse(compiler, "%s: CREATE INDEX CONCURRENTLY ON %s (%s);", fault, table->short_name,
                           column);
}

bool key_check_target(struct compiler *compiler, const struct table *table) {
    return table_holds_rows(table) ||
           compiler_refuse(
               compiler,
               "%s is a foreign table, or a view that does more than pick rows of one table with their key; write to the table under it, or add the lines \"-- @table %s\" and \"-- @key COLUMN\", and \"AND :batch\"",
               table->short_name, table->short_name);
}
