// Sorts the errors of a batch by what could be done about them.
#pragma once

#include "util/error.h"

enum fault {
    FAULT_LOCK,     // the application holds what the batch wants
    FAULT_CONFLICT, // the application has written a row since the batch began
    FAULT_SLOW,
    FAULT_LARGE,  // for our memory, or for the server's or its table of locks
    FAULT_ROW,    // some row's data will never do
    FAULT_RAISED, // a trigger or function objects, perhaps to one row and perhaps not for good
    FAULT_OTHER,
    FAULT_FATAL,
};

enum fault fault_of(const struct error *error);
