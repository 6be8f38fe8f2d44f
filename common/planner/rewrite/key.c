#include "planner/rewrite/key.h"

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

struct strings key_to_walk(struct compiler *compiler, const struct subject *subject, struct strings moving) {
    struct strings key = named_key(compiler, subject);
    // The partitions of a table may have indexes that it lacks.
    if (key.count && !strings_overlap(key, moving) &&
        (key_leads_index(subject->table, key.items[0]) || subject->table->kind == 'p') &&
        !key_is_too_coarse(compiler, subject->table, key))
        return key;
    if (key_identity(subject, (struct strings){0}).count)
        return key_identity(subject, moving);
    key = longest_prefix(compiler, subject->table, moving, true);
    if (!key.count)
        key = longest_prefix(compiler, subject->table, moving, false);
    return key;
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
