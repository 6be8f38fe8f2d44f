// SQL from a test. It may hold several statements, and an error fails the test unless a call says otherwise.
// A "value" is the last result as `psql -At` prints it: "1|a\n2|b", with "" for NULL and for no rows.
#pragma once

#include "support/check.h"

// On the fixture's database. The connection is kept, and made again after the server has restarted.
void db_exec(const char *sql);
const char *db_value(const char *sql);
int64_t db_number(const char *sql);
#define assert_db(sql, expected) assert_text(db_value(sql), expected)
#define await_db(sql, expected) await_text(db_value(sql), expected)
// Until some session waits for a lock.
#define await_lock_wait() await_db("SELECT count(*) > 0 FROM pg_locks WHERE NOT granted", "t")

// On any database, over a connection of its own.
const char *value_at(const char *url, const char *sql);

// A further connection, to play the application:
//
//     struct session *application = session_open(fixture.postgres->url);
//     session_exec(application, "BEGIN; SELECT FROM counters WHERE id = 5 FOR UPDATE");
struct session *session_open(const char *url);
// Gives the value.
const char *session_exec(struct session *session, const char *sql);
// Does not wait: for SQL that is going to block, or may fail.
void session_send(struct session *session, const char *sql);
// Waits for what was sent. Gives NULL, or PostgreSQL's error.
const char *session_finish(struct session *session);
int session_pid(const struct session *session);
void session_close(struct session *session);
// The fixture calls it.
void session_close_all(void);
