-- Which runs count for a session. The same job means other tables under another search path, as where each
-- tenant has a schema. A `path` is the search path as session_settings() gives it.

CREATE OR REPLACE FUNCTION {schema}.session_settings(job_text text, own_schema text) RETURNS jsonb
LANGUAGE sql STABLE AS $pgbackfill_function$
{session}
$pgbackfill_function$;

CREATE OR REPLACE FUNCTION {schema}.session_path() RETURNS text
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT {schema}.session_settings('', $pgbackfill_name${schema}$pgbackfill_name$)->>'search_path'
$pgbackfill_function$;

-- In the form of runs.resolved. It reads the catalog, so it needs no rights on the schemas.
CREATE OR REPLACE FUNCTION {schema}.resolve_tables(names text[], path text) RETURNS jsonb
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT coalesce(jsonb_object_agg(relname, jsonb_build_object('schema', nspname, 'oid', oid::bigint)), '{}')
FROM (SELECT DISTINCT ON (relname) relname, nspname, c.oid
      FROM regexp_matches(path, '(("[^"]*")+|[^, ]+)', 'g') WITH ORDINALITY schemas (spelt, place)
      JOIN pg_namespace n ON nspname = (parse_ident(spelt[1]))[1]::name AND nspname <> 'pg_catalog'
      JOIN pg_class c ON relnamespace = n.oid AND relname = ANY (names::name[])
      WHERE relkind IN ('r', 'p', 'v', 'm', 'f') ORDER BY relname, place) first_found
$pgbackfill_function$;

-- Whether some name means one table under one path, and another table under the other.
CREATE OR REPLACE FUNCTION {schema}.paths_differ(one text, other text) RETURNS boolean
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT one <> other AND EXISTS (
    SELECT FROM (SELECT array_agg(DISTINCT relname::text) FROM pg_class WHERE relkind IN ('r', 'p')) known (names),
                jsonb_each({schema}.resolve_tables(names, one)) here
                JOIN jsonb_each({schema}.resolve_tables(names, other)) there USING (key)
    WHERE here.value <> there.value)
$pgbackfill_function$;

-- Whether a run with @schemas has ended without visiting the schema that its names mean under `path`. The path
-- that enqueued it may lead to a template, and tables that have never held a row need no visit.
CREATE OR REPLACE FUNCTION {schema}.passed_over(run text, path text) RETURNS boolean
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT EXISTS (
    SELECT FROM {schema}.runs r,
         LATERAL (SELECT ARRAY(SELECT jsonb_array_elements_text(plan->'schema_tables'))) used (names),
         {schema}.resolve_tables(names, plan->'origin_session'->>'search_path') at_origin,
         jsonb_each({schema}.resolve_tables(names, path)) here (name, place)
    WHERE r.id = run AND plan->'schema_tables' IS NOT NULL AND started_at IS NOT NULL
      AND state IN ('succeeded', 'accepted') AND place IS DISTINCT FROM at_origin->name
      AND NOT EXISTS (SELECT FROM {schema}.lanes
                      WHERE run_id = run AND tenant IN (place->>'schema', quote_ident(place->>'schema')))
      AND EXISTS (SELECT FROM pg_class
                  WHERE oid = ANY ((place->>'oid')::oid
                                   || ARRAY(SELECT relid::oid FROM pg_partition_tree((place->>'oid')::oid)))
                    AND relkind <> 'p' AND (relkind <> 'r' OR relhassubclass OR pg_relation_size(oid) > 0)))
$pgbackfill_function$;

-- The job's runs, but for those that worked on other tables than its names mean under `path`. A name that means
-- nothing says nothing. Names decide, as a restore changes OIDs; these only show that a table has moved.
-- A run is `unsure` if its table is gone and another stands in: that may be a restore, or another tenant.
-- So is that of a C job which names no table, if any name means another table under `path`.
CREATE OR REPLACE FUNCTION {schema}.applying_runs(job_name text, path text)
RETURNS TABLE (id text, number bigint, state text, args jsonb, given jsonb, target text, unsure boolean)
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
WITH own AS (
    SELECT id, number, state, args, given, target, resolved,
           min(target) OVER same_args <> max(target) OVER same_args AS has_tenants,
           CASE WHEN kind = 'c' AND plan->>'table' IS NULL AND coalesce(resolved, '{}') = '{}'
                THEN {schema}.paths_differ(plan->'origin_session'->>'search_path', path)
           END IS TRUE AS may_differ
    FROM {schema}.runs WHERE job = job_name AND forgotten_at IS NULL WINDOW same_args AS (PARTITION BY args)
), present AS MATERIALIZED (
    SELECT {schema}.resolve_tables(ARRAY(SELECT DISTINCT jsonb_object_keys(resolved) FROM own), path) AS tables
)
SELECT id, number, state, args, given, target, differing.names > 0 OR may_differ
FROM own, present, LATERAL (
    SELECT count(*) AS names, bool_or(still_there) AS still_there
    FROM jsonb_each(resolved) stored (name, place), LATERAL (
        SELECT EXISTS (SELECT FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace
                       WHERE nspname = (place->>'schema')::name AND relname = name::name) AS still_there) old_place
    WHERE tables->name->'schema' <> place->'schema' AND (still_there OR tables->name->'oid' <> place->'oid')
) differing
WHERE differing.names = 0 OR NOT differing.still_there AND has_tenants IS NOT TRUE
$pgbackfill_function$;

