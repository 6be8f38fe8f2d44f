// Turns what libpq returns into our rows and errors. Not for use outside this folder.
#pragma once

#include "pg/rows.h"

#include <libpq-fe.h>

// Adds the result's rows, and its fields and command tag if it has them.
void result_copy(struct scope *scope, PGresult *result, struct rows *rows);
// Sets the scope's error from the failed result of `statement`.
void result_fail(struct scope *scope, const PGresult *result, const char *statement);
// libpq's last complaint, on one line.
const char *result_libpq_message(struct scope *scope, const PGconn *connection);
