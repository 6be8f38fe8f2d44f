#include "planner/rewrite/step_source.h"

#include "job/directive.h"

#include <inttypes.h>
#include <string.h>

struct writer {
    struct compiler *compiler;
    struct text text;
    int line;
};

static void add(struct writer *writer, const char *string) {
    text_add(&writer->text, string);
    for (; *string; string++)
        writer->line += *string == '\n';
}

// Errors then name the lines of the job's own file.
static void add_statement(struct writer *writer, const struct statement *statement) {
    while (writer->line < statement->line)
        add(writer, "\n");
    add(writer, span_text(writer->compiler->scope, statement, span_whole(statement)));
    add(writer, "; ");
}

// So that the statement after it keeps its own lines.
static void add_on_one_line(struct writer *writer, const struct statement *statement) {
    while (writer->line < statement->line)
        add(writer, "\n");
    add(writer, span_text_on_one_line(writer->compiler->scope, statement));
    add(writer, "; ");
}

static void add_line(struct writer *writer, const char *line) {
    if (strpbrk(line, "\r\n"))
        compiler_refuse(writer->compiler, "a table or key that has a line end in its name cannot be walked");
    add(writer, scope_format(writer->compiler->scope, "\n-- @%s\n", line));
}

static void add_section(struct writer *writer, enum section section) {
    const struct statement *statement = plan_section(writer->compiler->plan, section);
    if (!statement)
        return;
    add_line(writer, directive_word(section));
    add_statement(writer, statement);
}

static void add_walk(struct writer *writer, const struct draft *draft) {
    struct scope *scope = writer->compiler->scope;
    const char *keys = draft->few.walked;
    add_line(writer, scope_format(scope, "table %s", keys ? keys : draft->walked.spelling));
    add_line(writer,
             scope_format(scope, "key %s", keys ? "backfill_row" : names_list(scope, draft->key, NULL)));
}

static void add_modes(struct writer *writer, const struct job *job) {
    if (job->snapshot)
        add_line(writer, "snapshot");
    if (job->drain)
        add_line(writer, "drain");
    if (job->expect_all)
        add_line(writer, "expect-all");
    if (job->catch_up_ms)
        add_line(writer, scope_format(writer->compiler->scope, "catch-up %" PRId64 "ms", job->catch_up_ms));
    add_section(writer, SECTION_COUNT);
}

struct step step_of_stage(struct compiler *compiler, const struct stage *stage, struct step_extras extras) {
    struct writer writer = {compiler, {.scope = compiler->scope}, 1};
    for (size_t i = 0; i < stage->settings.count; i++)
        add(&writer, scope_format(compiler->scope, "%s; ", stage->settings.items[i]));
    for (const struct draft *draft = stage->drafts.items; draft < stage->drafts.items + stage->drafts.count;
         draft++) {
        for (size_t i = 0; i < draft->listings.count; i++)
            add_on_one_line(&writer, &draft->listings.items[i]);
        add_statement(&writer, &draft->statement);
        for (size_t i = 0; i < draft->renewals.count; i++)
            add_on_one_line(&writer, &draft->renewals.items[i]);
    }
    const struct draft *first = stage->drafts.items;
    enum step_kind kind = first->only_checks ? STEP_MATERIALIZE : STEP_STATEMENT;
    if (first->walked.spelling) {
        kind = STEP_WALK;
        add_walk(&writer, first);
    }
    if (extras.undo && first->write)
        add_line(&writer, extras.undo);
    if (extras.is_only)
        add_modes(&writer, &compiler->plan->job);
    add_section(&writer, SECTION_READY);
    if (extras.verifies)
        add_section(&writer, SECTION_VERIFY);
    struct plan_step place = {kind,
                              extras.number,
                              first->written.line,
                              extras.has_next,
                              .only_verifies = first->only_verifies,
                              .is_relied_on = stage->is_relied_on,
                              .has_round = first->round != NULL,
                              .again = first->is_round};
    if (first->put_off) {
        place.put_off = statement_last_name(compiler->scope, first->put_off);
        place.put_off_key = first->listed_by;
    }
    return (struct step){place, text_string(&writer.text), stage_has_one_lane(stage), stage->parts};
}
