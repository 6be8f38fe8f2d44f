#include "support/redis_server.h"

#include "support/files.h"
#include "support/port.h"

#include <hiredis/hiredis.h>

static const char *settings_path(const struct redis_server *server) {
    return formatted("%s/redis.conf", server->folder);
}

// NULL if the server cannot be reached. The reply lives as long as the test.
static const redisReply *send_words(const struct redis_server *server, const char **words) {
    int count = 0;
    while (words[count])
        count++;
    redisContext *context = redisConnectUnix(server->socket_path);
    if (!context->err && server->password)
        freeReplyObject(redisCommand(context, "AUTH %s", server->password));
    redisReply *reply = context->err ? NULL : redisCommandArgv(context, count, words, NULL);
    redisFree(context);
    scope_defer(&test_scope, freeReplyObject, reply);
    return reply;
}

static bool ready(const struct redis_server *server) {
    const redisReply *reply = send_words(server, WORDS("PING"));
    return reply && !contains(reply->str, "LOADING");
}

void redis_server_await(const struct redis_server *server) {
    await_that(!child_running(server->child) || ready(server), "Redis to start");
    cr_assert(child_running(server->child), "Redis did not start");
}

void redis_server_resume(struct redis_server *server) {
    server->child = child_spawn(WORDS("redis-server", settings_path(server)),
                                (struct child_options){.folder = server->folder, .stop_signal = SIGKILL});
    redis_server_await(server);
}

struct redis_server *redis_server_start(const char *lines) {
    struct redis_server *server = scope_alloc(&test_scope, sizeof *server);
    server->port = port_reserve();
    server->url = formatted("redis://127.0.0.1:%d", server->port);
    server->folder = make_folder(formatted("redis-%d", server->port));
    server->socket_path = formatted("%s/socket", server->folder);
    write_file(settings_path(server),
               formatted("bind 127.0.0.1\nport %d\nunixsocket %s\nsave \"\"\nlogfile %s\n%s\n", server->port,
                         server->socket_path, log_path("redis"), lines));
    redis_server_resume(server);
    return server;
}

void redis_server_stop(struct redis_server *server) {
    child_end(server->child, SIGKILL);
}

void redis_server_restart(struct redis_server *server) {
    redis_server_stop(server);
    redis_server_resume(server);
}

void redis_server_configure(struct redis_server *server, const char *lines) {
    append_file(settings_path(server), formatted("%s\n", lines));
    redis_server_restart(server);
}

static void print_reply(struct text *text, const redisReply *reply) {
    if (reply->type == REDIS_REPLY_INTEGER)
        text_format(text, "%lld", reply->integer);
    else if (reply->str)
        text_add(text, reply->str);
    for (size_t i = 0; i < reply->elements; i++) {
        text_add(text, i ? "\n" : "");
        print_reply(text, reply->element[i]);
    }
}

const char *redis_server_ask(const struct redis_server *server, const char **words) {
    const redisReply *reply = send_words(server, words);
    cr_assert(reply, "%s: Redis cannot be reached", words[0]);
    cr_assert(reply->type != REDIS_REPLY_ERROR, "%s: %s", words[0], reply->str);
    struct text text = {.scope = &test_scope};
    print_reply(&text, reply);
    return text_string(&text);
}
