// A job from backfill.enqueue runs with its caller's rights. SET ROLE alone would not do, as the job could
// RESET it. PostgreSQL forbids that inside a SECURITY DEFINER function, so the transaction makes one that
// belongs to the caller (caller.sql), and sends it every statement. Only statements on our own tables run as
// our own role, under a search path on which the caller can put nothing.
// Not for use outside this folder.
#pragma once

#include "pg/state.h"

// With the next round trip. Does nothing if `role` is NULL, or is the one that has logged in.
void caller_enter(struct scope *scope, struct pg *pg, const char *role);
// Runs what the job has put off until COMMIT, while its rights still hold. The role is left as it is.
void caller_leave(struct scope *scope, struct pg *pg);

// Keeps a statement for the next round trip, between those two.
struct request *caller_keep(struct pg *pg, struct sql *sql);
// Reads the result of a request whose `part` is not 0.
void caller_read_result(const struct request *request, PGresult *result);
