-- Makes or upgrades the schema of pgbackfill. It is one statement, and changes nothing the second time.
DO $pgbackfill$
DECLARE
    schema_name CONSTANT text := $pgbackfill_name${schema}$pgbackfill_name$;
    wanted CONSTANT integer := {version};
    installed integer;
    callers_role CONSTANT text := current_setting('role');
    callers_lock_timeout CONSTANT text := current_setting('lock_timeout');
    longest_wait CONSTANT text := coalesce(nullif(callers_lock_timeout, '0'), '5s');
    deadline timestamptz;
    owner_name name;
    older_relations oid[];
    older_functions oid[];
    needed_grant text;
BEGIN
    -- Another process may have done the work while this one waited for the lock.
    FOR look IN 1 .. 2 LOOP
        installed := ({read_version});
        EXIT WHEN installed >= wanted;
        PERFORM pg_advisory_xact_lock(hashtextextended('pgbackfill schema ' || schema_name, 0));
    END LOOP;
    IF installed > wanted THEN
        RAISE 'schema % is at version %, and this release knows only %; upgrade pgbackfill',
            schema_name, installed, wanted;
    ELSIF installed = wanted THEN
        RETURN;
    END IF;

    -- CREATE SCHEMA needs a privilege even with IF NOT EXISTS, and an administrator may have made it for us.
    IF schema_name <> 'pg_temp' AND to_regnamespace(schema_name) IS NULL THEN
        CREATE SCHEMA {schema};
    END IF;

    -- What an administrator installs belongs to the role that has the schema, which is the workers'.
    SELECT pg_get_userbyid(coalesce(relowner, nspowner)) INTO owner_name
    FROM pg_namespace n LEFT JOIN pg_class ON relnamespace = n.oid AND relname = 'runs'
    WHERE n.oid = to_regnamespace(schema_name);
    IF owner_name <> current_user AND pg_has_role(owner_name, 'USAGE') THEN
        BEGIN
            PERFORM set_config('role', owner_name, true);
        EXCEPTION WHEN insufficient_privilege THEN
            NULL;
        END;
    END IF;

    -- Workers take these locks in several orders. This waits for batches while it holds nothing, and lets go
    -- of everything long before a worker that waits for it would look for a deadlock.
    PERFORM set_config('lock_timeout', longest_wait, true);
    deadline := clock_timestamp() + longest_wait::interval;
    WHILE installed > 0 LOOP
        BEGIN
            LOCK {schema}.lanes;
            PERFORM set_config('lock_timeout', '50ms', true);
            LOCK {schema}.runs, {schema}.errors, {schema}.pause_counter, {schema}.schema_version;
            PERFORM set_config('lock_timeout', longest_wait, true);
            EXIT;
        EXCEPTION WHEN lock_not_available THEN
            IF clock_timestamp() >= deadline THEN
                RAISE lock_not_available USING
                    MESSAGE = format('another session has held a lock in schema %s for %s', schema_name, longest_wait),
                    HINT = 'Try again once its transaction has ended, or set a longer lock_timeout.';
            END IF;
            PERFORM pg_sleep(0.05);
        END;
    END LOOP;
    older_relations := ARRAY(SELECT oid FROM pg_class WHERE relnamespace = to_regnamespace(schema_name));
    older_functions := ARRAY(SELECT oid FROM pg_proc WHERE pronamespace = to_regnamespace(schema_name));

{definitions}
    -- After an upgrade, a role may do to the new tables and views what it could do to the runs.
    FOR needed_grant IN
        SELECT format('GRANT %s ON %s TO %s', privilege_type, added.oid::regclass,
                      coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'))
        FROM pg_class runs, aclexplode(runs.relacl), pg_class added
        WHERE installed > 0 AND runs.oid = to_regclass(schema_name || '.runs') AND grantee <> runs.relowner
          AND added.relnamespace = runs.relnamespace AND added.oid <> ALL (older_relations)
          AND (added.relkind = 'r' OR added.relkind = 'v' AND privilege_type = 'SELECT')
        -- And one that may call enqueue() may call the functions that are new, where those are not public.
        UNION ALL
        SELECT format('GRANT EXECUTE ON FUNCTION %s TO %s', added.oid::regprocedure, grantee::regrole)
        FROM pg_proc enqueue, aclexplode(enqueue.proacl), pg_proc added
        WHERE enqueue.oid = ANY (older_functions) AND enqueue.proname = 'enqueue' AND grantee NOT IN (0, enqueue.proowner)
          AND added.pronamespace = enqueue.pronamespace AND added.oid <> ALL (older_functions)
    LOOP
        EXECUTE needed_grant;
    END LOOP;
    PERFORM set_config('role', callers_role, true), set_config('lock_timeout', callers_lock_timeout, true);
END
$pgbackfill$;
