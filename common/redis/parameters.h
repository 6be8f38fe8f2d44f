// The parameters of a Redis URL, as the clients for Python, Ruby, Node and Go spell them.
#pragma once

#include "redis/url_parts.h"
#include "util/url_query.h"

// Reads the login and TLS from them. An unknown one is ERROR_USAGE.
bool redis_parameters_read(struct scope *scope, struct url_query query, struct redis_url *url);
