-- Starts a run from a migration. Only a job in the subset of job_beyond_subset() or job_beyond_file() is
-- checked here, and perhaps run. Any other is queued for the workers' planner.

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

-- What no worker would take fails for a small table too, and so in CI and not in production.
CREATE OR REPLACE FUNCTION {schema}.job_check_limits(parts {schema}.job_part[], args jsonb) RETURNS void
LANGUAGE plpgsql IMMUTABLE AS $pgbackfill_function$
BEGIN
    IF EXISTS (SELECT FROM unnest(parts) WHERE word = 'input') THEN
        RAISE feature_not_supported USING MESSAGE = 'a job with @input needs its file',
            HINT = 'Start it with the program: enqueue JOB NAME=file.csv';
    ELSIF (SELECT count(*) FROM jsonb_object_keys(args)) > {most_arguments}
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
CREATE OR REPLACE FUNCTION {schema}.job_names(parts {schema}.job_part[], statements text[])
RETURNS text[] LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT array_agg(DISTINCT name)
FROM (SELECT unnest(statements) UNION ALL SELECT 'TABLE ' || value FROM unnest(parts) WHERE word = 'table') texts (sql),
     {schema}.job_bare_names(sql) name
WHERE NOT EXISTS (SELECT FROM unnest(parts) WHERE word = 'schemas')
  AND NOT EXISTS (SELECT FROM unnest(statements) statement WHERE statement ~* $$^set\s+(\w+\s+)?search_path\M$$)
$pgbackfill_function$;

-- A line or a placeholder that only the workers understand; NULL if the job has none.
CREATE OR REPLACE FUNCTION {schema}.job_beyond_words(parts {schema}.job_part[], args jsonb) RETURNS text
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT CASE word WHEN 'unread' THEN value ELSE '@' || word END FROM unnest(parts)
WHERE tokens IS NULL AND word <> ALL ('{arg, after, undo}'::text[] || '{setting_names}'::text[])
UNION ALL
SELECT token FROM unnest(parts) part, unnest(part.tokens, part.kinds) tokens (token, kind)
WHERE kind = 'placeholder' AND args->{schema}.job_placeholder(token) IS NULL
  AND (word, {schema}.job_placeholder(token)) <> ('verify', 'batch')
LIMIT 1
$pgbackfill_function$;

-- The subset: INSERT, UPDATE, DELETE and MERGE, with arguments, settings, @after, @undo and the queries of @verify.
-- Gives something that the job has beyond that; NULL if it has nothing.
CREATE OR REPLACE FUNCTION {schema}.job_beyond_subset(parts {schema}.job_part[], args jsonb) RETURNS text
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT coalesce({schema}.job_beyond_words(parts, args), (
    SELECT tokens[1] FROM unnest(parts)
    WHERE lower(tokens[1] COLLATE "C") <> ALL (
        CASE word WHEN 'verify' THEN '{select, with}' ELSE '{insert, update, delete, merge, with}' END::text[])
    LIMIT 1))
$pgbackfill_function$;

-- For runs.touches. Where PostgreSQL has given no plans, it goes by the names in the job.
CREATE OR REPLACE FUNCTION {schema}.job_touches(run jsonb, parts {schema}.job_part[], statements text[], plans jsonb)
RETURNS jsonb LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT jsonb_object_agg(relation::oid, written) FROM {schema}.job_tables(coalesce(plans, jsonb_build_object(
    'Code', concat_ws(' ', run->'args', array_to_string(statements, ' '),
                      (SELECT string_agg(nspname, ' ') FROM pg_namespace, unnest(parts) WHERE word = 'schemas')))))
$pgbackfill_function$;

-- Whether an earlier run, a pause or one of the job's settings keeps it from running now.
CREATE OR REPLACE FUNCTION {schema}.job_must_wait(run jsonb) RETURNS boolean
LANGUAGE sql AS $pgbackfill_function$
SELECT run->'comes_after' <> '[]' OR coalesce(run#>>'{settings,stop-after}', 'none') <> 'none'
    OR CASE WHEN start_time IN ('none', 'off') THEN false WHEN start_time ~ '^[0-9]+:[0-9]+$' THEN true
            ELSE start_time::timestamptz > clock_timestamp() END
    OR {schema}.job_is_held(run, ARRAY(SELECT jsonb_array_elements_text(run#>'{plan,after}')))
FROM lower(coalesce(run#>>'{settings,at}', 'none')) start_time
$pgbackfill_function$;

-- Gives the id of the job's run, be it new or not.
CREATE OR REPLACE FUNCTION {schema}.enqueue(name text, sql text, args jsonb DEFAULT '{}', settings jsonb DEFAULT '{}')
RETURNS text LANGUAGE plpgsql AS $pgbackfill_function$
DECLARE
    began CONSTANT timestamptz := clock_timestamp();
    added_lines text;
    parts {schema}.job_part[];
    writes text[];
    verify text[];
    run jsonb;
    existing record;
    is_migration boolean;
    migrations text[];
    beyond text;
    deadline timestamptz;
    targets text[];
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

    writes := {schema}.job_statements(parts, 'update', args);
    verify := {schema}.job_statements(parts, 'verify', args);
    is_migration := {schema}.job_is_migration(parts);
    IF is_migration THEN
        run := jsonb_set(run, '{plan,of_migration}', 'true');
        beyond := {schema}.job_beyond_file(parts, writes, run);
    ELSE
        beyond := {schema}.job_beyond_subset(parts, run->'args');
    END IF;
    run := run || jsonb_build_object('touches', {schema}.job_touches(run, parts, writes || verify, NULL));
    migrations := {schema}.job_migrations_before(run, sql);
    IF beyond IS NOT NULL THEN
        RAISE NOTICE 'the backfill % is left to the workers to check and run, as it has "%"', name, left(beyond, 60);
    ELSIF writes = '{}' THEN
        RAISE syntax_error USING MESSAGE = 'the job has no SQL to run';
    ELSIF NOT is_migration AND migrations = '{}' THEN
        plans := {schema}.job_plans(writes || verify);
        targets := {schema}.job_targets(plans);
        run := run || jsonb_build_object('touches', {schema}.job_touches(run, parts, writes || verify, plans));
    END IF;
    run := run || jsonb_build_object('comes_after', ARRAY(SELECT unnest({schema}.job_waits(run)) UNION SELECT unnest(migrations)));
    IF beyond IS NULL AND cardinality(verify) <= 1 AND NOT {schema}.job_must_wait(run) THEN
        deadline := clock_timestamp() + {schema}.job_most_ms() * interval '1 ms';
        IF is_migration THEN
            SELECT * INTO changed, targets FROM {schema}.job_run_file_if_small(writes, run->'touches', deadline);
        ELSE
            changed := {schema}.job_run_if_small(writes, verify[1], plans, deadline,
                                                 keeps_old_values => EXISTS (SELECT FROM unnest(parts) WHERE word = 'undo'),
                                                 skips_errors => lower(run#>>'{settings,on-error}') = 'skip');
        END IF;
    END IF;
    IF changed IS NOT NULL THEN
        run := jsonb_set(run, '{plan,writes}', to_jsonb(targets));
    END IF;

    -- The job may end under a down mark, where no line counts.
    added_lines := E'\n-- migrate:up' || nullif(added_lines, '');
    run := run || jsonb_build_object('source', concat(sql, added_lines));
    RETURN {schema}.job_record_run(run, {schema}.job_names(parts, writes || verify), began, changed);
END
$pgbackfill_function$;
REVOKE ALL ON FUNCTION {schema}.enqueue FROM PUBLIC;
