#include "analyze/effects.h"

#include "analyze/analysis.h"
#include "analyze/equivalence.h"
#include "analyze/transition.h"

#include <string.h>

// How the search has come to some code.
struct path {
    const struct change *change;
    struct call *call;
    const struct trigger *trigger;
    const char *cause;
    bool by_trigger;
    bool is_volatile;        // the code may write, and sees the statement's own changes
    struct pins row_pins;    // of the row that a trigger has as NEW and OLD
    struct strings *visited; // the functions and views on the way
};

struct search {
    struct scope *scope;
    struct catalog *catalog;
    struct analysis *analysis;
    struct strings followed; // see effect_identity
};

static void add_effect(struct search *search, struct effect effect, struct path path);
static void follow_code(struct search *search, const struct code *code, struct path path);

static struct path new_path(struct search *search, const struct change *change, struct call *call) {
    return (struct path){change, call, .visited = scope_alloc(search->scope, sizeof(struct strings))};
}

static bool visit(struct search *search, struct path path, const char *what, const char *oid) {
    const char *name =
        scope_format(search->scope, "%s %s %d %d", what, oid, path.is_volatile, path.by_trigger);
    bool is_new = !strings_contain(*path.visited, name);
    strings_include(search->scope, path.visited, name);
    return is_new;
}

static void follow_text(struct search *search, const char *text, struct path path) {
    struct code code = code_read(search->catalog, text, (struct strings){0});
    follow_code(search, &code, path);
}

static void follow_function(struct search *search, const struct function *function, struct path path) {
    if (path.call && !path.by_trigger)
        path.call->reads_clock |= function_reads_clock(function);
    search->analysis->code.takes_locks |=
        function->built_in && strstr(function->name, "advisory") && !strstr(function->name, "unlock");
    if (path.call)
        search->analysis->draws_numbers |= function->built_in && text_equal(function->name, "nextval");
    path.is_volatile |= function->volatility == VOLATILITY_VOLATILE;
    if (!visit(search, path, "function", function->oid))
        return;
    struct code code = code_of_function(search->catalog, function);
    path.row_pins = (struct pins){0};
    follow_code(search, &code, path);
}

// `table` is NULL for any table.
static void add_code_read(struct search *search, const struct code *code, const struct table *table,
                          struct path path) {
    struct analysis *analysis = search->analysis;
    if (path.is_volatile)
        strings_include(search->scope,
                        path.by_trigger ? &analysis->code.trigger_reads : &analysis->code.function_reads,
                        table ? table->root : "");
    else
        *SCOPE_PUSH(search->scope, analysis->reads, analysis->read_count) =
            (struct read){table ? catalog_root(search->catalog, table) : NULL, code->words,
                          code->reads_whole_rows || !table, .call = path.call};
    if (table && table->view_sql && visit(search, path, "view", table->oid))
        follow_text(search, table->view_sql, path);
}

static void add_pin(struct scope *scope, struct pins *pins, const char *column, const char *walked_column) {
    *SCOPE_PUSH(scope, pins->items, pins->count) = (struct pin){column, walked_column};
}

// Adds the pins of `column`, which equals `equal_to` in a row that has the pins `known`.
static void pass_pins(struct scope *scope, struct pins known, const char *equal_to, const char *column,
                      struct pins *pins) {
    for (size_t i = 0; i < known.count; i++)
        if (text_equal(known.items[i].column, equal_to))
            add_pin(scope, pins, column, known.items[i].walked_column);
}

