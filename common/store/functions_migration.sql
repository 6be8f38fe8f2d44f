-- What enqueue() does with a file that changes the schema, and complete().

CREATE OR REPLACE FUNCTION {schema}.job_is_migration(parts {schema}.job_part[]) RETURNS boolean
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT EXISTS (SELECT FROM unnest(parts) WHERE word = 'sync' OR word = 'update'
               AND lower(tokens[1] COLLATE "C") IN ('create', 'alter', 'drop', 'comment', 'grant', 'revoke'))
$pgbackfill_function$;

-- data, ddl, begin or commit. NULL for what cannot run in the caller's transaction, or would be refused by the
-- workers: the DDL here is that of job/script.c.
CREATE OR REPLACE FUNCTION {schema}.job_statement_kind(statement text) RETURNS text
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT CASE
    WHEN statement ~* $$^(insert|update|delete|merge|with)\M$$ THEN 'data'
    WHEN statement ~* $$^(begin(\s+transaction)?|start\s+transaction)\s*\Z$$ THEN 'begin'
    WHEN statement ~* $$^commit(\s+transaction)?\s*\Z$$ THEN 'commit'
    WHEN statement ~* $$^(\w+\s+(unique\s+)?index\s+concurrently|alter\s+table\s.*\sconcurrently|alter\s+domain)\M$$ THEN NULL
    WHEN statement ~* concat(
        $$^(comment|grant|revoke|create\s+(extension|schema)|(create|alter|drop)\s+((or|replace|unique|unlogged|constraint|recursive)\s+)*$$,
        $$(table|index|view|sequence|type|domain|function|procedure|trigger|policy|statistics|aggregate|collation))\M$$) THEN 'ddl' END
$pgbackfill_function$;

-- As job_beyond_subset(), for such a file.
CREATE OR REPLACE FUNCTION {schema}.job_beyond_file(parts {schema}.job_part[], statements text[], run jsonb) RETURNS text
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT words FROM {schema}.job_beyond_words(parts, run->'args') words WHERE words IS NOT NULL
UNION ALL
SELECT '@' || word FROM unnest(parts) WHERE word IN ('verify', 'undo')
UNION ALL
SELECT concat(key, ' ', value) FROM jsonb_each_text(run->'settings')
WHERE (key, lower(value)) IN (('on-error', 'skip'), ('complete', 'manual'))
UNION ALL
SELECT statement FROM unnest(statements) statement WHERE {schema}.job_statement_kind(statement) IS NULL
UNION ALL
SELECT 'BEGIN' FROM unnest(statements) WITH ORDINALITY listed (statement, place), {schema}.job_statement_kind(statement) kind
HAVING max(place) FILTER (WHERE kind = 'begin') > coalesce(max(place) FILTER (WHERE kind = 'commit'), 0)
LIMIT 1
$pgbackfill_function$;

-- As job_run_if_small(). A statement can be planned only once those before it have run, so the file is first judged
-- by the tables that it names, `touches`. `written` is the tables that its data statements write.
CREATE OR REPLACE FUNCTION {schema}.job_run_file_if_small(
    statements text[], touches jsonb, deadline timestamptz, OUT changed bigint, OUT written text[])
LANGUAGE plpgsql SET lock_timeout = '500ms' SET jit = off AS $pgbackfill_function$
DECLARE
    most_ms CONSTANT bigint := {schema}.job_most_ms();
    most_rows CONSTANT bigint := {schema}.job_most_rows();
    scans jsonb;
    tables regclass[];
    locked regclass;
    statement text;
    plans jsonb;
