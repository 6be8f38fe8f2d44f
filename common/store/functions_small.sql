-- Runs a job in the caller's transaction, with the caller's rights, if it is small and quick.

CREATE OR REPLACE FUNCTION {schema}.job_most_rows() RETURNS bigint
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT coalesce(nullif(current_setting('backfill.inline_rows', true), '')::bigint, 10000)
$pgbackfill_function$;

CREATE OR REPLACE FUNCTION {schema}.job_most_ms() RETURNS bigint
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT coalesce(nullif(current_setting('backfill.inline_ms', true), '')::bigint, 2000)
$pgbackfill_function$;

-- The tables that the statements name as those to write, qualified and quoted.
CREATE OR REPLACE FUNCTION {schema}.job_targets(plans jsonb) RETURNS text[]
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT ARRAY(SELECT DISTINCT format('%I.%I', node->>'Schema', node->>'Relation Name')
             FROM jsonb_path_query(plans, 'strict $.**') node WHERE node->>'Node Type' = 'ModifyTable')
$pgbackfill_function$;

-- Rows are counted, as statistics may be stale. A table of mostly dead rows would take too long to count.
CREATE OR REPLACE FUNCTION {schema}.job_is_small(plans jsonb, most_rows bigint, most_ms bigint) RETURNS boolean
LANGUAGE plpgsql AS $pgbackfill_function$
DECLARE
    most_bytes CONSTANT numeric := 8192 * (most_rows + 1000.0);
    room bigint := most_rows;
    relation record;
    counted bigint;
    shortfall numeric := 1; -- by which the planner's number of rows is too low, at worst
