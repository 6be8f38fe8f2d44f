-- What a run stores must not show the rows that its tables' row-level security hides. So its own tables get
-- row-level security too, with no policy but one for the job's caller, in the workers' sessions alone.

CREATE OR REPLACE FUNCTION {schema}.secure_run(run_id text) RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
DECLARE
    own_schema CONSTANT text := $pgbackfill_name${schema}$pgbackfill_name$;
    errors CONSTANT regclass := own_schema || '.errors';
    guarded CONSTANT oid[] := ARRAY(SELECT oid FROM pg_class WHERE relrowsecurity AND relnamespace <> own_schema::regnamespace);
    run {schema}.runs;
    stored regclass;
    statement text;
BEGIN
    SELECT * INTO run FROM {schema}.runs WHERE id = run_id AND guarded <> '{}';
    IF NOT FOUND THEN
        RETURN;
    ELSIF NOT run.secured THEN
        -- The locks show what this transaction has read, also through views and functions.
        IF NOT EXISTS (SELECT FROM pg_locks WHERE pid = pg_backend_pid() AND relation = ANY (guarded))
           AND (run.plan->'schema_tables' IS NOT NULL AND run.started_at IS NOT NULL OR NOT EXISTS (
                SELECT FROM jsonb_object_keys({schema}.touched_by(run)) id WHERE id::oid = ANY (guarded))) THEN
            RETURN;
        END IF;
        UPDATE {schema}.runs SET secured = true WHERE id = run_id;
    END IF;

    FOR stored IN
        SELECT oid FROM pg_class
        WHERE relnamespace = own_schema::regnamespace AND relkind = 'r' AND NOT relrowsecurity
          AND (oid = errors OR right(relname, length(run_id) + 1) = '_' || run_id) AND pg_has_role(relowner, 'USAGE')
    LOOP
        -- A role that the job itself has SET must see all rows, so there the grants to other roles go instead.
        IF stored <> errors AND EXISTS (SELECT FROM regexp_matches(run.source, '(^|;) *set +(local +)?role +[^ =]', 'in')) THEN
            FOR statement IN
                SELECT format('REVOKE ALL ON %s FROM %s', stored, coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'))
                FROM pg_class, aclexplode(relacl) WHERE oid = stored AND grantee <> relowner AND (grantee = 0 OR NOT (
                    EXISTS (SELECT FROM pg_roles WHERE oid = grantee AND rolbypassrls)
                    OR EXISTS (SELECT FROM pg_class source
                               WHERE oid = ANY (guarded) AND pg_has_role(grantee, source.relowner, 'USAGE'))))
            LOOP
                EXECUTE statement;
            END LOOP;
            CONTINUE;
        END IF;
        EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY', stored);
        IF stored <> errors AND run.plan#>>'{origin_session,role}' IS NOT NULL THEN
            EXECUTE format('CREATE POLICY workers ON %s TO %I USING ((SELECT pg_has_role(session_user, %L, ''MEMBER'')))',
                           stored, run.plan#>>'{origin_session,role}', current_user);
        END IF;
    END LOOP;
END
$pgbackfill_function$;
GRANT EXECUTE ON FUNCTION {schema}.secure_run TO PUBLIC;