// A write to a view may reach any table that the view reads.
static void add_code_write(struct search *search, struct code_write write, struct path path) {
    const struct table *table = write.table ? catalog_table(search->catalog, write.table) : NULL;
    struct effect effect = {table, write.verb, write.columns, .any_column = write.any_column};
    for (size_t i = 0; i < write.match_count; i++)
        pass_pins(search->scope, path.row_pins, write.matches[i].row_column, write.matches[i].column,
                  &effect.pins);
    search->analysis->code.triggers_contend |= path.by_trigger && write.verb != VERB_INSERT;
    add_effect(search, effect, path);
    if (!table || !table->view_sql)
        return;
    struct strings bases = code_read(search->catalog, table->view_sql, (struct strings){0}).tables_read;
    for (size_t i = 0; i < bases.count; i++)
        if (!text_equal(bases.items[i], table->oid))
            add_code_write(search, (struct code_write){bases.items[i], write.verb, .any_column = true}, path);
}

static void note_settings(struct search *search, const struct code *code) {
    strings_include_all(search->scope, &search->analysis->code.settings, code->settings);
    search->analysis->code.sets_for_session |= code->sets_for_session;
}

static void follow_code(struct search *search, const struct code *code, struct path path) {
    if (!path.by_trigger)
        note_settings(search, code);
    struct code_traits *traits = &search->analysis->code;
    traits->takes_locks |= code->takes_locks || (code->locks_rows && path.by_trigger);
    traits->locks_rows |= code->locks_rows;
    traits->catches_errors |= code->catches_errors;
    if (path.call && !path.by_trigger)
        path.call->reads_clock |= code->reads_clock;
    if (code->reads_any_table)
        add_code_read(search, code, NULL, path);
    for (size_t i = 0; i < code->tables_read.count; i++)
        add_code_read(search, code, catalog_table(search->catalog, code->tables_read.items[i]), path);
    for (size_t i = 0; path.is_volatile && i < code->write_count; i++)
        add_code_write(search, code->writes[i], path);
    for (size_t i = 0; i < code->functions.count; i++)
        follow_function(search, catalog_function(search->catalog, code->functions.items[i]), path);
}

static void follow_call(struct search *search, struct call *call) {
    struct path path = new_path(search, NULL, call);
    path.cause = scope_format(search->scope, "%s()", call->function->name);
    follow_function(search, call->function, path);
    if (call->function->built_in && text_equal(call->function->name, "set_config") &&
        call->token != NO_TOKEN) {
        struct code statement =
            code_read(search->catalog, search->analysis->statement->text, (struct strings){0});
        note_settings(search, &statement);
    }
}

static bool sets_any(const struct effect *effect, struct strings columns) {
    return !columns.count || effect->any_column || strings_overlap(effect->columns, columns);
}

bool trigger_fires(const struct trigger *trigger, const struct effect *effect) {
    if (effect->verb == VERB_UPDATE && trigger->moved_by.count && sets_any(effect, trigger->moved_by))
        return trigger->enabled;
    if (effect->verb == VERB_UPDATE)
        return trigger->enabled && trigger->on_update && sets_any(effect, trigger->columns) &&
               sets_any(effect, trigger->watched);
    return trigger->enabled && (effect->verb == VERB_INSERT ? trigger->on_insert : trigger->on_delete);
}

static void add_generated(struct scope *scope, struct effect *effect) {
    for (size_t i = 0; effect->verb == VERB_UPDATE && i < effect->table->column_count; i++) {
        const struct table_column *column = &effect->table->columns[i];
        if (column->generated && strings_overlap(column->inputs, effect->columns))
            strings_include(scope, &effect->columns, column->name);
    }
}

// Adds the columns that BEFORE triggers and generation expressions set. A column that is set loses its pins.
static void complete_columns(struct search *search, struct effect *effect) {
    effect->columns = strings_copy(search->scope, effect->columns);
    add_generated(search->scope, effect);
    for (size_t i = 0; effect->verb != VERB_DELETE && i < effect->table->trigger_count; i++) {
        const struct trigger *trigger = &effect->table->triggers[i];
        if (!trigger->before || !trigger->for_each_row || !trigger_fires(trigger, effect) ||
            effect->table->kind == 'v')
            continue;
        struct code code = code_of_trigger(search->catalog, trigger);
        strings_include_all(search->scope, &effect->columns, code.sets);
        strings_include_all(search->scope, &effect->set_by_triggers, code.sets);
        effect->any_column |= code.sets_any_column;
    }
    add_generated(search->scope, effect);
    struct pins pins = effect->pins;
    effect->pins = (struct pins){0};
    for (size_t i = 0; i < pins.count && !(effect->verb == VERB_INSERT && effect->any_column); i++)
        if (!strings_contain(effect->columns, pins.items[i].column))
            add_pin(search->scope, &effect->pins, pins.items[i].column, pins.items[i].walked_column);
}

