-- Reads and writes runs with the rights of the schema's owner, for callers who have been granted that.

-- The role that the statement was sent as, whatever SECURITY DEFINER functions have been entered since.
CREATE OR REPLACE FUNCTION {schema}.job_outer_role() RETURNS name
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
SELECT coalesce(nullif(current_setting('role'), 'none'), session_user)::name
$pgbackfill_function$;

CREATE OR REPLACE FUNCTION {schema}.job_workers_role() RETURNS name
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
SELECT pg_get_userbyid(relowner) FROM pg_class WHERE oid = ($pgbackfill_name${schema}$pgbackfill_name$ || '.runs')::regclass
$pgbackfill_function$;

CREATE OR REPLACE FUNCTION {schema}.job_may_become(member name, wanted name) RETURNS boolean
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
SELECT EXISTS (SELECT FROM pg_roles WHERE rolname = wanted AND pg_has_role(member, oid,
    CASE WHEN current_setting('server_version_num')::integer >= 160000 THEN 'SET' ELSE 'MEMBER' END))
$pgbackfill_function$;

-- Whether the statement's role may forget a run, or put another in its place.
CREATE OR REPLACE FUNCTION {schema}.job_may_replace(run_id text) RETURNS boolean
LANGUAGE sql STABLE SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
SELECT {schema}.job_may_become(caller, {schema}.job_workers_role())
    OR {schema}.job_may_become(caller, coalesce(plan#>>'{origin_session,role}', started_by)::name)
FROM {schema}.runs, {schema}.job_outer_role() caller WHERE id = run_id
$pgbackfill_function$;

-- Raises an error, with the grant that is missing, unless workers can run a job as `caller`.
CREATE OR REPLACE FUNCTION {schema}.job_check_workers_can_be(caller name) RETURNS void
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
DECLARE
    workers CONSTANT name := {schema}.job_workers_role();
    remedy CONSTANT text := CASE
        WHEN caller = workers THEN NULL
        WHEN NOT {schema}.job_may_become(workers, caller) THEN CASE
            WHEN {schema}.job_may_become(caller, workers) AND NOT (SELECT rolsuper FROM pg_roles WHERE rolname = caller)
                THEN format('SET ROLE %I', workers)
            ELSE format('GRANT %I TO %I', caller, workers) END
        WHEN NOT has_database_privilege(caller, current_database(), 'TEMPORARY')
            THEN format('GRANT TEMPORARY ON DATABASE %I TO %I', current_database(), caller) END;
BEGIN
    IF remedy IS NOT NULL THEN
        RAISE insufficient_privilege USING
            MESSAGE = format('the workers cannot run this job as %I; first run: %s;', caller, remedy),
            HINT = format('A job has the rights of the role that enqueues it. For the workers'' own, call it as %I.',
                          workers);
    END IF;
END
$pgbackfill_function$;

-- A dump without privileges gives every function back to PUBLIC, so only a grant to a role counts.
CREATE OR REPLACE FUNCTION {schema}.job_require_grant(function_name text) RETURNS void
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
DECLARE
    schema_name CONSTANT text := $pgbackfill_name${schema}$pgbackfill_name$;
    caller CONSTANT name := {schema}.job_outer_role();
BEGIN
    IF NOT EXISTS (SELECT FROM pg_proc LEFT JOIN aclexplode(proacl) ON grantee <> 0
                   WHERE pronamespace = schema_name::regnamespace AND proname = function_name
                     AND (pg_has_role(caller, proowner, 'USAGE') OR pg_has_role(caller, grantee, 'USAGE'))) THEN
        RAISE insufficient_privilege USING MESSAGE = format('permission denied for function %s', function_name),
            HINT = format('GRANT EXECUTE ON FUNCTION %s.%s TO %I', schema_name, function_name, caller);
    END IF;
END
$pgbackfill_function$;

-- The run that the job has already, if any. Until the transaction ends, nobody else starts one.
CREATE OR REPLACE FUNCTION {schema}.job_find_run(run jsonb, OUT id text, OUT state text, OUT source text)
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
DECLARE
    existing record;
BEGIN
    PERFORM {schema}.job_require_grant('enqueue');
    SELECT * INTO existing FROM {schema}.existing_run(run->>'job', run->'args', run->'given', run->>'path');
    IF existing.unsure THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has run %s on %s, which is no longer there, and its names now mean '
                             'other tables', run->>'job', existing.id, existing.target),
            HINT = 'If these still need the job, give it another name. If not, take out this call.';
    ELSIF existing.blank THEN
        RAISE NOTICE 'the backfill % is started again: %', run->>'job', existing.lapse;
        RETURN;
    ELSIF existing.lapse IS NOT NULL AND existing.state IN ('succeeded', 'accepted') THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has run %s, but %s, and may or may not hold its work',
                             run->>'job', existing.id, existing.lapse),
            HINT = format('If it needs the job again, call %s.forget(%L) first. If not, use `backfillctl accept`.',
                          $pgbackfill_name${schema}$pgbackfill_name$, run->>'job');
    END IF;
    SELECT r.id, r.state, r.source INTO id, state, source FROM {schema}.runs r WHERE r.id = existing.id;
