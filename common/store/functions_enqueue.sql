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
    ELSIF (SELECT count(*) FROM jsonb_object_keys(args)) > {most_arguments} THEN
        RAISE program_limit_exceeded USING MESSAGE = 'a job may have at most {most_arguments} arguments';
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

-- The run's row, with what else the functions for runs need to know of it.
CREATE OR REPLACE FUNCTION {schema}.job_new_run(
    job text, source text, parts {schema}.job_part[], args jsonb, settings jsonb) RETURNS jsonb
LANGUAGE sql AS $pgbackfill_function$
SELECT jsonb_build_object(
    'job', job,
    'source', source || '{format_line}',
    'kind', CASE WHEN EXISTS (SELECT FROM unnest(parts) WHERE word = 'query') THEN 'query' ELSE 'table' END,
    'args', coalesce(jsonb_object_agg(name, value), '{}'),
    'given', coalesce(jsonb_object_agg(name, value) FILTER (WHERE given), '{}'),
    'settings', {schema}.job_settings(parts, settings),
    'path', {schema}.session_path(),
    'plan', jsonb_build_object(
        'file', job,
        'unplanned', true,
        'arguments', coalesce(jsonb_agg(jsonb_build_object('name', name, 'type', type)), '[]'),
        'origin_session', {schema}.session_settings(source, $pgbackfill_name${schema}$pgbackfill_name$)))
FROM {schema}.job_arguments(parts, args)
$pgbackfill_function$;

-- The names whose meaning depends on the caller's search path.
CREATE OR REPLACE FUNCTION {schema}.job_names(parts {schema}.job_part[], statements {schema}.job_statement[])
RETURNS text[] LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT array_agg(DISTINCT name)
FROM (SELECT sql FROM unnest(statements) UNION ALL SELECT 'TABLE ' || value FROM unnest(parts) WHERE word = 'table') texts,
     {schema}.job_bare_names(sql) name
WHERE NOT EXISTS (SELECT FROM unnest(statements) WHERE setting = 'search_path')
  AND NOT EXISTS (SELECT FROM unnest(parts) WHERE word = 'schemas')
$pgbackfill_function$;

-- Checks the job, and runs it if it is plain SQL on small tables that nothing holds back. Gives the rows
-- changed, or NULL if it is left to the workers.
CREATE OR REPLACE FUNCTION {schema}.job_try(run jsonb, parts {schema}.job_part[], statements {schema}.job_statement[])
RETURNS bigint LANGUAGE plpgsql AS $pgbackfill_function$
DECLARE
    -- With these the SQL names things that only the workers make.
    making CONSTANT text[] := '{query, each, tenants, derive, command, schemas}';
    steering CONSTANT text[] := '{count, ready, snapshot, drain, catch-up, expect-all}';
    most_rows bigint := coalesce(nullif(current_setting('backfill.inline_rows', true), '')::bigint, 10000);
    start_time CONSTANT text := lower(run#>>'{settings,at}');
    lines text[];
    after text[];
    job record;
    plans jsonb;
BEGIN
    SELECT array_agg(word),
           regexp_split_to_array(string_agg(value, ',') FILTER (WHERE word = 'after'), ' *, *')
    INTO lines, after FROM unnest(parts);
    IF 'input' = ANY (lines) THEN
        RAISE feature_not_supported USING MESSAGE = 'a job with @input needs its file',
            HINT = 'Start it with the program: enqueue JOB NAME=file.csv';
    ELSIF lines && making THEN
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
    plans := {schema}.job_plans(job.writes || job.verify);

    -- Only workers keep old values, and an empty table has none.
    IF 'undo' = ANY (lines) THEN
        most_rows := least(most_rows, 0);
    END IF;
    IF plans IS NULL OR job.has_batch OR lines && steering OR cardinality(job.verify) > 1 OR most_rows < 0
       OR run#>>'{settings,stop-after}' <> 'none' OR {schema}.job_is_held(run, after) THEN
        RETURN NULL;
    ELSIF start_time ~ '^[0-9]+:[0-9]+$' THEN
        RETURN NULL;
    ELSIF nullif(nullif(start_time, 'none'), 'off')::timestamptz > clock_timestamp() THEN
        RETURN NULL;
    END IF;
    RETURN {schema}.job_run_if_small(job.writes, job.verify[1], plans, most_rows,
                                     lower(run#>>'{settings,on-error}') = 'skip');
END
$pgbackfill_function$;

-- Gives the id of the job's run, be it new or not.
CREATE OR REPLACE FUNCTION {schema}.enqueue(name text, sql text, args jsonb DEFAULT '{}', settings jsonb DEFAULT '{}')
RETURNS text LANGUAGE plpgsql AS $pgbackfill_function$
DECLARE
    began CONSTANT timestamptz := clock_timestamp();
    declarations text;
    parts {schema}.job_part[];
    statements {schema}.job_statement[];
    run jsonb;
    existing record;
    statement {schema}.job_statement;
    callers_settings jsonb := '{}';
    changed bigint;
BEGIN
    PERFORM {schema}.job_require_grant('enqueue');
    args := coalesce(args, '{}');
    PERFORM {schema}.job_check_call(name, sql, args, settings);
    parts := ARRAY(SELECT part::{schema}.job_part FROM {schema}.job_parts(sql) part);
    declarations := {schema}.job_missing_declarations(parts, args);
    parts := parts || ARRAY(SELECT part::{schema}.job_part FROM {schema}.job_parts(declarations) part);
    run := {schema}.job_new_run(name, sql || declarations, parts, args, settings);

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
    changed := {schema}.job_try(run, parts, statements);
    PERFORM set_config(key, value, true) FROM jsonb_each_text(callers_settings);
    RETURN {schema}.job_record_run(run, {schema}.job_names(parts, statements), began, changed);
END
$pgbackfill_function$;
REVOKE ALL ON FUNCTION {schema}.enqueue FROM PUBLIC;
