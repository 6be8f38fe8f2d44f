-- Works off some of the log, and gives how many entries it found or has left: 0 means that the unit is in step.
CREATE FUNCTION {catch_up}() RETURNS bigint LANGUAGE plpgsql AS {quote}
#variable_conflict use_column
DECLARE
    backfill_most CONSTANT integer := 1000;
    backfill_work bigint := 0;
    backfill_keys {log}[];
    backfill_key {log};
    backfill_deadline timestamptz;
BEGIN
    PERFORM set_config('pgbackfill.writer', {writer}, true), set_config('pgbackfill.muted', {muted}, true);
{passing_on}
    WITH taken AS (DELETE FROM {log} entry WHERE ctid = ANY (ARRAY(SELECT ctid FROM {log} LIMIT backfill_most)) RETURNING entry)
    SELECT backfill_work + count(*), coalesce(array_agg(DISTINCT entry), '{}') INTO backfill_work, backfill_keys FROM taken;
    -- A row that fails goes last, as it may need a unique value that another has yet to give up. It gives up its own
    -- meanwhile, as the two may have swapped.
    FOR backfill_round IN 1 .. 20 LOOP
        backfill_deadline := clock_timestamp() + interval '100 ms';
        BEGIN
            FOREACH backfill_key IN ARRAY backfill_keys LOOP
                IF clock_timestamp() < backfill_deadline AND NOT {awaits_clean_up} THEN
                    PERFORM {refresh}(backfill_key);
                ELSE
                    INSERT INTO {log} VALUES (backfill_key.*);
                END IF;
            END LOOP;
            EXIT;
        EXCEPTION WHEN lock_not_available OR transaction_rollback OR insufficient_resources THEN
            RAISE;
        WHEN OTHERS THEN
            IF backfill_round = 20 OR backfill_key::text = backfill_keys[cardinality(backfill_keys)]::text AND NOT {awaits_clean_up} THEN
                RAISE '% = %: %', {key_words}, {key_values}, SQLERRM USING ERRCODE = SQLSTATE;
            END IF;
            IF SQLSTATE = '23505' THEN
                {giving_up};
            END IF;
            backfill_keys := array_remove(backfill_keys, backfill_key) || backfill_key;
        END;
    END LOOP;
    RETURN backfill_work + (SELECT count(*) FROM (SELECT FROM {log} LIMIT backfill_most) remaining);
END {quote}
