#include "serve/call.h"

#include "util/json.h"

#include <string.h>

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
    if (database_usable(database))
        *refusal = response_refusal(call->scope, MHD_HTTP_NOT_FOUND, "there is no run \"%s\" in database %s",
                                    call->run, call->database);
    else
        *refusal = response_refusal(call->scope, MHD_HTTP_SERVICE_UNAVAILABLE, "%s",
                                    database_problem(call->scope, call->servers, database));
    return NULL;
}

json_t *call_read_body(const struct call *call) {
    const struct text *text = &call->request->body;
    if (!text->length)
        return scope_json(call->scope, json_object());
    json_error_t error;
    json_t *body =
        scope_json(call->scope, json_loadb(text->bytes, text->length, JSON_REJECT_DUPLICATES, &error));
    if (json_is_object(body))
        return body;
    if (body)
        scope_set_error(call->scope, ERROR_USAGE, "the body must be a JSON object");
    else
        scope_set_error(call->scope, ERROR_USAGE, "the body is not JSON: %s", error.text);
    return NULL;
}

const char *call_author(const struct call *call) {
    const char *client = request_client(call->request);
    const char *port = strrchr(client, ':');
    return scope_format(call->scope, "dashboard at %.*s", (int)(port - client), client);
}

struct response call_conclude(const struct call *call, json_t *body, struct outcome outcome) {
    json_t *fields = json_pack("{ss}", "client", request_client(call->request));
    json_object_update(fields, body);
    json_object_del(fields, "args");
    json_object_set(fields, "run", json_object_get(json_object_get(outcome.details, "run"), "id"));
    // A message about a run shows its arguments, which no log may.
    if (text_starts_with(call->request->path, "/api/runs"))
        log_fields(LOG_INFO, fields, "POST %s", call->request->path);
    else
        log_fields(LOG_INFO, fields, "%s", outcome.message);
    json_t *answer = scope_json(call->scope, json_pack("{so so}", "message", json_from_text(outcome.message),
                                                       "warnings", json_from_strings(outcome.warnings)));
    if (outcome.details)
        json_object_update_new(answer, outcome.details);
    return response_json(call->scope, answer);
}
