    -- A partition gets our triggers as it is attached, so the rows that it has by then are in no log.
    DECLARE
        backfill_partition regclass;
    BEGIN
        FOR backfill_partition IN
            WITH added AS (INSERT INTO {known_triggers} {new_triggers} RETURNING *)
            SELECT DISTINCT tgrelid FROM added JOIN pg_trigger ON pg_trigger.oid = added.id
        LOOP
            EXECUTE {logging_all} || backfill_partition::text || ' emptied';
        END LOOP;
    END;