END
$pgbackfill_function$;

-- Whether a pause, or a job that it comes after, would hold a new run of this job.
CREATE OR REPLACE FUNCTION {schema}.job_is_held(run jsonb, after text[]) RETURNS boolean
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
BEGIN
    PERFORM {schema}.job_require_grant('enqueue');
    RETURN EXISTS (SELECT FROM {schema}.pauses
                   WHERE flag IN ('paused', 'paused:' || (run->>'job')) AND (until > clock_timestamp()) IS NOT FALSE)
        OR EXISTS (SELECT FROM unnest(after) earlier LEFT JOIN {schema}.counted_runs(earlier, run->>'path') ON true
                   WHERE passes IS NOT TRUE);
END
$pgbackfill_function$;

-- The runs that a new run of this job must wait for.
CREATE OR REPLACE FUNCTION {schema}.job_waits(run jsonb) RETURNS text[]
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
DECLARE
    ids text[];
    earlier record;
BEGIN
    PERFORM {schema}.job_require_grant('enqueue');
    ids := {schema}.unfinished_before(jsonb_populate_record(NULL::{schema}.runs, run), run->>'path', '{}');
    FOR earlier IN SELECT * FROM {schema}.obstacles(ids) LOOP
        RAISE WARNING 'the backfill % waits for %, which uses the same table, and whose run % is %',
            run->>'job', earlier.job, earlier.id, earlier.state USING HINT = 'Retry or accept that run.';
    END LOOP;
    RETURN ids;
END
$pgbackfill_function$;

-- Records a run that has succeeded with `changed` rows, or, if that is NULL, one for the workers. Anyone who may
-- enqueue can call this with any `run`, so it takes from that only what a job may choose.
CREATE OR REPLACE FUNCTION {schema}.job_record_run(run jsonb, names text[], began timestamptz, changed bigint)
RETURNS text LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
DECLARE
    new_id CONSTANT text := right(gen_random_uuid()::text, 12);
    ended CONSTANT timestamptz := clock_timestamp();
    caller name := run->>'role';
    plan jsonb;
