// The most that a job may hold. Each is far above real use; past one, the job is refused.
#pragma once

enum {
    JOB_MOST_FILE_BYTES = 1024 * 1024,
    JOB_MOST_ARGUMENTS = 100,
    JOB_MOST_PLAIN_STATEMENTS = 500,
    JOB_MOST_VALUE_BYTES = 64 * 1024,        // of one argument or setting
    JOB_MOST_PASTED_BYTES = 4 * 1024 * 1024, // of all arguments, each time that it is pasted
    JOB_MOST_NAME_BYTES = 128,               // of a job or a queue
};
