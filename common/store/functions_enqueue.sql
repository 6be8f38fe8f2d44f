-- Starts a run from a migration. The workers check the job whole; this finds what can be seen at once.

CREATE OR REPLACE FUNCTION {schema}.job_check_call(name text, sql text, args jsonb, settings jsonb) RETURNS void
LANGUAGE plpgsql IMMUTABLE AS $pgbackfill_function$
DECLARE
    fault CONSTANT text := CASE
        WHEN name IS NULL OR name COLLATE "C" !~ '^[A-Za-z0-9_-][A-Za-z0-9_.-]*$' OR length(name) > {most_name_bytes}
            THEN format('"%s" cannot be the name of a job; use up to {most_name_bytes} of A-Z, a-z, 0-9, "_", "-" '
                        'and ".", and no dot at the start', left(name, 200))
        WHEN sql IS NULL THEN 'the job has no SQL to run'
        WHEN octet_length(sql) > {most_file_bytes}
            THEN 'the SQL is over the limit of 1 MiB; load long lists into a table, and join to it'
        WHEN jsonb_typeof(args) <> 'object' THEN 'args must be a JSON object, such as {"since": "2020-01-01"}'
        WHEN jsonb_typeof(settings) <> 'object' THEN 'settings must be a JSON object, such as {"max-rate": 5000}'
    END;
BEGIN
    IF fault IS NOT NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = fault;
    END IF;
END
$pgbackfill_function$;

-- The workers' limits hold for a small table too, so that a migration fails in CI and not in production.
CREATE OR REPLACE FUNCTION {schema}.job_check_limits(parts {schema}.job_part[], args jsonb) RETURNS void
LANGUAGE plpgsql IMMUTABLE AS $pgbackfill_function$
BEGIN
    IF (SELECT count(*) FROM jsonb_object_keys(args)) > {most_arguments}
       OR (SELECT count(*) FROM unnest(parts) WHERE word = 'arg') > {most_arguments} THEN
        RAISE program_limit_exceeded USING MESSAGE = 'a job may have at most {most_arguments} arguments';
    ELSIF (SELECT count(tokens) FROM unnest(parts) WHERE word = 'update') > {most_statements} THEN
        RAISE program_limit_exceeded USING MESSAGE = 'a job may have at most {most_statements} statements',
            HINT = 'Join them to one list of VALUES.';
    END IF;
END
$pgbackfill_function$;

-- Those of the job's own lines, overlaid with `settings`, as texts.
CREATE OR REPLACE FUNCTION {schema}.job_settings(parts {schema}.job_part[], settings jsonb) RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE AS $pgbackfill_function$
DECLARE
    known CONSTANT text[] := '{setting_names}';
    merged jsonb;
    name text;
    given text;
BEGIN
    SELECT coalesce(jsonb_object_agg(word, value), '{}') INTO merged FROM unnest(parts) WHERE word = ANY (known);
    FOR name, given IN SELECT replace(lower(key), '_', '-'), btrim(value) FROM jsonb_each_text(settings) LOOP
        IF name <> ALL (known) THEN
            RAISE invalid_parameter_value USING MESSAGE = format('there is no setting "%s"', name),
                HINT = format('The settings are %s.', array_to_string(known, ', '));
        ELSIF coalesce(given, '') = '' OR octet_length(given) > {most_value_bytes} THEN
            RAISE invalid_parameter_value USING MESSAGE = format('%s needs a value, of 64 KiB at most', name);
        END IF;
        merged := merged || jsonb_build_object(name, given);
    END LOOP;
    -- No worker would ever see the run, to say so.
    IF merged->>'queue' COLLATE "C" !~ '^[A-Za-z0-9_-][A-Za-z0-9_.-]{0,127}$' THEN
        RAISE invalid_parameter_value USING MESSAGE = format('"%s" cannot be the name of a queue', merged->>'queue');
    END IF;
    RETURN merged;
END
$pgbackfill_function$;

-- The run's row but for its source, with what else the functions for runs need to know of it.
CREATE OR REPLACE FUNCTION {schema}.job_new_run(
    job text, source text, parts {schema}.job_part[], args jsonb, settings jsonb) RETURNS jsonb
LANGUAGE sql AS $pgbackfill_function$
SELECT jsonb_build_object(
    'job', job,
    'kind', CASE WHEN EXISTS (SELECT FROM unnest(parts) WHERE word = 'query') THEN 'query' ELSE 'table' END,
    'args', coalesce(jsonb_object_agg(name, value), '{}'),
    'given', coalesce(jsonb_object_agg(name, value) FILTER (WHERE given), '{}'),
    'settings', {schema}.job_settings(parts, settings),
    'path', {schema}.session_path(),
    'plan', jsonb_build_object(
        'file', job,
        'unplanned', true,
        'after', ARRAY(SELECT regexp_split_to_table(part.value, '[ ,]+') FROM unnest(parts) part WHERE word = 'after'),
        'arguments', coalesce(jsonb_agg(jsonb_build_object('name', name, 'type', type)), '[]'),
        'origin_session', {schema}.session_settings(source, $pgbackfill_name${schema}$pgbackfill_name$)),
    'role', current_user)
