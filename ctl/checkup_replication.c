#include "checkup.h"

#include "engine/gate/gate.h"
#include "plan/publication.h"

static void check_publication(struct checkup *checkup, const struct database *database) {
    struct scope *scope = checkup->scope;
    struct publication found;
    if (!publication_find(scope, database->pg, &found))
        checkup_note(checkup, VERDICT_WARNING, "cannot read the publications: %s", scope->error.message);
    else if (!database->has_schema && database_usable(database) && found.slot &&
             !publication_check_schema(scope, database->pg, NULL, 0))
        checkup_note(checkup, VERDICT_PROBLEM, "%s", scope->error.message);
    else if (found.slot)
        checkup_note(
            checkup, VERDICT_WARNING,
            "publication \"%s\" sends schema %s to %s. Each subscriber needs what `backfillctl schema` "
            "prints, and a run that makes a table (for @undo or stored rows) is refused unless it "
            "has --published-tables allow",
            found.name, pg_schema(database->pg), found.slot);
    else if (found.name)
        checkup_note(checkup, VERDICT_OK, "publication \"%s\" covers schema %s, and no slot reads it",
                     found.name, pg_schema(database->pg));
}

static void check_visibility(struct checkup *checkup, struct pg *pg, const char *role) {
    const struct rows *facts = pg_query(checkup->scope, pg,
                                        "SELECT pg_has_role('pg_monitor', 'USAGE') AS monitors,"
                                        " (SELECT count(*) FROM pg_stat_replication) AS replicas");
    if (!facts)
        checkup_note(checkup, VERDICT_WARNING, "cannot see the replicas: %s", checkup->scope->error.message);
    else if (rows_flag(facts, 0, "monitors"))
        checkup_note(checkup, VERDICT_OK,
                     "the role can see replica lag and the other health signals (replicas connected: %s)",
                     rows_text(facts, 0, "replicas"));
    else
        checkup_note(checkup, VERDICT_WARNING,
                     "the role is not in pg_monitor, and a health signal that it cannot see holds no run "
                     "(replicas connected: %s); run GRANT pg_monitor TO %s",
                     rows_text(facts, 0, "replicas"), role);
}

// Asks the gates themselves, for a run with the default settings.
static void check_signals(struct checkup *checkup, struct pg *pg) {
    struct scope *scope = checkup->scope;
    struct run run = {.id = "doctor"};
    struct gate_call call = {.scope = scope, .pg = pg, .run = &run};
    struct hold hold;
    pg_begin(scope, pg, (struct transaction){0});
    bool asked = settings_read(scope, NULL, &run.settings) && gates_check(&call, IN_CHECKUP, &hold);
    pg_rollback(scope, pg);
    if (!asked) {
        checkup_note(checkup, VERDICT_WARNING, "cannot read the server's health: %s", scope->error.message);
        return;
    }
    if (call.warning)
        checkup_note(checkup, VERDICT_WARNING, "%s", call.warning);
    if (hold.wait_ms)
        checkup_note(checkup, VERDICT_WARNING, "a run would be held now: %s", hold.reason);
}

void checkup_replication(struct checkup *checkup, const struct database *database, const char *role) {
    check_publication(checkup, database);
    check_visibility(checkup, database->pg, role);
    check_signals(checkup, database->pg);
}
