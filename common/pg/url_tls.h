// What a database URL asks of TLS, in any framework's words. Where two parameters differ, the stricter holds.
#pragma once

#include "pg/keywords.h"
#include "util/url_query.h"

// Whether it is a parameter for TLS that libpq does not have.
bool url_tls_knows(const char *name);
// Sets sslmode and the certificates, once libpq's own parameters are in `url`.
bool url_tls_read(struct scope *scope, struct url_query query, bool jdbc, const char *default_sslmode,
                  struct pg_url *url);
