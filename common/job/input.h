// The @input lines of a job: files that it reads as tables.
#pragma once

#include "job/job.h"

// Each input is also an argument of this type, whose value is the file's digest.
#define INPUT_TYPE "CSV file"

struct job_input {
    const char *name;
    // The whole declaration in one spelling. The job's SQL has :"PLACEHOLDER" for the table that holds the
    // file, so a job with another declaration cannot be given that table.
    const char *placeholder;
    const char *definition;  // of its columns, as CREATE TABLE takes them
    struct strings columns;  // their names
    struct strings searched; // those by which the job may look rows up: the first, and any in a condition
    int line;
};

// Reads the value of an @input line. Errors name no place.
bool input_declare(struct scope *scope, const char *text, int line, struct job *job);
// Once the whole job is read: puts each input's placeholder wherever its bare name stands for a table, and
// refuses a use of that name that could mean another table.
bool input_mark_tables(struct scope *scope, struct job *job);