BEGIN
    SELECT jsonb_agg(jsonb_build_object('Schema', nspname, 'Relation Name', relname, 'Total Cost', 0)),
           array_agg(c.oid ORDER BY c.oid) FILTER (WHERE relkind = 'r' AND nspname <> 'pg_catalog'
                                                   AND has_table_privilege(c.oid, 'UPDATE, DELETE, TRUNCATE'))
    INTO scans, tables
    FROM jsonb_object_keys(nullif(touches, 'null')) id LEFT JOIN pg_index ON indexrelid = id::oid
    JOIN pg_class c ON c.oid = coalesce(indrelid, id::oid) JOIN pg_namespace n ON n.oid = relnamespace;
    IF most_rows < 0 OR NOT {schema}.job_is_small(coalesce(scans, '[]'), most_rows, most_ms) THEN
        RETURN;
    END IF;
    -- A row that the application wrote between a copy and a DROP would be lost.
    FOREACH locked IN ARRAY coalesce(tables, '{}') LOOP
        PERFORM {schema}.job_check_time(deadline);
        EXECUTE format('LOCK %s IN SHARE ROW EXCLUSIVE MODE', locked);
    END LOOP;

    changed := 0;
    written := '{}';
    FOREACH statement IN ARRAY statements LOOP
        PERFORM {schema}.job_check_time(deadline);
        IF {schema}.job_statement_kind(statement) = 'data' THEN
            plans := {schema}.job_plans(ARRAY[statement]);
            written := written || {schema}.job_targets(plans);
            changed := changed + {schema}.job_run_if_small(ARRAY[statement], NULL, plans, deadline, false, false);
        ELSIF statement ~* $$^create\s+(unlogged\s+)?table\s[^(]*(\([^)]*\)\s*)?\mas\M$$
              AND NOT {schema}.job_is_small({schema}.job_plans(ARRAY[statement]), most_rows, most_ms) THEN
            changed := NULL;
        ELSIF {schema}.job_statement_kind(statement) = 'ddl' THEN
            EXECUTE statement;
        END IF;
        IF changed IS NULL THEN
            RAISE SQLSTATE 'BF001' USING MESSAGE = 'the job is too large';
        END IF;
    END LOOP;
EXCEPTION
    -- The last two are of a file that needs a commit between its statements.
    WHEN insufficient_privilege OR lock_not_available OR deadlock_detected OR SQLSTATE 'BF001'
      OR object_in_use OR unsafe_new_enum_value_usage THEN
        changed := NULL;
END
$pgbackfill_function$;

-- The runs that a new run of this job must wait for, besides those of job_waits().
CREATE OR REPLACE FUNCTION {schema}.job_migrations_before(run jsonb, source text) RETURNS text[]
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
BEGIN
    PERFORM {schema}.job_require_grant('enqueue');
    RETURN ARRAY(SELECT earlier_id FROM {schema}.migrations_before(
        jsonb_populate_record(NULL::{schema}.runs, run || jsonb_build_object('source', source)), true));
END
$pgbackfill_function$;

CREATE OR REPLACE FUNCTION {schema}.job_complete_runs(name text, path text) RETURNS integer
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $pgbackfill_function$
DECLARE
    run {schema}.runs;
    given integer := 0;
BEGIN
    PERFORM {schema}.job_require_grant('complete');
    FOR run IN SELECT r.* FROM {schema}.counted_runs(name, path) counted JOIN {schema}.runs r USING (id) LOOP
        CONTINUE WHEN run.state IN ('succeeded', 'accepted');
        IF NOT {schema}.job_may_replace(run.id) THEN
            RAISE insufficient_privilege USING MESSAGE = format('the backfill %s was started by another role', name),
                HINT = format('Call complete() as that role, or as %I.', {schema}.job_workers_role());
        ELSIF run.plan->'of_migration' IS NULL THEN
            RAISE object_not_in_prerequisite_state USING
                MESSAGE = format('the backfill %s changes no schema and has no @sync, so it ends by itself', name);
        ELSIF NOT run.active THEN
            RAISE object_not_in_prerequisite_state USING
                MESSAGE = format('the backfill %s cannot complete: run %s, state %s', name, run.id, run.state),
                HINT = format('See `backfillctl status %s`.', run.id);
        END IF;
        INSERT INTO {schema}.completions VALUES (run.id, 'infinity') ON CONFLICT (run_id) DO UPDATE SET until = 'infinity';
        given := given + 1;
    END LOOP;
    IF NOT FOUND THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s cannot complete: it has no run under this search path', name);
    END IF;
    RETURN given;
END
$pgbackfill_function$;

-- Lets the job make the changes that could break old code, now or once it is ready. It does not wait for that.
-- Gives the number of its runs that have yet to end.
CREATE OR REPLACE FUNCTION {schema}.complete(name text) RETURNS integer
LANGUAGE sql AS $pgbackfill_function$
SELECT {schema}.job_complete_runs(name, {schema}.session_path())
$pgbackfill_function$;
REVOKE ALL ON FUNCTION {schema}.complete FROM PUBLIC;
