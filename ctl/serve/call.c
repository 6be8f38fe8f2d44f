#include "serve/call.h"

static const struct database *named_database(const struct call *call) {
    const struct database *database = call->servers->databases;
    while (!text_equal(database->name, call->database))
        database++;
    return database->same_as ? database->same_as : database;
}

// Shards that were cloned from one another can hold runs with the same id.
json_t *call_pick_run(const struct call *call, const json_t *runs, struct response *refusal) {
    const struct database *database = named_database(call);
    for (size_t i = 0; i < json_array_size(runs); i++)
        if (servers_database_of(call->servers, json_array_get(runs, i)) == database)
            return json_array_get(runs, i);
    *refusal = database_usable(database)
                   ? response_refusal(call->scope, MHD_HTTP_NOT_FOUND,
                                      "there is no run \"%s\" in database %s", call->run, call->database)
                   : response_refusal(call->scope, MHD_HTTP_SERVICE_UNAVAILABLE, "%s",
                                      database_problem(call->scope, call->servers, database));
    return NULL;
}