FROM {schema}.job_arguments(parts, args)
$pgbackfill_function$;

-- The names whose meaning depends on the caller's search path.
CREATE OR REPLACE FUNCTION {schema}.job_names(parts {schema}.job_part[], statements {schema}.job_statement[])
RETURNS text[] LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT array_agg(DISTINCT name)
FROM (SELECT sql FROM unnest(statements)
      UNION ALL SELECT 'TABLE ' || value FROM unnest(parts) WHERE word = 'table') texts,
     {schema}.job_bare_names(sql) name
WHERE NOT EXISTS (SELECT FROM unnest(statements) WHERE setting = 'search_path')
  AND NOT EXISTS (SELECT FROM unnest(parts) WHERE word = 'schemas')
$pgbackfill_function$;

-- Raises an error for a fault that shows in the job's SQL. Gives its plans; or NULL, if only workers can judge it.
CREATE OR REPLACE FUNCTION {schema}.job_check_sql(parts {schema}.job_part[], statements {schema}.job_statement[])
RETURNS jsonb LANGUAGE plpgsql AS $pgbackfill_function$
DECLARE
    lines CONSTANT text[] := ARRAY(SELECT word FROM unnest(parts));
    job record;
BEGIN
    IF 'input' = ANY (lines) THEN
        RAISE feature_not_supported USING MESSAGE = 'a job with @input needs its file',
            HINT = 'Start it with the program: enqueue JOB NAME=file.csv';
    ELSIF current_user <> {schema}.job_workers_role() AND EXISTS (
        SELECT FROM unnest(statements) WHERE sql ~* $$^(re)?set\s+(local\s+|session\s+)*(role|authorization)\M$$
    ) THEN
        RAISE insufficient_privilege USING MESSAGE = 'a job runs as the role that enqueues it, and cannot set another',
            HINT = 'Put SET ROLE before the call.';
    -- With these the SQL names things that only the workers make.
    ELSIF lines && '{query, each, tenants, derive, command, schemas}' THEN
        RETURN NULL;
    END IF;
    SELECT array_agg(sql) FILTER (WHERE role = 'write') AS writes,
           array_agg(sql) FILTER (WHERE role = 'verify') AS verify,
           bool_or(has_batch AND role <> 'verify') AS has_batch,
           bool_or(role = 'other') AS has_other,
           min(unknown_placeholder) FILTER (WHERE strpos(sql, '[') = 0) AS unknown_placeholder,
           min(sql) FILTER (WHERE role = 'other' AND verb NOT IN ('select', 'with', '(', 'call', 'set')) AS stray
    INTO job FROM unnest(statements);

    IF job.unknown_placeholder IS NOT NULL THEN
        RAISE undefined_parameter USING MESSAGE = format('no argument is given for %s', job.unknown_placeholder);
    ELSIF job.stray IS NOT NULL AND NOT job.has_batch THEN
        RAISE syntax_error USING MESSAGE = format('a job cannot run "%s"', left(job.stray, 60)),
            HINT = 'A job holds UPDATE, DELETE, INSERT and MERGE. Put other SQL in the migration itself.';
    ELSIF job.has_other THEN
        RETURN NULL;
    ELSIF job.writes IS NULL THEN
        RAISE syntax_error USING MESSAGE = 'the job has no SQL to run';
    END IF;
    RETURN {schema}.job_plans(job.writes || job.verify);
END
$pgbackfill_function$;

-- For runs.touches. Where PostgreSQL has given no plans, it goes by the names in the job.
CREATE OR REPLACE FUNCTION {schema}.job_touches(
    run jsonb, parts {schema}.job_part[], statements {schema}.job_statement[], plans jsonb) RETURNS jsonb
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT jsonb_object_agg(relation::oid, written) FROM {schema}.job_tables(coalesce(plans, jsonb_build_object(
    'Code', concat_ws(' ', run->'args', (SELECT string_agg(sql, ' ') FROM unnest(statements)),
                      (SELECT string_agg(nspname, ' ') FROM pg_namespace, unnest(parts) WHERE word = 'schemas')))))
$pgbackfill_function$;

-- Runs the job if it is plain SQL on small tables that nothing holds back. Gives the rows changed, or NULL if it
-- is left to the workers.
CREATE OR REPLACE FUNCTION {schema}.job_try(
    run jsonb, parts {schema}.job_part[], statements {schema}.job_statement[], plans jsonb) RETURNS bigint
