#include "redis/login.h"

#include "redis/failure.h"
#include "redis/reply.h"
#include "redis/words.h"
#include "util/memory.h"

#include <stdatomic.h>
#include <stdlib.h>

enum {
    SERVER_TIMEOUT_MS = 3000,
    SENTINEL_TIMEOUT_MS = 1000,
};

// In order. Each is passed over where it does not apply.
enum stage {
    STAGE_SENTINEL_AUTH,
    STAGE_LOOKUP,
    STAGE_AUTH,
    STAGE_SELECT,
    STAGE_ROLE,
    STAGE_DONE,
};

struct login {
    struct scope scope;
    uv_loop_t *loop;
    const struct redis_target *target;
    login_callback *on_done;
    void *context;
    struct wire *wire;
    enum stage stage;
    size_t sentinel, sentinels_left;
};

// Lookups begin with the sentinel that answered last, so that a dead one is not waited for each time.
static atomic_size_t preferred_sentinel;

static void connect_to(struct login *login, struct redis_address address, enum stage stage);

void login_cancel(struct login *login) {
    if (login->wire)
        wire_close(login->wire);
    scope_free(&login->scope);
    free(login);
}

static void finish(struct login *login) {
    struct wire *wire = NULL;
    if (login->stage == STAGE_DONE) {
        wire = login->wire;
        login->wire = NULL;
    }
    login->on_done(login->context, wire, &login->scope.error);
    login_cancel(login);
}

static void ask_next_sentinel(struct login *login) {
    const struct redis_url *url = &login->target->url;
    login->sentinels_left--;
    login->sentinel = (login->sentinel + 1) % url->address_count;
    connect_to(login, url->addresses[login->sentinel], STAGE_SENTINEL_AUTH);
}

static void fail(struct login *login) {
    struct scope *scope = &login->scope;
    if (login->target->url.service)
        scope_prefix_error(scope, "%s %s", login->stage <= STAGE_LOOKUP ? "sentinel" : "primary",
                           redis_address_print(scope, wire_address(login->wire)));
    if (login->sentinels_left)
        ask_next_sentinel(login);
    else
        finish(login);
}

static bool send_words(struct login *login, struct strings words) {
    wire_send(login->wire, words, login->stage <= STAGE_LOOKUP ? SENTINEL_TIMEOUT_MS : SERVER_TIMEOUT_MS);
    return true;
}

static bool send_auth(struct login *login, const char *user, const char *password) {
    if (!password)
        return false;
    if (user)
        return send_words(login, REDIS_WORDS("AUTH", user, password));
    return send_words(login, REDIS_WORDS("AUTH", password));
}

// False if the stage does not apply.
static bool send_stage(struct login *login) {
    const struct redis_url *url = &login->target->url;
    switch (login->stage) {
    case STAGE_SENTINEL_AUTH:
        return send_auth(login, NULL, login->target->sentinel_password);
    case STAGE_LOOKUP:
        return send_words(login, REDIS_WORDS("SENTINEL", "get-master-addr-by-name", url->service));
    case STAGE_AUTH:
        return send_auth(login, url->user, url->password);
    case STAGE_SELECT:
        return url->database &&
               send_words(login, REDIS_WORDS("SELECT", scope_format(&login->scope, "%d", url->database)));
    default:
        return url->service && send_words(login, REDIS_WORDS("ROLE"));
    }
}

static void advance(void *context) {
    struct login *login = context;
    while (login->stage < STAGE_DONE && !send_stage(login))
        login->stage++;
    if (login->stage == STAGE_DONE)
        finish(login);
}

static const char *reply_word(const redisReply *reply, size_t index) {
    return reply->type == REDIS_REPLY_ARRAY && index < reply->elements ? reply->element[index]->str : NULL;
}

static bool check_stage(struct login *login, const redisReply *reply) {
    struct scope *scope = &login->scope;
    if (login->stage == STAGE_ROLE && reply_is(reply, "NOPERM"))
        return true; // a replica still gives itself away, with READONLY
    if (reply_check(scope, reply))
        return login->stage != STAGE_ROLE || text_equal(reply_word(reply, 0), "master") ||
               scope_fail(scope, ERROR_OUTAGE, "it is a replica; a failover may be under way");
    if (scope->error.kind == ERROR_OUTAGE)
        return false;
    // The server's own words may quote the password.
    if (login->stage == STAGE_AUTH || login->stage == STAGE_SENTINEL_AUTH)
        return failure_refuse(scope, reply_is(reply, "WRONGPASS")
                                         ? "it refused the login; check the user and password"
                                         : "it takes no password; leave that out");
    return failure_refuse(scope, "%s", scope->error.message);
}

static void follow_lookup(struct login *login, const redisReply *reply) {
    const char *host = reply_word(reply, 0);
    int port = reply_word(reply, 1) ? (int)strtol(reply_word(reply, 1), NULL, 10) : 0;
    if (host && port > 0) {
        preferred_sentinel = login->sentinel;
        connect_to(login, (struct redis_address){.host = host, .port = port}, STAGE_AUTH);
        return;
    }
    scope_set_error(&login->scope, ERROR_OUTAGE, "it knows no primary named \"%s\"",
                    login->target->url.service);
    fail(login);
}

static void on_reply(void *context, const redisReply *reply) {
    struct login *login = context;
    if (!check_stage(login, reply)) {
        fail(login);
    } else if (login->stage == STAGE_LOOKUP) {
        follow_lookup(login, reply);
    } else {
        login->stage++;
        advance(login);
    }
}

static void on_lost(void *context, const struct error *error) {
    struct login *login = context;
    failure_copy(&login->scope, error);
    fail(login);
}

static void connect_to(struct login *login, struct redis_address address, enum stage stage) {
    if (login->wire)
        wire_close(login->wire);
    login->stage = stage;
    login->wire = wire_open(login->loop, address, login->target->tls,
                            (struct wire_listener){advance, on_reply, on_lost, login});
}

struct login *login_start(uv_loop_t *loop, const struct redis_target *target,
                          const struct redis_address *redirect, login_callback *on_done, void *context) {
    struct login *login = memory_new(sizeof *login);
    *login = (struct login){.loop = loop, .target = target, .on_done = on_done, .context = context};
    if (redirect || !target->url.service) {
        connect_to(login, redirect ? *redirect : target->url.addresses[0], STAGE_AUTH);
        return login;
    }
    login->sentinels_left = target->url.address_count;
    login->sentinel = preferred_sentinel + target->url.address_count - 1;
    ask_next_sentinel(login);
    return login;
}
