-- Version 3 of the schema. It also brings what earlier releases stored into today's form.

ALTER TABLE {schema}.schema_version ALTER version SET DEFAULT 3;
UPDATE {schema}.schema_version SET version = 3;

-- The workers of 0.1 and 0.2 do not check the version with each turn, but each turn reads this column. Under
-- its new name they cannot take one, and wait as for a database that is down.
ALTER TABLE {schema}.lanes RENAME seq TO next_seq;
-- A subscriber is upgraded first, and must still apply what its publisher sends until then.
IF EXISTS (SELECT FROM pg_subscription_rel WHERE srrelid = to_regclass(schema_name || '.lanes')) THEN
    ALTER TABLE {schema}.lanes ADD seq bigint;
END IF;

ALTER TABLE {schema}.runs
    ADD comes_after text[],                     -- the nearest of the earlier runs on its tables that it waits for
    ADD keeps_order boolean NOT NULL DEFAULT false, -- it comes from a migration tool, or from a folder of one
    ADD written jsonb,                          -- the tables and columns that it wrote, as they were at its end
    ADD secured boolean NOT NULL DEFAULT false, -- it uses a table with row-level security; see secure_run()
    ADD clock timestamptz,                      -- what now() gives in the steps of a plain job
    ADD forgotten_at timestamptz;               -- by forget(); it then counts for nothing
ALTER TABLE {schema}.runs
    ADD step_ends jsonb NOT NULL DEFAULT '{}',  -- by a step's number: when it ended, and the run's counters then
    ADD step_share jsonb;                       -- the present step's part of the progress bar
-- While it waits for its start, with no message: until when, for which job, and a digest of what could end the wait.
ALTER TABLE {schema}.runs ADD parked_until timestamptz, ADD parked_on text, ADD parked_mark bigint;
CREATE INDEX ON {schema}.runs (parked_on) WHERE active;
CREATE INDEX ON {schema}.runs (number) WHERE state NOT IN ('succeeded', 'accepted');
-- Arguments may be too long for an index.
CREATE INDEX ON {schema}.runs (job, jsonb_hash(args), number);
CREATE INDEX ON {schema}.runs (job, jsonb_hash(given), number);
-- Until when a migration's run may complete: for ever after `complete`, and for a few seconds under --wait.
CREATE TABLE {schema}.completions (
    run_id text PRIMARY KEY REFERENCES {schema}.runs ON DELETE CASCADE,
    until timestamptz NOT NULL
);
-- Where `key` only numbers the rows that a step has stored: the key that the row has in its table.
ALTER TABLE {schema}.errors ADD own_key jsonb;
-- These are gone, or have other parameters or results.
IF installed = 2 THEN
    DROP FUNCTION {schema}.counted_runs, {schema}.existing_run, {schema}.job_waits, {schema}.job_names,
        {schema}.job_check_sql, {schema}.job_try, {schema}.job_statements, {schema}.job_is_small,
        {schema}.job_run_if_small;
END IF;
DROP TYPE {schema}.job_statement;

-- In force from the first secured run on.
CREATE POLICY unsecured ON {schema}.errors USING (NOT (SELECT secured FROM {schema}.runs WHERE runs.id = run_id));
-- A job's caller numbers the writes in its own undo table.
GRANT USAGE ON SEQUENCE {schema}.undo_order TO PUBLIC;

-- A job that enqueue() of 0.2 has recorded, and no worker has begun, gets the rights of the role that logged in to
-- call it, unless those include the workers'.
UPDATE {schema}.runs r
SET plan = jsonb_set(plan, '{origin_session}',
                     plan->'origin_session' || jsonb_build_object('role', rolname, 'row_security', 'on'))
FROM pg_roles caller, pg_class own
WHERE plan->'unplanned' IS NOT NULL AND rolname = started_by AND own.oid = r.tableoid
  AND NOT pg_has_role(caller.oid, relowner, 'MEMBER');

-- 0.2 ended each job with a line that 0.1 could not read.
UPDATE {schema}.runs SET source = regexp_replace(source, E'\n-- @run-format 2$', '')
WHERE source ~ E'\n-- @run-format 2$';

-- The @after lines were not part of the plan in 0.1, nor of a run that 0.2 had yet to plan.
UPDATE {schema}.runs SET plan = plan || jsonb_build_object('after', ARRAY(
    SELECT earlier[1] FROM regexp_matches(source, $$^\s*--+\s*@after\s(.*)$$, 'gin') line,
                           regexp_matches(regexp_replace(line[1], $$\s--.*$$, ''), $$[^\s,]+$$, 'g') earlier))
WHERE plan->'format' IS NULL AND source ~* '@after';

-- A plan of 0.1 has no session. Its run goes on under the styles that it began with.
UPDATE {schema}.runs SET plan = plan || jsonb_build_object(
    'session', styles, 'origin_session', styles || jsonb_build_object('search_path', plan->'search_path'))
FROM jsonb_build_object('DateStyle', 'ISO', 'IntervalStyle', 'postgres', 'extra_float_digits', '3',
                        'bytea_output', 'hex') styles
WHERE plan->'origin_session' IS NULL;

-- A step of 0.2 stored its own parts. That is now a step before it, at which a run stands that has not begun to walk.
CREATE FUNCTION {schema}.typed_steps(plan jsonb, old_place integer, begun boolean, OUT steps jsonb, OUT place integer)
LANGUAGE sql AS $$
    SELECT jsonb_agg(step || jsonb_build_object('step_kind', kind)
                          || CASE kind WHEN 'walk' THEN '{}' ELSE '{"has_next_step": true}' END::jsonb ORDER BY number, kind),
           count(*) FILTER (WHERE number - 1 < old_place OR number - 1 = old_place AND begun AND kind <> 'walk')::integer
    FROM jsonb_array_elements(plan->'steps') WITH ORDINALITY old (step, number), unnest('{materialize,walk}'::text[]) kind
    WHERE kind = 'walk' OR step->'parts'->0 IS NOT NULL
$$;
UPDATE {schema}.runs SET (plan, step) = (
    SELECT jsonb_set(plan, '{steps}', steps), place
    FROM {schema}.typed_steps(plan, step, course->'begun' IS NOT NULL OR phase <> 'walk'))
WHERE plan->'steps' IS NOT NULL;
UPDATE {schema}.lanes SET (plan, step) = (
    SELECT jsonb_set(plan, '{steps}', steps), place
    FROM {schema}.typed_steps(plan, step, course->'begun' IS NOT NULL OR phase <> 'walk'))
WHERE plan->'steps' IS NOT NULL;
DROP FUNCTION {schema}.typed_steps;

-- What 0.2 would have warned of and run must not be refused now, in a run that has yet to be planned.
UPDATE {schema}.runs SET plan = plan || '{"per_batch": true}'
WHERE plan->'unplanned' IS NOT NULL OR source ~* '@schemas';

-- The schema's version now stands for the form of the plans too.
UPDATE {schema}.runs SET plan = plan - 'format' WHERE plan->'format' IS NOT NULL;

-- A lane's own row is locked for as long as its turn lasts, so a second connection writes here, once a second.
CREATE TABLE {schema}.long_work (
    run_id text NOT NULL REFERENCES {schema}.runs ON DELETE CASCADE,
    lane integer NOT NULL,
    hold text,                        -- in place of the lane's
    reason text NOT NULL,
    valid_until timestamptz NOT NULL, -- the row of a process that has died is passed over after this
    PRIMARY KEY (run_id, lane)
);
