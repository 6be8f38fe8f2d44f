#include "cli/help.h"

#include "job/folder.h"

#include <string.h>

// Bash splits --name=value into three words.
static const char read_line[] =
    "    local current=${COMP_WORDS[COMP_CWORD]} folder=${BACKFILL_JOBS:-./jobs} flag='' word i\n"
    "    local -a operands=()\n"
    "    for ((i = 1; i < COMP_CWORD; i++)); do\n"
    "        word=${COMP_WORDS[i]}\n"
    "        if [[ $word == = ]]; then\n"
    "            flag=${flag:-=}\n"
    "        elif [[ $flag ]]; then\n"
    "            [[ $flag == --jobs ]] && folder=$word\n"
    "            flag=''\n"
    "        elif [[ \" $valued \" == *\" $word \"* ]]; then\n"
    "            flag=$word\n"
    "        elif [[ $word != -* ]]; then\n"
    "            operands+=(\"$word\")\n"
    "        fi\n"
    "    done\n"
    "    [[ $flag || $current == = ]] && return\n"
    "    local flags='' settings='' job_at=-1\n";

// File names are never handed to compgen, which would expand them.
static const char offer_words[] = "    local -a words=()\n"
                                  "    if [[ $current == -* ]]; then\n"
                                  "        read -ra words <<<\"$flags $common\"\n"
                                  "    elif ((${#operands[@]} == job_at)); then\n"
                                  "        read -ra words <<<\"$built_in\"\n"
                                  "        for word in \"$folder\"/*.sql \"$folder\"/*.so; do\n"
                                  "            [[ -f $word && $word != *.test.sql ]] || continue\n"
                                  "            word=${word##*/}\n"
                                  "            printf -v word %q \"${word%.*}\"\n"
                                  "            words+=(\"$word\")\n"
                                  "        done\n"
                                  "    elif ((${#operands[@]} == 0)); then\n"
                                  "        read -ra words <<<\"$commands\"\n"
                                  "    else\n"
                                  "        read -ra words <<<\"$settings\"\n"
                                  "        compopt -o nospace 2>/dev/null\n"
                                  "    fi\n"
                                  "    COMPREPLY=()\n"
                                  "    for word in \"${words[@]}\"; do\n"
                                  "        [[ $word == \"$current\"* ]] && COMPREPLY+=(\"$word\")\n"
                                  "    done\n"
                                  "    return 0\n"
                                  "}\n";

static const char *list_flags(struct scope *scope, struct flags flags, const char *before,
                              const char *after) {
    struct text words = {.scope = scope};
    for (size_t i = 0; i < flags.count; i++) {
        text_separate(&words, " ");
        text_format(&words, "%s%s%s", before, flags.items[i].name, after);
    }
    return text_string(&words);
}

static void add_variables(struct text *text, const struct program *program) {
    struct scope *scope = text->scope;
    struct strings commands = {0};
    struct strings valued = {0};
    for (const struct command *const *command = program->commands; *command; command++) {
        if ((*command)->name)
            strings_add(scope, &commands, (*command)->name);
        struct flags flags = command_flags(scope, *command, FLAGS_ALL);
        for (size_t i = 0; i < flags.count; i++) {
            const char *word = scope_format(scope, "--%s", flags.items[i].name);
            if (flags.items[i].value)
                strings_include(scope, &valued, word);
        }
    }
    struct strings built_in = job_folder_names(scope, "/dev/null"); // a folder with no files
    text_format(text, "    local commands='%s'\n    local valued='%s'\n    local built_in='%s'\n",
                strings_join(scope, commands, " "), strings_join(scope, valued, " "),
                strings_join(scope, built_in, " "));
    text_format(text, "    local common='%s'\n",
                list_flags(scope, command_flags(scope, NULL, FLAGS_COMMON), "--", ""));
}

static void add_case(struct text *text, const struct command *command) {
    struct scope *scope = text->scope;
    text_format(text, "    %s) flags='%s'", command->name ? command->name : "*",
                list_flags(scope, command_flags(scope, command, FLAGS_OWN | FLAGS_SETTINGS), "--", ""));
    if (command->operands && strstr(command->operands, "JOB"))
        text_format(text, " job_at=%d", command->name ? 1 : 0);
    if (command->setting_operands)
        text_format(text, " settings='%s'", list_flags(scope, command_settings(scope), "", "="));
    text_add(text, " ;;\n");
}

const char *help_completion(struct scope *scope, const struct program *program) {
    struct text text = {.scope = scope};
    text_format(&text, "# shellcheck shell=bash\n# Written by `%s --help=bash`.\n_%s() {\n", program->name,
                program->name);
    add_variables(&text, program);
    text_format(&text, "%s    case ${operands[0]-} in\n", read_line);
    for (const struct command *const *command = program->commands; *command; command++)
        add_case(&text, *command);
    text_format(&text, "    esac\n%scomplete -o default -F _%s %s\n", offer_words, program->name,
                program->name);
    return text_string(&text);
}
