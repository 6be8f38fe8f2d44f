#include "engine/step/index_moves.h"

static enum index_move next_to_restore(const struct stored_index *index) {
    if (index->doomed == INDEX_VALID && index->named == INDEX_ABSENT)
        return MOVE_REPRIEVE;
    if (index->doomed != INDEX_ABSENT)
        return MOVE_DROP;
    if (index->named == INDEX_VALID)
        return MOVE_FINISH;
    if (index->named == INDEX_INVALID)
        return MOVE_DOOM;
    return MOVE_BUILD;
}

enum index_move moves_decide(const struct stored_index *index, enum index_stage stage, int64_t attempts) {
    if (stage == INDEXES_DROPPING && index->doomed == INDEX_ABSENT)
        return MOVE_NONE;
    enum index_move move = MOVE_DROP;
    if (stage == INDEXES_BUILDING)
        move = next_to_restore(index);
    // The occupant may be building this very index, for a client that is gone. Two builds would deadlock.
    if (index->occupant && move != MOVE_FINISH)
        return MOVE_WAIT;
    // What the last attempt at a build has left behind is still cleared away.
    int64_t allowed = attempts + (move != MOVE_BUILD);
    if (index->failures >= allowed)
        return MOVE_NONE;
    bool rests = index->resting && (index->error || move != MOVE_FINISH);
    return rests ? MOVE_WAIT : move;
}

static const char *qualify(struct scope *scope, const struct stored_index *index, const char *name) {
    return scope_format(scope, "%s.%s", sql_name(scope, index->schema), sql_name(scope, name));
}

static const char *renaming(struct scope *scope, const struct stored_index *index, const char *from,
                            const char *to) {
    return scope_format(scope, "ALTER INDEX %s RENAME TO %s", qualify(scope, index, from),
                        sql_name(scope, to));
}

static const char *statement_for(struct scope *scope, const struct stored_index *index,
                                 enum index_move move) {
    switch (move) {
    case MOVE_DROP:
        return scope_format(scope, "DROP INDEX CONCURRENTLY IF EXISTS %s",
                            qualify(scope, index, index->doomed_name));
    case MOVE_DOOM:
        return renaming(scope, index, index->name, index->doomed_name);
    case MOVE_REPRIEVE:
        return renaming(scope, index, index->doomed_name, index->name);
    default:
        return index->definition;
    }
}

struct strings moves_statements(struct scope *scope, struct stored_index *index, enum index_move move) {
    if (move == MOVE_FINISH)
        return index->finishing;
    if (move == MOVE_DOOM)
        index->doomed_name = scope_format(scope, "backfill_dropped_%s", index->oid);
    struct strings statements = {0};
    strings_add(scope, &statements, statement_for(scope, index, move));
    return statements;
}
