// Reads a Redis URL. It does no I/O.
#pragma once

#include "redis/url_parts.h"

// redis[s]://[[USER]:PASSWORD@]HOST[:PORT][/DB]
// unix://[[USER]:PASSWORD@]/PATH[?db=DB]
// redis[s]+sentinel://[[USER]:PASSWORD@]HOST[:PORT][,HOST[:PORT]...]/NAME[/DB]
// Each may have parameters, and "valkey" may stand for "redis".
// Errors are ERROR_USAGE. They never quote the text, as any part of a bad URL may be a password.
bool redis_url_parse(struct scope *scope, const char *text, struct redis_url *out);

// "host:port", "[::1]:port" or the socket's path.
const char *redis_address_print(struct scope *scope, struct redis_address address);
