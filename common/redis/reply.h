// Reads Redis's replies: values as JSON, and errors by what should be done about them.
#pragma once

#include "redis/url.h"

#include <hiredis/hiredis.h>

// A new reference. Bytes that are not UTF-8 are replaced.
json_t *reply_json(struct scope *scope, const redisReply *reply);
// Whether it is an error of this kind, such as "NOSCRIPT".
bool reply_is(const redisReply *reply, const char *code);
// False for an error reply: ERROR_OUTAGE if it is about the server's state or the login, else ERROR_FAILED.
bool reply_check(struct scope *scope, const redisReply *reply);
// Where a MOVED reply from `sender` points to.
bool reply_redirect(struct scope *scope, const redisReply *reply, struct redis_address sender,
                    struct redis_address *out);
