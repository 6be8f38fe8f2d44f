#include "cli/help.h"

#include "cli/layout.h"

enum {
    FLAG_COLUMNS = 29,
    COMMAND_COLUMNS = 12,
};

static void add_flags(struct text *text, const char *heading, const char *dashes, struct flags flags) {
    struct scope *scope = text->scope;
    if (flags.count)
        text_format(text, "\n%s:\n", heading);
    for (size_t i = 0; i < flags.count; i++) {
        const struct flag *flag = &flags.items[i];
        const char *joint = *dashes ? " " : "=";
        const char *label = scope_format(scope, "  %s%s", dashes, flag->name);
        if (flag->value)
            label = scope_format(scope, "%s%s%s", label, joint, flag->value);
        const char *help = flag->help;
        if (flag->variable)
            help = scope_format(scope, "%s [%s]", help, flag->variable);
        layout_entry(text, label, FLAG_COLUMNS, help);
    }
}

static void add_overview(struct text *text, const struct program *program) {
    text_format(text, "%s: %s\n\nUsage: %s COMMAND [flags]\n\nCommands:\n", program->name, program->summary,
                program->name);
    const char *example = program->commands[0]->name;
    for (const struct command *const *command = program->commands; *command; command++)
        layout_entry(text, scope_format(text->scope, "  %s", (*command)->name), COMMAND_COLUMNS,
                     (*command)->summary);
    text_format(text, "\nExample:\n  %s %s --help\n", program->name, example);
}

static void add_command(struct text *text, const struct program *program, const struct command *command) {
    struct scope *scope = text->scope;
    const char *title = command_title(scope, program, command);
    layout_entry(text, "", 0, scope_format(scope, "%s: %s", title, command->summary));
    text_format(text, "\nUsage: %s", title);
    if (command->operands)
        text_format(text, " %s", command->operands);
    text_add(text, " [flags]\n");
    struct strings paragraphs = layout_lines(scope, command->details);
    for (size_t i = 0; i < paragraphs.count; i++) {
        text_add(text, "\n");
        layout_entry(text, "", 0, paragraphs.items[i]);
    }
    text_format(text, "\nExample:\n  %s\n",
                strings_join(scope, layout_lines(scope, command->example), "\n  "));
    add_flags(text, "Flags", "--", command_flags(scope, command, FLAGS_OWN));
    if (command->setting_flags || command->setting_operands)
        add_flags(text, "Settings", command->setting_flags ? "--" : "", command_settings(scope));
}

const char *help_text(struct scope *scope, const struct program *program, const struct command *command) {
    struct text text = {.scope = scope};
    if (command)
        add_command(&text, program, command);
    else
        add_overview(&text, program);
    if (command && command->name)
        text_format(&text, "\n`%s --help` lists the flags that every command takes.\n", program->name);
    else
        add_flags(&text, "Configuration", "--", command_flags(scope, NULL, FLAGS_COMMON));
    return text_string(&text);
}
