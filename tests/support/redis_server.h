// Real Redis servers, on loopback ports. They save nothing unless they are sent SAVE.
#pragma once

#include "support/child.h"

struct redis_server {
    int port;
    const char *url, *folder;
    const char *socket_path; // it listens here too, and redis_cli uses this
    const char *password;    // set it after giving the default user one, so that redis_cli can log in
    struct child *child;
};

// A further server; the fixture's own is fixture.redis. `lines` go at the end of redis.conf.
struct redis_server *redis_server_start(const char *lines);
// With SIGKILL.
void redis_server_stop(struct redis_server *server);
// Starts a stopped server again on the same port, empty or with what it last saved.
void redis_server_resume(struct redis_server *server);
// Until the process that has just been started answers.
void redis_server_await(const struct redis_server *server);
void redis_server_restart(struct redis_server *server);
// Adds lines to redis.conf and restarts.
void redis_server_configure(struct redis_server *server, const char *lines);

// One command, word by word: redis_cli("SET", "backfill:paused", "1"). Gives the reply as text, an array's
// elements on lines of their own, and "" for nil. An error reply fails the test.
#define redis_cli(...) redis_cli_at(fixture.redis, __VA_ARGS__)
#define redis_cli_at(server, ...) redis_server_ask((server), WORDS(__VA_ARGS__))
const char *redis_server_ask(const struct redis_server *server, const char **words);
// await_redis("1", "LLEN", "backfill:dead")
#define await_redis(expected, ...) await_text(redis_cli(__VA_ARGS__), expected)
#define assert_redis(expected, ...) assert_text(redis_cli(__VA_ARGS__), expected)
