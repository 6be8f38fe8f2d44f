#include "engine/fault.h"

#include "util/text.h"

enum fault fault_of(const struct error *error) {
    static const struct {
        const char *sqlstate;
        enum fault fault;
    } prefixes[] = {{"55P03", FAULT_LOCK}, {"40P01", FAULT_LOCK}, {"40001", FAULT_CONFLICT},
                    {"57014", FAULT_SLOW}, {"21", FAULT_ROW},     {"22", FAULT_ROW},
                    {"23", FAULT_ROW},     {"27", FAULT_ROW},     {"44", FAULT_ROW},
                    {"54", FAULT_ROW},     {"P0", FAULT_RAISED}};
    for (size_t i = 0; error->kind == ERROR_SQL && i < COUNT_OF(prefixes); i++)
        if (text_starts_with(error->sqlstate, prefixes[i].sqlstate))
            return prefixes[i].fault;
    return error->kind == ERROR_TOO_SLOW    ? FAULT_SLOW
           : error->kind == ERROR_TOO_LARGE ? FAULT_LARGE
           : error->kind == ERROR_ROW       ? FAULT_ROW
           : error->kind == ERROR_FATAL     ? FAULT_FATAL
                                            : FAULT_OTHER;
}
