#include "cli/help.h"

#include "cli/layout.h"

static const char closing_sections[] = ".SH EXIT STATUS\n"
                                       ".TP\n0\nFine.\n"
                                       ".TP\n1\nThe run has not succeeded.\n"
                                       ".TP\n2\nBad usage or a bad job.\n"
                                       ".TP\n3\nA server cannot be reached.\n"
                                       ".SH SEE ALSO\n"
                                       ".BR enqueue (1),\n"
                                       ".BR backfillctl (1),\n"
                                       ".BR backfill\\-worker (1)\n";

// `request`, then `words` as one line in which nothing is taken for markup.
static void add_line(struct text *text, const char *request, const char *words) {
    text_format(text, "%s\\&", request);
    for (; *words; words++) {
        if (*words == '\\')
            text_add(text, "\\e");
        else if (*words == '-')
            text_add(text, "\\-");
        else if (*words == '\'')
            text_add(text, "\\(aq");
        else if (*words == '`')
            text_add(text, "\\(ga");
        else
            text_add_bytes(text, words, 1);
    }
    text_add(text, "\n");
}

static void add_flags(struct text *text, const char *dashes, struct flags flags) {
    for (size_t i = 0; i < flags.count; i++) {
        const struct flag *flag = &flags.items[i];
        add_line(text, ".TP\n\\fB",
                 scope_format(text->scope, "%s%s %s", dashes, flag->name, flag->value ? flag->value : ""));
        add_line(text, "\\fR", flag->help);
        if (flag->variable)
            add_line(text, ".br\nVariable: ", flag->variable);
    }
}

static void add_command(struct text *text, const struct program *program, const struct command *command) {
    struct scope *scope = text->scope;
    if (command->name)
        add_line(text, ".SS ", scope_format(scope, "%s: %s", command->name, command->summary));
    add_line(text, ".B ", command_title(scope, program, command));
    add_line(text, "", scope_format(scope, "%s [flags]", command->operands ? command->operands : ""));
    if (!command->name)
        text_add(text, ".SH DESCRIPTION\n");
    struct strings paragraphs = layout_lines(scope, command->details);
    for (size_t i = 0; i < paragraphs.count; i++)
        add_line(text, i || command->name ? ".PP\n" : "", paragraphs.items[i]);
    add_flags(text, "--", command_flags(scope, command, FLAGS_OWN));
    text_add(text, ".PP\nExample:\n.RS\n.EX\n");
    struct strings examples = layout_lines(scope, command->example);
    for (size_t i = 0; i < examples.count; i++)
        add_line(text, "", examples.items[i]);
    text_add(text, ".EE\n.RE\n");
}

const char *help_man_page(struct scope *scope, const struct program *program) {
    struct text text = {.scope = scope};
    const struct command *first = program->commands[0];
    text_format(&text, ".TH %s 1 \"\" \"pgbackfill %s\" \"pgbackfill manual\"\n.nh\n.ad l\n.SH NAME\n",
                program->name, BACKFILL_VERSION);
    text_format(&text, "%s \\- %s\n.SH SYNOPSIS\n", program->name,
                first->name ? program->summary : first->summary);
    if (first->name)
        text_format(&text, ".B %s\nCOMMAND [flags]\n.SH COMMANDS\n", program->name);
    const char *setting_dashes = NULL;
    for (const struct command *const *command = program->commands; *command; command++) {
        add_command(&text, program, *command);
        if ((*command)->setting_flags || (*command)->setting_operands)
            setting_dashes = (*command)->setting_flags ? "--" : "";
    }
    if (setting_dashes) {
        text_add(&text, ".SH SETTINGS\n");
        add_flags(&text, setting_dashes, command_settings(scope));
    }
    text_add(&text, ".SH CONFIGURATION\nA flag wins over its variable. An empty value counts as unset.\n");
    add_flags(&text, "--", command_flags(scope, NULL, FLAGS_COMMON));
    text_add(&text, closing_sections);
    return text_string(&text);
}
