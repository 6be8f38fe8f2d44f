-- A row that lags may refer to one that the application deletes. It is computed again first, so that the new
-- foreign key neither refuses the delete nor cascades to that row.
CREATE FUNCTION {release}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER {settings} AS {quote}
#variable_conflict use_column
DECLARE
    backfill_writer CONSTANT text := current_setting('pgbackfill.writer', true);
    backfill_muted CONSTANT text := current_setting('pgbackfill.muted', true);
    backfill_key {log};
BEGIN
    PERFORM set_config('pgbackfill.writer', {writer}, true), set_config('pgbackfill.muted', {muted}, true);
    FOR backfill_key IN SELECT DISTINCT {key} FROM {table} referring WHERE ({referring}) = ({referenced}) LOOP
        INSERT INTO {log} VALUES (backfill_key.*);
        BEGIN
            PERFORM {refresh}(backfill_key);
        EXCEPTION WHEN integrity_constraint_violation OR data_exception OR raise_exception THEN
            NULL;
        END;
    END LOOP;
    PERFORM set_config('pgbackfill.writer', coalesce(backfill_writer, ''), true),
            set_config('pgbackfill.muted', coalesce(backfill_muted, ''), true);
    RETURN NULL;
END {quote};
REVOKE ALL ON FUNCTION {release} FROM PUBLIC
