#include "planner/migration/fill.h"

#include "planner/migration/builds.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/mute.h"
#include "planner/migration/objects.h"
#include "planner/migration/sync/copy.h"
#include "planner/migration/sync/derive.h"
#include "planner/planner.h"
#include "render/session.h"

struct writer {
    struct migration *migration;
    struct text text;
    int line;
    const char *muted;
    struct strings in_step;
};

static void add(struct writer *writer, const char *statement) {
    text_format(&writer->text, "%s; ", statement);
    for (; *statement; statement++)
        writer->line += *statement == '\n';
}

// Errors and steps then name the lines of the file.
static void add_at(struct writer *writer, const struct data *data, const char *statement) {
    const char *muted = mute_value(writer->migration, data->muted);
    for (; writer->line < data->statement.line; writer->line++)
        text_add(&writer->text, "\n");
    if (!text_equal(muted, writer->muted))
        add(writer, scope_format(writer->text.scope, "SET " SETTING_MUTED " = %s", muted));
    writer->muted = muted;
    add(writer, statement);
}

static struct writer begin(struct migration *migration) {
    return (struct writer){migration, {.scope = migration->scope}, 1, .muted = "''"};
}

static const char *finish(struct writer *writer) {
    const struct job *job = &writer->migration->plan->job;
    if (job->key.count)
        text_format(&writer->text, "\n-- @key %s", names_list(writer->text.scope, job->key, NULL));
    if (job->table)
        text_format(&writer->text, "\n-- @table %s", job->table);
    return text_string(&writer->text);
}

static bool joins_walk_of(struct migration *migration, const struct data *first, const struct data *later) {
    bool reads_second = false;
    for (size_t i = 0; i < migration->objects.count; i++)
        reads_second |=
            migration->objects.items[i]->retypes && data_reads(migration, later, migration->objects.items[i]);
    return later->table == first->table && !reads_second;
}

// One UPDATE fills the second columns of all the type changes of a table that follow each other.
static const char *conversions_from(struct migration *migration, size_t place, bool *written) {
    struct scope *scope = migration->scope;
    const struct data *first = migration->data[place];
    struct text assignments = {.scope = scope};
    for (size_t i = place; i < migration->data_count && migration->data[i]->purpose == PURPOSE_CONVERSION;
         i++) {
        const struct data *data = migration->data[i];
        if (i > place && (written[i] || !joins_walk_of(migration, first, data)))
            continue;
        text_separate(&assignments, ", ");
        text_add(&assignments, span_text(scope, &data->statement, data_clauses(data).set));
        written[i] = true;
    }
    return scope_format(scope, "UPDATE %s SET %s WHERE %s", object_sql(migration, first->table),
                        text_string(&assignments), derive_condition(migration, first));
}

static const char *statement_of(struct migration *migration, const struct data *data) {
    if (data->form == FORM_COPY)
        return copy_fill(migration, data);
    if (data->form == FORM_DERIVE)
        return data_confined(migration->scope, data, derive_condition(migration, data));
    if (data->form == FORM_REPEAT && data->unproven)
        return data_confined(migration->scope, data,
                             unit_not_logged(migration, data->unit, data->shape.writes->alias));
    return data->statement.text;
}

// The setting parts them from the fill, whose batches they would otherwise share.
static void add_proofs(struct writer *writer) {
    struct migration *migration = writer->migration;
    add(writer, "SET " SETTING_MUTED " = ' '");
    for (size_t i = 0; i < migration->data_count; i++) {
        const struct data *data = migration->data[i];
        const char *proof = data->form == FORM_DERIVE ? derive_proof(migration, data) : NULL;
        if (data->form == FORM_COPY)
            proof = copy_proof(migration, data);
        if (!proof)
            continue;
        add(writer, proof);
        strings_add(migration->scope, &writer->in_step, proof);
    }
}

static void add_data(struct writer *writer, size_t place, bool *written) {
    struct migration *migration = writer->migration;
    const struct data *data = migration->data[place];
    struct strings statements = strings_copy(migration->scope, data->settings);
    if (data->form == FORM_DERIVE)
        derive_write_preface(migration, data, &statements);
    strings_add(migration->scope, &statements,
                data->purpose == PURPOSE_CONVERSION ? conversions_from(migration, place, written)
                                                    : statement_of(migration, data));
    for (size_t i = 0; i < statements.count; i++)
        add_at(writer, data, statements.items[i]);
    if (data->purpose == PURPOSE_DEFAULT || data->form == FORM_DERIVE || data->form == FORM_COPY)
        strings_include_all(migration->scope, &writer->in_step, statements);
}

struct plan_step fill_step(struct migration *migration, bool proves) {
    struct scope *scope = migration->scope;
    struct writer writer = begin(migration);
    struct plan_step step = {.kind = STEP_FILL, .about = "plan the data statements"};
    bool *written = scope_alloc(scope, migration->data_count * sizeof *written);
    if (migration->unit_count)
        add(&writer, scope_format(scope, "SET " SETTING_WRITER " = '%s fill'", migration->planning->storage));
    for (size_t i = 0; i < migration->data_count; i++) {
        const struct data *data = migration->data[i];
        if (data->left_out || written[i])
            continue;
        add_data(&writer, i, written);
        step.line = step.line ? step.line : data->statement.line;
    }
    if (proves)
        add_proofs(&writer);
    step.ddl.in_step = writer.in_step;
    step.ddl.fill = step.line ? finish(&writer) : NULL;
    return step;
}

// A DELETE that reads other rows of its table is known to end only if it removes duplicates.
static bool can_clean_up(struct migration *migration, const struct data *data, const struct build *build) {
    if (!data->repeatable || data->form || data->shape.verb != VERB_DELETE)
        return data->repeatable;
    bool reads_key = json_get_flag(build->object->facts, "unique");
    for (size_t i = 0; i < build->columns.count; i++)
        reads_key = reads_key && data_reads(migration, data,
                                            objects_column(migration, data->table, build->columns.items[i]));
    size_t own_reads = 0;
    for (size_t i = 0; i < data->analysis->read_count; i++)
        own_reads += data_table(migration, data->analysis->reads[i].table) == data->table;
    return reads_key || own_reads == 1;
}

const char *fill_clean_up(struct migration *migration, const struct build *build) {
    const struct object *table = object_root(migration, build->table);
    struct writer writer = begin(migration);
    bool any = false;
    for (size_t i = 0; i < build->change->data_before; i++) {
        const struct data *data = migration->data[i];
        for (size_t j = 0; j < data->settings.count; j++)
            add(&writer, data->settings.items[j]);
        if (data->table != table || !data_writes(migration, data, table, build->columns) ||
            !can_clean_up(migration, data, build))
            continue;
        add_at(&writer, data, data->statement.text);
        any = true;
    }
    return any ? finish(&writer) : NULL;
}

bool fill_resolve(struct scope *scope, struct pg *pg, const struct plan *whole, const struct plan_ddl *fill,
                  const char *storage, const struct settings *settings, struct plan *out) {
    *out = (struct plan){.values = scope_json(scope, json_object()),
                         .origin_session = whole->origin_session,
                         .session = whole->session,
                         .search_path = whole->search_path,
                         .of_migration = true,
                         .in_step = fill->in_step};
    if (!job_parse(scope, whole->job.name, whole->job.file, fill->fill, false, &out->job))
        return false;
    out->job.after = whole->job.after;
    session_enter(scope, pg, out);
    return planner_resolve_under(scope, pg, out, storage, settings);
}
