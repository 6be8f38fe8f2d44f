#include "engine/fault.h"

#include "util/text.h"

// The classes of SQLSTATE that speak of the statement, the transaction or the server. Functions report bad
// data under any other: pgcrypto as 39000, PostGIS as XX000, and RAISE as it pleases.
static bool spares_rows(const char *sqlstate) {
    static const char *const classes[] = {"08", "0A", "25", "28", "2D", "3B", "3D", "3F",
                                          "40", "42", "53", "55", "57", "58", "72", "HV"};
    for (size_t i = 0; i < COUNT_OF(classes); i++)
        if (text_starts_with(sqlstate, classes[i]))
            return true;
    return false;
}

enum fault fault_of(const struct error *error) {
    static const struct {
        const char *sqlstate;
        enum fault fault;
    } prefixes[] = {{"55P03", FAULT_LOCK}, {"40P01", FAULT_LOCK}, {"40001", FAULT_CONFLICT},
                    {"57014", FAULT_SLOW}, {"21", FAULT_ROW},     {"22", FAULT_ROW},
                    {"23", FAULT_ROW},     {"27", FAULT_ROW},     {"44", FAULT_ROW},
                    {"54", FAULT_ROW}};
    for (size_t i = 0; error->kind == ERROR_SQL && i < COUNT_OF(prefixes); i++)
        if (text_starts_with(error->sqlstate, prefixes[i].sqlstate))
            return prefixes[i].fault;
    if (text_equal(error->sqlstate, "53200"))
        return FAULT_LARGE;
    if (error->kind == ERROR_SQL)
        return spares_rows(error->sqlstate) ? FAULT_OTHER : FAULT_RAISED;
    return error->kind == ERROR_TOO_SLOW    ? FAULT_SLOW
           : error->kind == ERROR_TOO_LARGE ? FAULT_LARGE
           : error->kind == ERROR_ROW       ? FAULT_ROW
           : error->kind == ERROR_FATAL     ? FAULT_FATAL
                                            : FAULT_OTHER;
}