LANGUAGE plpgsql AS $pgbackfill_function$
DECLARE
    lines CONSTANT text[] := ARRAY(SELECT word FROM unnest(parts));
    after CONSTANT text[] := ARRAY(SELECT jsonb_array_elements_text(run#>'{plan,after}'));
    writes CONSTANT text[] := ARRAY(SELECT sql FROM unnest(statements) WHERE role = 'write');
    verify CONSTANT text[] := ARRAY(SELECT sql FROM unnest(statements) WHERE role = 'verify');
    start_time CONSTANT text := lower(run#>>'{settings,at}');
    most_rows bigint := coalesce(nullif(current_setting('backfill.inline_rows', true), '')::bigint, 10000);
BEGIN
    -- Only workers keep old values, and an empty table has none.
    IF 'undo' = ANY (lines) THEN
        most_rows := least(most_rows, 0);
    END IF;
    IF plans IS NULL OR most_rows < 0 OR cardinality(verify) > 1
       OR EXISTS (SELECT FROM unnest(statements) WHERE role = 'write' AND has_batch)
       OR lines && '{count, ready, snapshot, drain, catch-up, expect-all}'
       OR run#>>'{settings,stop-after}' <> 'none' OR {schema}.job_is_held(run, after) THEN
        RETURN NULL;
    ELSIF start_time ~ '^[0-9]+:[0-9]+$' THEN
        RETURN NULL;
    ELSIF nullif(nullif(start_time, 'none'), 'off')::timestamptz > clock_timestamp() THEN
        RETURN NULL;
    END IF;
    RETURN {schema}.job_run_if_small(writes, verify[1], plans, most_rows, lower(run#>>'{settings,on-error}') = 'skip');
END
$pgbackfill_function$;

-- Gives the id of the job's run, be it new or not.
CREATE OR REPLACE FUNCTION {schema}.enqueue(name text, sql text, args jsonb DEFAULT '{}', settings jsonb DEFAULT '{}')
RETURNS text LANGUAGE plpgsql AS $pgbackfill_function$
DECLARE
    began CONSTANT timestamptz := clock_timestamp();
    added_lines text;
    parts {schema}.job_part[];
    statements {schema}.job_statement[];
    run jsonb;
    existing record;
    statement {schema}.job_statement;
    callers_settings jsonb := '{}';
    plans jsonb;
    changed bigint;
BEGIN
    PERFORM {schema}.job_require_grant('enqueue');
    args := coalesce(args, '{}');
    PERFORM {schema}.job_check_call(name, sql, args, settings);
    parts := ARRAY(SELECT part::{schema}.job_part FROM {schema}.job_parts(sql) part);
    PERFORM {schema}.job_check_limits(parts, args);
    added_lines := {schema}.job_missing_declarations(parts, args);
    parts := parts || ARRAY(SELECT part::{schema}.job_part FROM {schema}.job_parts(added_lines) part);
    run := {schema}.job_new_run(name, sql, parts, args, settings);

    -- A job that has its run is not checked again: its columns may be long gone.
    SELECT * INTO existing FROM {schema}.job_find_run(run);
    IF starts_with(translate(existing.source || '--', E' \t\r\n;', ''), translate(sql, E' \t\r\n;', '') || '--') THEN
        RAISE NOTICE 'the backfill % is not started again: it has run %, in state %', name, existing.id, existing.state;
        RETURN existing.id;
    ELSIF existing.id IS NOT NULL THEN
        RAISE WARNING 'the backfill % is not started again: it has run %, in state %, with other SQL',
            name, existing.id, existing.state USING HINT = 'To run this SQL, give it another name.';
        RETURN existing.id;
    END IF;

    statements := ARRAY(SELECT {schema}.job_statements(parts, args));
    FOR statement IN SELECT * FROM unnest(statements) WHERE role = 'setting' LOOP
        callers_settings :=
            jsonb_build_object(statement.setting, current_setting(statement.setting, true)) || callers_settings;
        EXECUTE statement.sql;
    END LOOP;
    plans := {schema}.job_check_sql(parts, statements);
    run := run || jsonb_build_object('touches', {schema}.job_touches(run, parts, statements, plans));
    run := run || jsonb_build_object('comes_after', {schema}.job_waits(run));
    IF run->'comes_after' = '[]' THEN
        changed := {schema}.job_try(run, parts, statements, plans);
    END IF;
    IF changed IS NOT NULL THEN
        run := jsonb_set(run, '{plan,writes}', to_jsonb({schema}.job_targets(plans)));
    END IF;
    PERFORM set_config(key, value, true) FROM jsonb_each_text(callers_settings);

    -- The job may end under a down mark, where no line counts.
    added_lines := E'\n-- migrate:up' || nullif(added_lines, '');
    run := run || jsonb_build_object('source', concat(sql, added_lines));
    RETURN {schema}.job_record_run(run, {schema}.job_names(parts, statements), began, changed);
END
$pgbackfill_function$;
REVOKE ALL ON FUNCTION {schema}.enqueue FROM PUBLIC;
