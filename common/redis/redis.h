// One connection to Redis: blocking calls with deadlines. A connection belongs to one thread at a time.
// The program must ignore SIGPIPE.
//
// A server that is down, silent, loading, read-only or full, or that refuses the login, is ERROR_OUTAGE, with
// a message that names the server and shows no password. Any other error reply is ERROR_FAILED.
#pragma once

#include "redis/options.h"
#include "redis/words.h"

struct redis;
struct redis_target;
struct redis_url;

// Checks the options and reads the TLS files; NULL with ERROR_USAGE if they are bad. The connection is made
// on first use, and again after a loss. It is closed with `scope`.
struct redis *redis_new(struct scope *scope, const struct redis_options *options);
// The same, for a target that outlives `scope`.
struct redis *redis_open(struct scope *scope, const struct redis_target *target);
// Connects and logs in now, if need be.
bool redis_connect(struct scope *scope, struct redis *redis);

const char *redis_name(const struct redis *redis); // the URL without its password
const struct redis_url *redis_url_of(const struct redis *redis);
const char *redis_prefix(const struct redis *redis);

// Gives the reply, borrowed from the scope, as a JSON string, integer, null or array; NULL on an error.
json_t *redis_call(struct scope *scope, struct redis *redis, struct strings words);
// The same for words written in place.
#define redis_command(scope, redis, ...) redis_call((scope), (redis), REDIS_WORDS(__VA_ARGS__))