static void fire_triggers(struct search *search, const struct effect *effect, struct path path) {
    struct code_traits *traits = &search->analysis->code;
    path.by_trigger = path.is_volatile = true;
    for (size_t i = 0; i < effect->table->trigger_count; i++) {
        const struct trigger *trigger = &effect->table->triggers[i];
        if (!trigger_fires(trigger, effect))
            continue;
        struct code code = code_of_trigger(search->catalog, trigger);
        traits->fires_triggers = true;
        if (transition_is_summarized(search->catalog, trigger, &code))
            traits->summarizer = trigger;
        path.trigger = trigger;
        path.cause = scope_format(search->scope, "trigger %s", trigger->name);
        path.row_pins = trigger->for_each_row ? effect->pins : (struct pins){0};
        follow_code(search, &code, path);
    }
    if (effect->table->rules_sql) {
        path.cause = "a rule";
        path.row_pins = effect->pins;
        follow_text(search, effect->table->rules_sql, path);
    }
}

static void follow_referrer(struct search *search, const struct effect *parent,
                            const struct referrer *referrer, struct path path) {
    char action = parent->verb == VERB_DELETE ? referrer->on_delete : referrer->on_update;
    bool removes_parent =
        parent->verb == VERB_DELETE ||
        (parent->verb == VERB_UPDATE && strings_overlap(parent->columns, referrer->referenced));
    if (!removes_parent || !strchr("cnd", action))
        return;
    struct effect child = {catalog_table(search->catalog, referrer->table), .verb = VERB_DELETE};
    if (parent->verb != VERB_DELETE || action != 'c') {
        child.verb = VERB_UPDATE;
        child.columns = referrer->columns;
    }
    for (size_t i = 0; i < referrer->columns.count; i++)
        pass_pins(search->scope, parent->pins, referrer->referenced.items[i], referrer->columns.items[i],
                  &child.pins);
    path.cause = "a foreign key's action";
    add_effect(search, child, path);
}

// For an INSERT in code, which may leave out any column.
static void follow_defaults(struct search *search, const struct table *table, struct path path) {
    for (size_t i = 0; i < table->column_count; i++) {
        for (size_t j = 0; j < table->columns[i].functions.count; j++) {
            const struct function *function =
                catalog_function(search->catalog, table->columns[i].functions.items[j]);
            if (!function->built_in)
                follow_function(search, function, path);
        }
    }
}

// Triggers and foreign keys may go round in circles, so each effect of one write or call is followed once.
static const char *effect_identity(struct scope *scope, const struct effect *effect) {
    struct text text = {.scope = scope};
    text_format(&text, "%p %p %s %d %d %d %s", (const void *)effect->change, (const void *)effect->call,
                effect->table ? effect->table->oid : "", effect->verb, effect->any_column, !effect->cause,
                strings_join(scope, effect->columns, " "));
    for (size_t i = 0; i < effect->pins.count; i++)
        text_format(&text, " %s=%s", effect->pins.items[i].column, effect->pins.items[i].walked_column);
    return text_string(&text);
}

