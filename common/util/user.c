#include "util/user.h"

#include "util/text.h"

#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

enum {
    ACCOUNT_BYTES = 16 * 1024
};

// A container's user often has a number and no name.
static const char *user_name(struct scope *scope) {
    const char *caller = getenv("SUDO_USER");
    if (caller && *caller)
        return caller;
    struct passwd account;
    struct passwd *found = NULL;
    getpwuid_r(getuid(), &account, scope_alloc(scope, ACCOUNT_BYTES), ACCOUNT_BYTES, &found);
    if (found)
        return found->pw_name;
    return scope_format(scope, "%u", (unsigned)getuid());
}

const char *process_user(struct scope *scope) {
    struct utsname system = {0};
    uname(&system);
    const char *user = scope_format(scope, "%s@%s", user_name(scope), system.nodename);
    return text_valid_utf8(scope, user, strlen(user));
}
