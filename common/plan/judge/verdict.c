#include "plan/judge/verdict.h"

#include "plan/judge/ties.h"

void judge_warn(const struct judge *judge, const struct model *model, const char *format, ...) {
    if (judge->plan->generated)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *text = scope_vformat(judge->scope, format, arguments);
    va_end(arguments);
    const char *warning =
        scope_format(judge->scope, "%s:%d: %s", judge->plan->job.file, model->statement->line, text);
    strings_include(judge->scope, judge->warnings, warning);
}

// A built-in job that takes no SQL from its user is written to be right in any order of batches.
static bool is_our_own(const struct job *job) {
    for (size_t i = 0; i < job->argument_count; i++)
        if (text_equal(job->arguments[i].type, "sql"))
            return false;
    return text_equal(job->file, job->name);
}

void judge_doubt(const struct judge *judge, const struct model *model, const char *cause) {
    if (judge->plan->table && !is_our_own(&judge->plan->job))
        judge_warn(judge, model,
                   "%s, so the result may differ from that of the one statement; to get that, give it as "
                   "plain SQL, without :batch and @table",
                   cause);
}

bool judge_walks(const struct judge *judge, const struct source *source) {
    const char *root = judge->walked.root;
    return root && (source_is(source, root) || source_is(source_base(source), root));
}