static void add_effect(struct search *search, struct effect effect, struct path path) {
    struct effects *effects = &search->analysis->effects;
    effect.change = path.change;
    effect.call = path.call;
    effect.trigger = path.trigger;
    effect.cause = path.cause;
    if (effect.table) {
        effect.table = catalog_root(search->catalog, effect.table);
        complete_columns(search, &effect);
    }
    const char *identity = effect_identity(search->scope, &effect);
    if (strings_contain(search->followed, identity))
        return;
    strings_add(search->scope, &search->followed, identity);
    *SCOPE_PUSH(search->scope, effects->items, effects->count) = effect;
    if (!effect.table)
        return;
    if (effect.cause && effect.verb == VERB_INSERT)
        follow_defaults(search, effect.table, path);
    fire_triggers(search, &effect, path);
    for (size_t i = 0; i < effect.table->referrer_count; i++)
        follow_referrer(search, &effect, &effect.table->referrers[i], path);
}

// The first view on the way to the table whose trigger or rule takes the write; else that table.
static const struct relation *written_relation(const struct change *change) {
    const struct relation *relation = change->query->target;
    while (relation != relation_base(relation) && !relation->table->trigger_count &&
           !relation->table->rules_sql)
        relation = relation->query->from->relation;
    return relation->table ? relation : change->query->target;
}

// The column of `written` that an assignment sets; NULL for one that a view computes.
static const struct attribute *column_set(const struct assignment *assignment,
                                          const struct relation *written) {
    return attribute_origin(assignment->column, written->table->root);
}

// An INSERT copies a pinned value only where the column's type leaves it as it is.
static void pin_inserted(struct search *search, const struct change *change, const struct table *walked,
                         struct effect *effect) {
    for (size_t i = 0; !change->overrides && i < change->assignment_count; i++) {
        const struct attribute *value = change->assignments[i].value->column;
        const struct attribute *set = column_set(&change->assignments[i], written_relation(change));
        const struct table_column *column = set ? table_column(effect->table, set->name) : NULL;
        for (size_t j = 0; column && value && j < value->pins.count; j++) {
            const struct table_column *origin = table_column(walked, value->pins.items[j]);
            if (origin && types_agree(origin->type, column->type))
                add_pin(search->scope, &effect->pins, column->name, origin->name);
        }
    }
}

// ON CONFLICT DO UPDATE changes rows that agree with the inserted ones in the columns of its index.
static void pin_conflicting(struct search *search, const struct change *change, struct effect *effect) {
    struct effects effects = search->analysis->effects;
    for (size_t i = 0; change->arbiter && change->arbiter->plain && i < effects.count; i++) {
        struct strings columns = change->arbiter->columns;
        if (effects.items[i].change != change - 1 || effects.items[i].cause)
            continue;
        for (size_t j = 0; j < columns.count; j++)
            pass_pins(search->scope, effects.items[i].pins, columns.items[j], columns.items[j],
                      &effect->pins);
    }
}

static void add_default_calls(struct search *search, const struct change *change,
                              const struct effect *effect) {
    struct analysis *analysis = search->analysis;
    for (size_t i = 0; i < effect->table->column_count; i++) {
        const struct table_column *column = &effect->table->columns[i];
        bool takes_default =
            change_sets(change, column->name) ? analysis->names_default : change->verb == VERB_INSERT;
        if (!takes_default && !(column->generated && strings_overlap(column->inputs, effect->columns)))
            continue;
        analysis->draws_numbers |= column->serial;
        for (size_t j = 0; j < column->functions.count; j++) {
            struct call *call = scope_alloc(search->scope, sizeof *call);
            *call = (struct call){catalog_function(search->catalog, column->functions.items[j]), NO_TOKEN,
                                  change->query, .by_default = true};
            *SCOPE_PUSH(search->scope, analysis->calls, analysis->call_count) = call;
        }
    }
}

