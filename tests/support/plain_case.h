// Runs a plain job beside its oracle: the same SQL by itself, in a transaction that is rolled back.
#pragma once

#include "support/programs.h"

// Every row of every table in the schema "public".
const char *plain_contents(void);
// Enqueues `sql` inline in batches of 7, and asserts that it leaves what the SQL does. Gives what it said.
const char *plain_compare(const char *sql);
// Asserts that `sql` is refused with nothing written. Gives what it said.
const char *plain_refusal(const char *sql);

struct plain_case {
    const char *setup, *sql;
    const char *refusal; // part of the error of a job that must write nothing; NULL if it must leave what the
                         // SQL does
};

// Runs each case in a fresh schema "public", after `tables` and its own `setup`, and reports all that end
// otherwise.
void plain_check_cases(const char *tables, const struct plain_case *cases, size_t count);

// Makes the tables users, orders, archive, totals and rates afresh, and the views members and spending.
void plain_create_shop(int rows);