BEGIN
    -- Of a function that it knows nothing about, the planner expects 1000 rows.
    IF EXISTS (SELECT FROM jsonb_path_query(plans, 'strict $.**') node
               WHERE node->>'Node Type' = 'Foreign Scan'
                  OR (node->>'Node Type' = 'Function Scan'
                      OR node->>'Node Type' = 'ProjectSet' AND node#>>'{Plans,0,Plan Rows}' = '1')
                     AND (node->>'Plan Rows')::numeric > greatest(most_rows, 1000)) THEN
        RETURN false;
    END IF;
    FOR relation IN
        SELECT oid::regclass AS name, relkind,
               greatest(reltuples, 1) / nullif(relpages, 0) * pg_relation_size(oid) / 8192 AS expected
        FROM pg_class
        WHERE oid = ANY (ARRAY(SELECT touched.relation FROM {schema}.job_tables(plans) touched)) AND relkind IN ('r', 'm', 'f')
          AND relnamespace <> 'pg_catalog'::regnamespace
    LOOP
        IF relation.relkind = 'f' OR pg_table_size(relation.name) > most_bytes THEN
            RETURN false;
        END IF;
        EXECUTE format('SELECT count(*) FROM (SELECT FROM ONLY %s LIMIT $1) some_rows', relation.name)
            INTO counted USING room + 1;
        shortfall := greatest(shortfall, counted / nullif(relation.expected, 0));
        room := room - counted;
        IF room < 0 THEN
            RETURN false;
        END IF;
    END LOOP;
    -- A millisecond is taken for 100 of the planner's units. Its guess is far too high for tables that are nearly empty.
    RETURN most_rows - room <= 1000 OR 100 * most_ms >=
        (SELECT sum((plan->>'Total Cost')::numeric) * shortfall ^ 2 FROM jsonb_array_elements(plans) plan);
END
$pgbackfill_function$;

-- Has PostgreSQL check each statement, and the caller's right to run it, and gives their plans.
CREATE OR REPLACE FUNCTION {schema}.job_plans(statements text[]) RETURNS jsonb
LANGUAGE plpgsql SET jit = off AS $pgbackfill_function$
DECLARE
    statement text;
    plan json;
    plans jsonb := '[]';
BEGIN
    FOREACH statement IN ARRAY statements LOOP
        EXECUTE 'EXPLAIN (VERBOSE, FORMAT JSON) ' || statement INTO plan;
        plans := plans || jsonb_build_array(plan::jsonb->0->'Plan');
    END LOOP;
    IF EXISTS (SELECT FROM jsonb_path_query(plans, 'strict $.**') node
               WHERE node->>'Relation Name' IS NOT NULL AND starts_with(node->>'Schema', 'pg_temp')) THEN
        RAISE feature_not_supported USING MESSAGE = 'a job cannot use a temporary table, which workers do not see',
            HINT = 'Make it an ordinary table, and drop it in a later migration.';
    END IF;
    RETURN plans;
END
$pgbackfill_function$;

-- A statement cannot set a statement_timeout for itself. So the job's writes call this for each row that they change.
CREATE OR REPLACE FUNCTION {schema}.job_check_time(deadline timestamptz) RETURNS void
LANGUAGE plpgsql AS $pgbackfill_function$
BEGIN
    IF clock_timestamp() > deadline THEN
        RAISE SQLSTATE 'BF001' USING MESSAGE = 'the job is out of time';
    END IF;
END
$pgbackfill_function$;

-- The statement with that call in its RETURNING, where it can have one.
CREATE OR REPLACE FUNCTION {schema}.job_with_deadline(statement text, plan jsonb, deadline timestamptz) RETURNS text
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT CASE WHEN plan->>'Node Type' <> 'ModifyTable'
              OR plan->>'Operation' = 'Merge' AND current_setting('server_version_num')::integer < 170000
            THEN statement
            ELSE format('%s %s %s.job_check_time(%L)', statement,
                        CASE WHEN plan->'Output' IS NULL THEN 'RETURNING' ELSE ',' END,
                        $pgbackfill_name${schema}$pgbackfill_name$, {schema}.job_value_text(deadline)) END
$pgbackfill_function$;

-- Gives the rows changed; or NULL, having changed nothing, if the job is for the workers after all. Like a
-- batch, it gives way to the application's locks.
CREATE OR REPLACE FUNCTION {schema}.job_run_if_small(
    writes text[], verify text, plans jsonb, deadline timestamptz, keeps_old_values boolean, skips_errors boolean)
RETURNS bigint LANGUAGE plpgsql SET lock_timeout = '500ms' SET jit = off AS $pgbackfill_function$
DECLARE
    most_rows bigint := {schema}.job_most_rows();
    written regclass[];
    deferred text;
    changed bigint := 0;
    counted bigint;
BEGIN
    -- Only workers keep old values, and an empty table has none.
    IF keeps_old_values THEN
        most_rows := least(most_rows, 0);
    END IF;
    IF most_rows < 0 OR NOT {schema}.job_is_small(plans, most_rows, {schema}.job_most_ms()) THEN
        RETURN NULL;
    END IF;
    written := {schema}.job_targets(plans)::regclass[];
    -- A row that the application wrote between a copy and its delete would be lost.
    IF cardinality(writes) > 1 AND cardinality(written) > 0 THEN
        EXECUTE format('LOCK %s IN SHARE ROW EXCLUSIVE MODE', array_to_string(written, ', '));
    END IF;
    FOR place IN 1 .. cardinality(writes) LOOP
        PERFORM {schema}.job_check_time(deadline);
        EXECUTE {schema}.job_with_deadline(writes[place], plans->(place - 1), deadline);
        GET DIAGNOSTICS counted = ROW_COUNT;
        IF plans->(place - 1)->>'Node Type' = 'ModifyTable' THEN
            changed := changed + counted;
        END IF;
    END LOOP;

    -- A check that is still pending would forbid the migration's next ALTER TABLE or CREATE INDEX.
    SELECT string_agg(format('%s.%I', connamespace::regnamespace, conname), ', ') INTO deferred FROM pg_constraint
    WHERE condeferred AND (conrelid = ANY (written) OR confrelid = ANY (written));
    IF deferred IS NOT NULL THEN
        EXECUTE format('SET CONSTRAINTS %s IMMEDIATE; SET CONSTRAINTS %1$s DEFERRED', deferred);
    END IF;

    IF verify IS NOT NULL THEN
        EXECUTE format('SELECT count(*) FROM (%s) wrong', verify) INTO counted;
        IF counted > 0 THEN
            RAISE 'after the job, its @verify finds wrong rows: %', counted;
        END IF;
    END IF;
    RETURN changed;
EXCEPTION
    -- A rule may not support RETURNING.
    WHEN feature_not_supported OR insufficient_privilege OR lock_not_available OR deadlock_detected OR SQLSTATE 'BF001' THEN
        RETURN NULL;
    WHEN OTHERS THEN
        IF skips_errors THEN
            RETURN NULL;
        END IF;
        RAISE;
END
$pgbackfill_function$;