static void follow_change(struct search *search, const struct change *change, const struct table *walked) {
    const struct relation *written = written_relation(change);
    if (!written->table)
        return;
    struct effect effect = {written->table, .verb = change->verb};
    for (size_t i = 0; change->verb == VERB_UPDATE && i < change->assignment_count; i++)
        if (column_set(&change->assignments[i], written))
            strings_include(search->scope, &effect.columns,
                            column_set(&change->assignments[i], written)->name);
    if (change->verb == VERB_INSERT) {
        pin_inserted(search, change, walked, &effect);
    } else if (change->conflict) {
        pin_conflicting(search, change, &effect);
    } else {
        for (size_t i = 0; i < written->width; i++)
            for (size_t j = 0; j < written->attributes[i].pins.count; j++)
                add_pin(search->scope, &effect.pins, written->attributes[i].name,
                        written->attributes[i].pins.items[j]);
    }
    add_default_calls(search, change, &effect);
    add_effect(search, effect, new_path(search, change, NULL));
}

// A write to any column moves its row, and so may change which of the rows that tie a LIMIT picks.
static bool is_picked_from(const struct relation *relation) {
    for (const struct query *query = relation->owner; query; query = query->parent)
        if (!query->correlated && (query->limit || query->windows.count || query->distinct_on))
            return true;
    return false;
}

// An alias may give a table's columns other names.
static void add_relation_read(struct search *search, const struct relation *relation) {
    struct analysis *analysis = search->analysis;
    const struct table *table = relation->table;
    struct read read = {catalog_root(search->catalog, table),
                        .any_column = relation->read_whole || is_picked_from(relation), .relation = relation};
    for (size_t i = 0; i < table->column_count; i++) {
        size_t number = (size_t)table->columns[i].number;
        if (number <= relation->width && relation->attributes[number - 1].read)
            strings_add(search->scope, &read.columns, table->columns[i].name);
    }
    *SCOPE_PUSH(search->scope, analysis->reads, analysis->read_count) = read;
    if (table->policies_sql)
        follow_text(search, table->policies_sql, new_path(search, NULL, NULL));
}

// An INSERT does not look at the rows of its target; a MERGE does.
static bool is_insert_target(const struct relation *relation) {
    for (const struct query *query = relation->owner; query; query = query->parent)
        if (query->inserts && relation_base(query->target) == relation_base(relation))
            return true;
    return false;
}

void effects_find(struct catalog *catalog, struct analysis *analysis, const struct table *walked) {
    struct search search = {catalog->scope, catalog, .analysis = analysis};
    for (size_t i = 0; i < analysis->relation_count; i++)
        if (analysis->relations[i]->table && !is_insert_target(analysis->relations[i]))
            add_relation_read(&search, analysis->relations[i]);
    for (size_t i = 0; i < analysis->change_count; i++)
        follow_change(&search, &analysis->changes[i], walked);
    for (size_t i = 0; i < analysis->call_count; i++)
        follow_call(&search, analysis->calls[i]);
}

void effects_add_command(struct catalog *catalog, struct analysis *analysis) {
    struct scope *scope = catalog->scope;
    const struct statement *statement = analysis->statement;
    struct function *function = scope_alloc(scope, sizeof *function);
    *function = (struct function){.oid = "0",
                                  .name = statement->tokens[0].name,
                                  .volatility = VOLATILITY_VOLATILE,
                                  .language = LANGUAGE_SQL,
                                  .body = statement->text};
    for (size_t i = 0; statement_has(statement, 0, "do") && i < statement->count; i++)
        if (statement->tokens[i].kind == TOKEN_LITERAL)
            function->body = statement_string(scope, statement, i);
    struct call *call = scope_alloc(scope, sizeof *call);
    call->function = function;
    *SCOPE_PUSH(scope, analysis->calls, analysis->call_count) = call;
}

void effects_follow(struct catalog *catalog, struct analysis *analysis, struct effects writes) {
    struct search search = {catalog->scope, catalog, .analysis = analysis};
    for (size_t i = 0; i < writes.count; i++)
        add_effect(&search, writes.items[i], new_path(&search, NULL, NULL));
}
