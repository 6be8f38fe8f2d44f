#include "pg/address.h"

#include "pg/state.h"

const char *pg_address(const struct pg *pg) {
    if (!pg->url)
        return "";
    return pg->url;
}
