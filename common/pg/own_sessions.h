// Tells our sessions from the application's in pg_stat_activity. application_name would not do: the
// application's URL, PGAPPNAME or a pooler may give both the same.
#pragma once

// Goes before the text of each of our own statements, and so shows between transactions too.
#define OWN_STATEMENT_MARK "/* pgbackfill */ "

// The first key of an advisory lock that we hold while a job's SQL runs: see engine/seat.h. It spells "pgbf".
#define OWN_LOCK_CLASS "1885823590"

// What "{own_session}" stands for in our own statements, where pg_stat_activity's `pid` and `query` are in
// scope.
#define OWN_SESSION                                                                                          \
    "(starts_with(query, '" OWN_STATEMENT_MARK "') IS TRUE OR pid IN (SELECT pid FROM pg_locks"              \
    " WHERE locktype = 'advisory' AND classid = " OWN_LOCK_CLASS " AND objsubid = 2 AND pid IS NOT NULL))"
