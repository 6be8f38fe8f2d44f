-- Puts the session back as pgbackfill.found describes it. Where that cannot be done for certain, it ends the
-- session, and the pooler opens a fresh one.
DO $restore$
DECLARE
    note jsonb := current_setting('pgbackfill.found');
    code jsonb := note->'code';
    wanted jsonb := note->'state';
    state jsonb;
    removal text;
BEGIN
    BEGIN
        FOR pass IN 1..3 LOOP
            EXIT WHEN (code->'opaque')::boolean OR (note->'opaque')::boolean;
            state := ({state});
            IF state = wanted THEN
                RETURN;
            ELSIF state->'user' <> wanted->'user' OR state->'role' <> wanted->'role' THEN
                PERFORM set_config('session_authorization', wanted->>'user', false);
                PERFORM set_config('role', wanted->>'role', false);
            END IF;
            PERFORM set_config(key, old.value, false)
            FROM jsonb_each_text(wanted->'settings') old FULL JOIN jsonb_each_text(state->'settings') new USING (key)
            WHERE old.value IS DISTINCT FROM new.value;
            FOR removal IN SELECT jsonb_array_elements_text(state->'objects')
                           EXCEPT SELECT jsonb_array_elements_text(wanted->'objects') LOOP
                EXECUTE removal;
            END LOOP;
        END LOOP;
    EXCEPTION WHEN OTHERS OR query_canceled THEN
        NULL;
    END;
    SET LOCAL SESSION AUTHORIZATION DEFAULT;
    SET LOCAL ROLE NONE;
    PERFORM pg_terminate_backend(pg_backend_pid());
    PERFORM pg_sleep(1);
END
$restore$