-- The runs that a gate asks about: as latest_runs, among those that apply. `lapse` says why one that has
-- succeeded or been accepted no longer passes.
CREATE OR REPLACE FUNCTION {schema}.counted_runs(job_name text, path text)
RETURNS TABLE (id text, state text, lapse text, passes boolean)
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
WITH applying AS (
    SELECT * FROM {schema}.applying_runs(job_name, path)
    WHERE NOT unsure AND id NOT IN (SELECT id FROM {schema}.runs WHERE job = job_name
                                    AND CASE WHEN plan->'schema_tables' IS NOT NULL THEN {schema}.passed_over(id, path) END)
), ranked AS (
    -- A run with no target matches any.
    SELECT id, state, number = greatest(
        max(number) OVER (PARTITION BY args, target), max(number) FILTER (WHERE target IS NULL) OVER same_args,
        max(number) OVER (PARTITION BY given, target), max(number) FILTER (WHERE target IS NULL) OVER same_given,
        CASE WHEN target IS NULL THEN greatest(max(number) OVER same_args, max(number) OVER same_given) END) AS is_latest
    FROM applying WINDOW same_args AS (PARTITION BY args), same_given AS (PARTITION BY given))
SELECT id, state, lapsed.reason, state IN ('succeeded', 'accepted') AND lapsed.reason IS NULL
FROM (SELECT * FROM ranked WHERE is_latest OFFSET 0) r LEFT JOIN LATERAL (
    SELECT reason FROM {schema}.runs, {schema}.lapse(written)
    WHERE runs.id = r.id AND runs.state IN ('succeeded', 'accepted') OFFSET 0
) lapsed ON true
$pgbackfill_function$;

-- The run that the job has already, if any. Until the transaction ends, nobody else starts one. The arguments
-- as given count too, so that a default which has changed does not start the job again.
CREATE OR REPLACE FUNCTION {schema}.existing_run(job_name text, with_args jsonb, with_given jsonb, path text)
RETURNS TABLE (id text, state text, target text, unsure boolean, lapse text, blank boolean, whole boolean)
LANGUAGE sql AS $pgbackfill_function$
SELECT pg_advisory_xact_lock(hashtextextended('pgbackfill job ' || job_name, 0));
SELECT found.*, lapse.*
FROM (SELECT id, state, target, unsure FROM {schema}.applying_runs(job_name, path)
      WHERE args = with_args OR given = with_given ORDER BY unsure, number DESC LIMIT 1) found
JOIN {schema}.runs USING (id), {schema}.lapse(CASE WHEN NOT active THEN written END)
$pgbackfill_function$;

-- Records where a new run's tables are. It keeps the target of a run that it replaces, though they have moved.
CREATE OR REPLACE FUNCTION {schema}.place_run(run_id text, names text[], path text) RETURNS void
LANGUAGE sql AS $pgbackfill_function$
UPDATE {schema}.runs r SET resolved = tables, target = coalesce(
    (SELECT earlier.target FROM {schema}.applying_runs(r.job, path) earlier
     WHERE (earlier.args = r.args OR earlier.given = r.given) AND earlier.target IS NOT NULL AND NOT unsure
     ORDER BY earlier.number DESC LIMIT 1),
    (SELECT string_agg(format('%I.%I', value->>'schema', key), ', ' ORDER BY key) FROM jsonb_each(tables)),
    CASE WHEN kind = 'c' AND plan->>'table' IS NULL THEN replace(path, ', ', '.*, ') || '.*' END)
FROM {schema}.resolve_tables(names, path) tables WHERE r.id = run_id
$pgbackfill_function$;

-- A pause of its job goes on holding the run.
CREATE OR REPLACE FUNCTION {schema}.rename_run(run_id text, new_name text) RETURNS void
LANGUAGE sql AS $pgbackfill_function$
WITH carried AS (
    INSERT INTO {schema}.pauses (flag, until)
    SELECT 'paused-run:' || id, until FROM {schema}.runs JOIN {schema}.pauses ON flag = 'paused:' || job
    WHERE id = run_id AND active ON CONFLICT DO NOTHING RETURNING flag)
UPDATE {schema}.pause_counter SET counter = counter + 1 WHERE EXISTS (SELECT FROM carried);
UPDATE {schema}.runs SET job = new_name WHERE id = run_id
$pgbackfill_function$;

-- These have only their caller's rights, and reports need them where new functions are not public.
GRANT EXECUTE ON FUNCTION {schema}.session_settings, {schema}.session_path, {schema}.resolve_tables,
    {schema}.paths_differ, {schema}.passed_over, {schema}.applying_runs, {schema}.counted_runs,
    {schema}.existing_run, {schema}.place_run, {schema}.rename_run TO PUBLIC;