BEGIN
    PERFORM {schema}.job_require_grant('enqueue');
    PERFORM {schema}.job_check_call(run->>'job', '', run->'args', run->'settings');
    IF EXISTS (SELECT FROM {schema}.existing_run(run->>'job', run->'args', run->'given', run->>'path')
               WHERE lapse IS NULL AND NOT {schema}.job_may_replace(id)) THEN
        RAISE unique_violation USING MESSAGE = format('the backfill %s has a run already, of another role', run->>'job');
    END IF;
    IF NOT {schema}.job_may_become({schema}.job_outer_role(), caller) THEN
        IF changed IS NULL THEN
            RAISE insufficient_privilege USING
                MESSAGE = format('%I cannot leave a job to the workers as %s', {schema}.job_outer_role(), caller),
                HINT = 'Call enqueue() outside any SECURITY DEFINER function.';
        END IF;
        caller := {schema}.job_outer_role();
    ELSIF changed IS NULL THEN
        PERFORM {schema}.job_check_workers_can_be(caller);
    END IF;
    plan := jsonb_strip_nulls(jsonb_build_object(
        'file', run->'job', 'unplanned', true, 'enqueued_in', pg_current_xact_id()::text,
        'after', run#>'{plan,after}', 'writes', run#>'{plan,writes}', 'of_migration', run#>'{plan,of_migration}'))
        || jsonb_build_object('arguments', run#>'{plan,arguments}', 'origin_session', (
            SELECT coalesce(jsonb_object_agg(key, value), '{}') || jsonb_build_object('role', caller, 'row_security', 'on')
            FROM jsonb_each(run#>'{plan,origin_session}')));

    INSERT INTO {schema}.launches VALUES (run->>'job', new_id) ON CONFLICT (job) DO UPDATE SET run_id = new_id;
    INSERT INTO {schema}.runs (id, job, args, given, kind, source, plan, settings, touches, comes_after,
                               keeps_order, state, created_at)
    VALUES (new_id, run->>'job', run->'args', run->'given',
            CASE run->>'kind' WHEN 'query' THEN 'query' ELSE 'table' END, run->>'source',
            plan, run->'settings', nullif(run->'touches', 'null'),
            ARRAY(SELECT jsonb_array_elements_text(run->'comes_after')), true, 'queued', began);
    PERFORM {schema}.place_run(new_id, names, run->>'path');
    INSERT INTO {schema}.lanes (run_id, lane, state, created_at) VALUES (new_id, 0, 'open', began);
    IF changed IS NOT NULL THEN
        UPDATE {schema}.runs r
        SET state = 'succeeded', total = changed, started_at = began, finished_at = ended, written = {schema}.written_by(r)
        WHERE id = new_id;
        UPDATE {schema}.lanes
        SET state = 'done', rows_scanned = changed, rows_changed = changed, batches = 1,
            batch_ms = extract(epoch FROM ended - began) * 1000, started_at = began, completed_at = ended
        WHERE run_id = new_id;
    END IF;
    RETURN new_id;
END
$pgbackfill_function$;

CREATE OR REPLACE FUNCTION {schema}.job_check_runs(name text, path text) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
DECLARE
    run record;
BEGIN
    PERFORM {schema}.job_require_grant('ensure_succeeded');
    SELECT status.*, worst.lapse, r.secured,
           r.plan->>'enqueued_in' = pg_current_xact_id_if_assigned()::text AS uncommitted INTO run
    FROM (SELECT id, lapse FROM {schema}.counted_runs(name, path) ORDER BY passes LIMIT 1) worst
         JOIN {schema}.runs r USING (id),
         LATERAL (SELECT * FROM {schema}.status WHERE id = worst.id OFFSET 0) status;
    IF NOT FOUND AND EXISTS (SELECT FROM {schema}.runs
                             WHERE job = name AND forgotten_at IS NULL AND {schema}.passed_over(id, path)) THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has not succeeded: its @schemas did not give this schema', name),
            HINT = 'If its rows are right, use `backfillctl accept` under this search path.';
    ELSIF NOT FOUND THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has not succeeded: it has no run under this search path', name),
            HINT = 'A database that was loaded from a schema dump has no runs. Repeat the call to enqueue() '
                   'before this one; it starts nothing where the job has its run.';
    ELSIF run.lapse IS NOT NULL THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has not succeeded: run %s no longer counts, as %s', name, run.id, run.lapse),
            HINT = 'Enqueue it again. If the rows are right, use `backfillctl accept`.';
    ELSIF run.active AND run.uncommitted THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has not succeeded, and waiting will not help: it was enqueued in this '
                             'same transaction, which this error rolls back', name),
            HINT = format('Migrate only as far as the call to enqueue(), and commit. Then run `enqueue %s --inline`, '
                          'or let workers finish it, and apply the rest.', name);
    ELSIF run.state NOT IN ('succeeded', 'accepted') THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has not succeeded: run %s, state %s, %s%% done, %s rows changed%s',
                             name, run.id, run.state, coalesce(trunc(run.progress), 0), run.rows_changed,
                             CASE WHEN NOT run.secured THEN ': ' || coalesce(run.reason, run.error) END),
            HINT = CASE WHEN run.active
                THEN format('`backfillctl wait %s` follows it. Where there are no workers, `enqueue %1$s --inline` '
                            'finishes it.', name)
                ELSE format('See `backfillctl status %s`, then retry or accept it.', run.id) END;
    END IF;
END
$pgbackfill_function$;

CREATE OR REPLACE FUNCTION {schema}.ensure_succeeded(name text) RETURNS void
LANGUAGE sql AS $pgbackfill_function$
SELECT {schema}.job_check_runs(name, {schema}.session_path())
$pgbackfill_function$;
REVOKE ALL ON FUNCTION {schema}.ensure_succeeded FROM PUBLIC;

-- As in `backfillctl cancel`, a run that has dropped an index builds it again before it ends.
CREATE OR REPLACE FUNCTION {schema}.job_forget_runs(name text, path text) RETURNS integer
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
DECLARE
    ids text[];
BEGIN
    PERFORM {schema}.job_require_grant('enqueue');
    PERFORM {schema}.existing_run(name, NULL, NULL, path);
    ids := ARRAY(SELECT id FROM {schema}.applying_runs(name, path));
    IF EXISTS (SELECT FROM unnest(ids) id WHERE NOT {schema}.job_may_replace(id)) THEN
        RAISE insufficient_privilege USING MESSAGE = format('the backfill %s was started by another role', name),
            HINT = format('Call forget() as that role, or as %I.', {schema}.job_workers_role());
    END IF;
    IF EXISTS (SELECT FROM {schema}.runs WHERE id = ANY (ids) AND state <> 'succeeded' AND plan->'of_migration' IS NOT NULL
               AND plan->'unplanned' IS NULL AND plan->'taken_back' IS NULL) THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s is changing the schema, and may have triggers on its tables', name),
            HINT = format('Run `backfillctl cancel %s` first, which removes them.', name);
    END IF;
    -- This waits for the batches under way, and no later one passes the fence.
    UPDATE {schema}.lanes SET next_seq = next_seq + 1 WHERE run_id = ANY (ids) AND state = 'open';
    UPDATE {schema}.runs SET index_stage = 'building', ending = 'cancelled'
    WHERE id = ANY (ids) AND active AND index_stage <> 'kept';
    UPDATE {schema}.runs SET state = 'cancelled', finished_at = clock_timestamp()
    WHERE id = ANY (ids) AND active AND ending IS NULL;
    UPDATE {schema}.runs SET forgotten_at = clock_timestamp() WHERE id = ANY (ids);
    RETURN cardinality(ids);
END
$pgbackfill_function$;

-- For a `down` migration: cancels the job, and lets enqueue() start it again. Gives the number of runs forgotten.
CREATE OR REPLACE FUNCTION {schema}.forget(name text) RETURNS integer
LANGUAGE sql AS $pgbackfill_function$
SELECT {schema}.job_forget_runs(name, {schema}.session_path())
$pgbackfill_function$;
