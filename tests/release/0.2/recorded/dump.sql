-- Made by scripts/record-release with the programs of release 0.2.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA backfill;
CREATE SCHEMA east;
CREATE SCHEMA north;
CREATE SCHEMA shop;
CREATE SCHEMA west;
CREATE TYPE backfill.job_part AS (
	word text,
	value text,
	tokens text[],
	kinds text[]
);
CREATE TYPE backfill.job_statement AS (
	role text,
	verb text,
	sql text,
	setting text,
	has_batch boolean,
	unknown_placeholder text
);
CREATE FUNCTION backfill.applying_runs(job_name text, path text) RETURNS TABLE(id text, number bigint, state text, args jsonb, given jsonb, target text, unsure boolean)
    LANGUAGE sql STABLE
    SET jit TO 'off'
    AS $$
WITH own AS (
    SELECT id, number, state, args, given, target, resolved,
           min(target) OVER same_args <> max(target) OVER same_args AS has_tenants,
           CASE WHEN kind = 'c' AND plan->>'table' IS NULL AND coalesce(resolved, '{}') = '{}'
                THEN "backfill".paths_differ(coalesce(plan->'origin_session', plan)->>'search_path', path)
           END IS TRUE AS may_differ
    FROM "backfill".runs WHERE job = job_name WINDOW same_args AS (PARTITION BY args)
), present AS MATERIALIZED (
    SELECT "backfill".resolve_tables(ARRAY(SELECT DISTINCT jsonb_object_keys(resolved) FROM own), path) AS tables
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
$$;
CREATE FUNCTION backfill.counted_runs(job_name text, path text) RETURNS TABLE(id text, state text)
    LANGUAGE sql STABLE
    AS $$
WITH applying AS (
    SELECT * FROM "backfill".applying_runs(job_name, path) WHERE NOT unsure AND NOT "backfill".passed_over(id, path))
SELECT id, state FROM applying r
WHERE NOT EXISTS (SELECT FROM applying later WHERE later.args = r.args
                  AND later.number > r.number AND (later.target = r.target) IS NOT FALSE)
  AND NOT EXISTS (SELECT FROM applying later WHERE later.given = r.given
                  AND later.number > r.number AND (later.target = r.target) IS NOT FALSE)
$$;
CREATE FUNCTION backfill.enqueue(name text, sql text, args jsonb DEFAULT '{}'::jsonb, settings jsonb DEFAULT '{}'::jsonb) RETURNS text
    LANGUAGE plpgsql
    AS $$
DECLARE
    began CONSTANT timestamptz := clock_timestamp();
    added_lines text;
    waits text;
    parts "backfill".job_part[];
    statements "backfill".job_statement[];
    run jsonb;
    existing record;
    statement "backfill".job_statement;
    callers_settings jsonb := '{}';
    plans jsonb;
    changed bigint;
BEGIN
    PERFORM "backfill".job_require_grant('enqueue');
    args := coalesce(args, '{}');
    PERFORM "backfill".job_check_call(name, sql, args, settings);
    parts := ARRAY(SELECT part::"backfill".job_part FROM "backfill".job_parts(sql) part);
    PERFORM "backfill".job_check_limits(parts, args);
    added_lines := "backfill".job_missing_declarations(parts, args);
    parts := parts || ARRAY(SELECT part::"backfill".job_part FROM "backfill".job_parts(added_lines) part);
    run := "backfill".job_new_run(name, sql, parts, args, settings);
    -- A job that has its run is not checked again: its columns may be long gone.
    SELECT * INTO existing FROM "backfill".job_find_run(run);
    IF starts_with(translate(existing.source || '--', E' \t\r\n;', ''), translate(sql, E' \t\r\n;', '') || '--') THEN
        RAISE NOTICE 'the backfill % is not started again: it has run %, in state %', name, existing.id, existing.state;
        RETURN existing.id;
    ELSIF existing.id IS NOT NULL THEN
        RAISE WARNING 'the backfill % is not started again: it has run %, in state %, with other SQL',
            name, existing.id, existing.state USING HINT = 'To run this SQL, give it another name.';
        RETURN existing.id;
    END IF;
    statements := ARRAY(SELECT "backfill".job_statements(parts, args));
    FOR statement IN SELECT * FROM unnest(statements) WHERE role = 'setting' LOOP
        callers_settings :=
            jsonb_build_object(statement.setting, current_setting(statement.setting, true)) || callers_settings;
        EXECUTE statement.sql;
    END LOOP;
    plans := "backfill".job_check_sql(parts, statements);
    SELECT run || jsonb_build_object('touches', jsonb_object_agg(relation::oid, written)) INTO run
    FROM "backfill".job_tables(plans);
    waits := "backfill".job_waits(run);
    IF waits = '' THEN
        changed := "backfill".job_try(run, parts, statements, plans);
    END IF;
    PERFORM set_config(key, value, true) FROM jsonb_each_text(callers_settings);
    -- The job may end under a down mark, where no line counts.
    added_lines := E'\n-- migrate:up' || nullif(added_lines || waits, '');
    run := run || jsonb_build_object('source', concat(sql, added_lines, '
    RETURN "backfill".job_record_run(run, "backfill".job_names(parts, statements), began, changed);
END
$$;
CREATE FUNCTION backfill.ensure_succeeded(name text) RETURNS void
    LANGUAGE sql
    AS $$
SELECT "backfill".job_check_runs(name, "backfill".session_path())
$$;
CREATE FUNCTION backfill.existing_run(job_name text, with_args jsonb, with_given jsonb, path text) RETURNS TABLE(id text, state text, target text, unsure boolean)
    LANGUAGE sql
    AS $$
SELECT pg_advisory_xact_lock(hashtextextended('pgbackfill job ' || job_name, 0));
SELECT id, state, target, unsure FROM "backfill".applying_runs(job_name, path)
WHERE args = with_args OR given = with_given ORDER BY unsure, number DESC LIMIT 1
$$;
CREATE FUNCTION backfill.job_arguments(parts backfill.job_part[], args jsonb) RETURNS TABLE(name text, type text, value text, given boolean, as_value text, as_name text)
    LANGUAGE plpgsql
    SET standard_conforming_strings TO 'on'
    AS $_$
DECLARE
    declaration text;
    fields text[];
    spelt_type text;
    json_value jsonb;
BEGIN
    FOR declaration IN SELECT part.value FROM unnest(parts) part WHERE word = 'arg' LOOP
        fields := regexp_match(declaration, '^(\w+)\s+([^=]*[^=\s])\s*(=\s*(.+))?$');
        IF fields IS NULL THEN
            RAISE syntax_error USING MESSAGE = format('@arg takes NAME TYPE [= DEFAULT], not "%s"', declaration);
        END IF;
        name := lower(fields[1]);
        spelt_type := lower(fields[2]);
        type := NULL;
        IF spelt_type NOT IN ('identifier', 'sql', 'unknown') THEN
            type := format_type(fields[2]::regtype, -1);
        END IF;
        SELECT pair.value INTO json_value FROM jsonb_each(args) pair WHERE lower(key) = name;
        given := FOUND;
        IF jsonb_typeof(json_value) = 'array' AND type LIKE '%[]' THEN
            value := ARRAY(SELECT jsonb_array_elements_text(json_value))::text;
        ELSIF given THEN
            value := json_value #>> '{}';
        ELSIF fields[4] IS NULL THEN
            RAISE invalid_parameter_value USING MESSAGE = format('the job needs the argument "%s"', name);
        ELSIF fields[4] ~ $$^'([^']|'')*'$$ THEN
            value := replace(substr(fields[4], 2, length(fields[4]) - 2), '''''', '''');
        ELSE
            value := CASE WHEN lower(fields[4]) <> 'null' THEN fields[4] END;
        END IF;
        IF octet_length(value) > 65536 THEN
            RAISE program_limit_exceeded USING
                MESSAGE = format('argument "%s" is over the limit of 64 KiB; load long lists into a table', name);
        END IF;
        IF type IS NOT NULL THEN
            EXECUTE format('SELECT %s.job_value_text($1::%s)', $pgbackfill_name$"backfill"$pgbackfill_name$, type)
                INTO value USING value;
        END IF;
        SELECT string_agg(quote_ident(part), '.'),
               CASE WHEN spelt_type <> 'identifier' THEN value
                    ELSE string_agg(CASE WHEN part ~ '[."]' THEN quote_ident(part) ELSE part END, '.') END
        INTO as_name, value FROM "backfill".job_name_parts(value) part;
        as_value := format('(%L%s)', value, '::' || type);
        IF spelt_type = 'sql' THEN
            IF EXISTS (SELECT FROM "backfill".job_tokens(value) WHERE token = ';') THEN
                RAISE syntax_error USING MESSAGE = format('argument "%s" cannot hold a semicolon', name);
            END IF;
            as_value := format(E' %s\n', coalesce(value, 'NULL'));
        END IF;
        RETURN NEXT;
    END LOOP;
END
$_$;
CREATE FUNCTION backfill.job_bare_names(sql text) RETURNS SETOF text
    LANGUAGE sql IMMUTABLE
    AS $$
SELECT DISTINCT (parse_ident(token))[1]
FROM (SELECT kind, token, lower(lag(token) OVER onward) AS before, lead(token, 1, '') OVER onward AS after
      FROM "backfill".job_tokens(sql) WITH ORDINALITY tokens (kind, token, place)
      WHERE kind NOT IN ('space', 'comment', 'aside') WINDOW onward AS (ORDER BY place)) placed
WHERE kind IN ('word', 'name') AND before IN ('from', 'join', 'update', 'into', 'using', 'table', 'only', ',')
  AND after <> '.' AND (after <> '(' OR before = 'into')
$$;
CREATE FUNCTION backfill.job_check_call(name text, sql text, args jsonb, settings jsonb) RETURNS void
    LANGUAGE plpgsql IMMUTABLE
    AS $_$
DECLARE
    fault CONSTANT text := CASE
        WHEN name IS NULL OR name COLLATE "C" !~ '^[A-Za-z0-9_-][A-Za-z0-9_.-]*$' OR length(name) > 128
            THEN format('"%s" cannot be the name of a job; use up to 128 of A-Z, a-z, 0-9, "_", "-" '
                        'and ".", and no dot at the start', left(name, 200))
        WHEN sql IS NULL THEN 'the job has no SQL to run'
        WHEN octet_length(sql) > 1048576
            THEN 'the SQL is over the limit of 1 MiB; load long lists into a table, and join to it'
        WHEN jsonb_typeof(args) <> 'object' THEN 'args must be a JSON object, such as {"since": "2020-01-01"}'
        WHEN jsonb_typeof(settings) <> 'object' THEN 'settings must be a JSON object, such as {"max-rate": 5000}'
    END;
BEGIN
    IF fault IS NOT NULL THEN
        RAISE invalid_parameter_value USING MESSAGE = fault;
    END IF;
END
$_$;
CREATE FUNCTION backfill.job_check_limits(parts backfill.job_part[], args jsonb) RETURNS void
    LANGUAGE plpgsql IMMUTABLE
    AS $$
BEGIN
    IF (SELECT count(*) FROM jsonb_object_keys(args)) > 100
       OR (SELECT count(*) FROM unnest(parts) WHERE word = 'arg') > 100 THEN
        RAISE program_limit_exceeded USING MESSAGE = 'a job may have at most 100 arguments';
    ELSIF (SELECT count(tokens) FROM unnest(parts) WHERE word = 'update') > 500 THEN
        RAISE program_limit_exceeded USING MESSAGE = 'a job may have at most 500 statements',
            HINT = 'Join them to one list of VALUES.';
    END IF;
END
$$;
CREATE FUNCTION backfill.job_check_runs(name text, path text) RETURNS void
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
    run record;
BEGIN
    PERFORM "backfill".job_require_grant('ensure_succeeded');
    SELECT * INTO run FROM "backfill".status
    WHERE id = (SELECT id FROM "backfill".counted_runs(name, path) ORDER BY state IN ('succeeded', 'accepted') LIMIT 1);
    IF NOT FOUND AND EXISTS (SELECT FROM "backfill".runs WHERE job = name AND "backfill".passed_over(id, path)) THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has not succeeded: its @schemas did not give this schema', name),
            HINT = 'If its rows are right, use `backfillctl accept` under this search path.';
    ELSIF NOT FOUND THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has not succeeded: it has no run under this search path', name),
            HINT = 'A database that was loaded from a schema dump has no runs. Repeat the call to enqueue() '
                   'before this one; it starts nothing where the job has its run.';
    ELSIF run.state NOT IN ('succeeded', 'accepted') THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has not succeeded: run %s, state %s, %s%% done, %s rows changed%s',
                             name, run.id, run.state, coalesce(trunc(run.progress), 0), run.rows_changed,
                             ': ' || coalesce(run.reason, run.error)),
            HINT = CASE WHEN run.active
                THEN format('Workers run it once the transaction that enqueued it has committed; '
                            '`backfillctl wait %s` follows it.', name)
                ELSE format('See `backfillctl status %s`, then retry or accept it.', run.id) END;
    END IF;
END
$$;
CREATE FUNCTION backfill.job_check_sql(parts backfill.job_part[], statements backfill.job_statement[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $$
DECLARE
    lines CONSTANT text[] := ARRAY(SELECT word FROM unnest(parts));
    job record;
BEGIN
    IF 'input' = ANY (lines) THEN
        RAISE feature_not_supported USING MESSAGE = 'a job with @input needs its file',
            HINT = 'Start it with the program: enqueue JOB NAME=file.csv';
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
    RETURN "backfill".job_plans(job.writes || job.verify);
END
$$;
CREATE FUNCTION backfill.job_find_run(run jsonb, OUT id text, OUT state text, OUT source text) RETURNS record
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
    existing record;
BEGIN
    PERFORM "backfill".job_require_grant('enqueue');
    SELECT * INTO existing FROM "backfill".existing_run(run->>'job', run->'args', run->'given', run->>'path');
    IF existing.unsure THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('the backfill %s has run %s on %s, which is no longer there, and its names now mean '
                             'other tables', run->>'job', existing.id, existing.target),
            HINT = 'If these still need the job, give it another name. If not, take out this call.';
    END IF;
    SELECT r.id, r.state, r.source INTO id, state, source FROM "backfill".runs r WHERE r.id = existing.id;
END
$$;
CREATE FUNCTION backfill.job_is_held(run jsonb, after text[]) RETURNS boolean
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
    PERFORM "backfill".job_require_grant('enqueue');
    RETURN EXISTS (SELECT FROM "backfill".pauses
                   WHERE flag IN ('paused', 'paused:' || (run->>'job')) AND (until > clock_timestamp()) IS NOT FALSE)
        OR EXISTS (SELECT FROM unnest(after) earlier LEFT JOIN "backfill".counted_runs(earlier, run->>'path') ON true
                   WHERE state IS NULL OR state NOT IN ('succeeded', 'accepted'));
END
$$;
CREATE FUNCTION backfill.job_is_small(plans jsonb, most_rows bigint) RETURNS boolean
    LANGUAGE plpgsql
    AS $_$
DECLARE
    most_bytes CONSTANT numeric := 8192 * (most_rows + 1000.0);
    room bigint := most_rows;
    relation record;
    counted bigint;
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
        SELECT oid::regclass AS name, relkind FROM pg_class
        WHERE oid = ANY (ARRAY(SELECT touched.relation FROM "backfill".job_tables(plans) touched)) AND relkind IN ('r', 'm', 'f')
          AND relnamespace <> 'pg_catalog'::regnamespace
    LOOP
        IF relation.relkind = 'f' OR pg_table_size(relation.name) > most_bytes THEN
            RETURN false;
        END IF;
        EXECUTE format('SELECT count(*) FROM (SELECT FROM ONLY %s LIMIT $1) some_rows', relation.name)
            INTO counted USING room + 1;
        room := room - counted;
        IF room < 0 THEN
            RETURN false;
        END IF;
    END LOOP;
    RETURN true;
END
$_$;
CREATE FUNCTION backfill.job_mark(comment text) RETURNS text
    LANGUAGE sql IMMUTABLE
    AS $_$
SELECT CASE
    WHEN squeezed ~ '^(migrate[:]down|[+](goose|migrate)down|!downs|createabove/dropbelow|//@undo)'
      OR squeezed ~ '^(downmigration|[@+:]down)$' THEN 'down'
    WHEN squeezed ~ '^(migrate[:]up|[+](goose|migrate)up|!ups|changeset|upmigration)'
      OR bare IN ('up', 'ups', 'upgrade', 'forward', 'forwards') THEN 'up'
    WHEN bare IN ('down', 'downs', 'downgrade', 'undo', 'rollback', 'revert', 'reverse', 'backward', 'backwards')
      OR squeezed ~ '^(downmigration|[@+:]down)' THEN 'perhaps down' END
FROM regexp_replace(lower(comment), $$[-=#\s]$$, '', 'g') squeezed,
     concat('(migration|migrate|script|sql|section|db)') filler,
     regexp_replace(regexp_replace(squeezed, $$\W|_$$, '', 'g'), format('^%s|%1$s$', filler), '', 'g') bare
$_$;
CREATE FUNCTION backfill.job_missing_declarations(parts backfill.job_part[], args jsonb) RETURNS text
    LANGUAGE plpgsql
    AS $_$
DECLARE
    name text;
    is_identifier boolean;
    lines text := '';
BEGIN
    FOR name IN
        SELECT lower(jsonb_object_keys(args))
        EXCEPT SELECT lower(substring(value FROM $$^\S+$$)) FROM unnest(parts) WHERE word = 'arg'
        ORDER BY 1
    LOOP
        SELECT bool_or(token LIKE ':"%') INTO is_identifier
        FROM unnest(parts) part, unnest(part.tokens, part.kinds) tokens (token, kind)
        WHERE kind = 'placeholder' AND "backfill".job_placeholder(token) = name AND name ~ $$^\w+\Z$$
          AND name NOT IN ('batch', 'keys', 'rows');
        IF is_identifier IS NULL THEN
            RAISE invalid_parameter_value USING MESSAGE = format('the job takes no argument "%s"', name),
                HINT = 'Settings go in the fourth parameter.';
        END IF;
        lines := lines || format(E'\n-- @arg %s %s', name,
                                 CASE WHEN is_identifier THEN 'identifier' ELSE 'unknown' END);
    END LOOP;
    RETURN lines;
END
$_$;
CREATE FUNCTION backfill.job_name_parts(name text) RETURNS SETOF text
    LANGUAGE sql IMMUTABLE
    AS $_$
SELECT CASE WHEN part[1] ~ '^".*"$' THEN replace(substr(part[1], 2, length(part[1]) - 2), '""', '"')
            ELSE part[1] END
FROM regexp_matches(name || '.', '("([^"]|"")*"|[^.]*)[.]', 'g') part
$_$;
CREATE FUNCTION backfill.job_names(parts backfill.job_part[], statements backfill.job_statement[]) RETURNS text[]
    LANGUAGE sql IMMUTABLE
    AS $$
SELECT array_agg(DISTINCT name)
FROM (SELECT sql FROM unnest(statements)
      UNION ALL SELECT 'TABLE ' || value FROM unnest(parts) WHERE word = 'table') texts,
     "backfill".job_bare_names(sql) name
WHERE NOT EXISTS (SELECT FROM unnest(statements) WHERE setting = 'search_path')
  AND NOT EXISTS (SELECT FROM unnest(parts) WHERE word = 'schemas')
$$;
CREATE FUNCTION backfill.job_new_run(job text, source text, parts backfill.job_part[], args jsonb, settings jsonb) RETURNS jsonb
    LANGUAGE sql
    AS $_$
SELECT jsonb_build_object(
    'job', job,
    'kind', CASE WHEN EXISTS (SELECT FROM unnest(parts) WHERE word = 'query') THEN 'query' ELSE 'table' END,
    'args', coalesce(jsonb_object_agg(name, value), '{}'),
    'given', coalesce(jsonb_object_agg(name, value) FILTER (WHERE given), '{}'),
    'settings', "backfill".job_settings(parts, settings),
    'path', "backfill".session_path(),
    'plan', jsonb_build_object(
        'file', job,
        'unplanned', true,
        'arguments', coalesce(jsonb_agg(jsonb_build_object('name', name, 'type', type)), '[]'),
        'origin_session', "backfill".session_settings(source, $pgbackfill_name$"backfill"$pgbackfill_name$)))
FROM "backfill".job_arguments(parts, args)
$_$;
CREATE FUNCTION backfill.job_parts(source text) RETURNS TABLE(word text, value text, tokens text[], kinds text[])
    LANGUAGE plpgsql IMMUTABLE
    SET standard_conforming_strings TO 'on'
    AS $_$
DECLARE
    sections CONSTANT text[] := '{query, update, each, count, tenants, ready, verify, derive, schemas}';
    before_comment CONSTANT text := $$^(?:'[^']*'|"[^"]*"|[^\s'"]|['"](?![^'"]*['"])|\s+(?!--|\s))*$$;
    section text := 'update';
    has_sql boolean := false;
    mark text;
    is_down boolean := false;
    doubtful_mark text;
    line text[];
    next record;
BEGIN
    FOR next IN SELECT * FROM "backfill".job_tokens(source) UNION ALL SELECT 'symbol', ';' LOOP
        line := NULL;
        mark := NULL;
        IF next.kind = 'comment' THEN
            line := regexp_match(next.token, '^-+\s*@([A-Za-z][\w-]*)(.*)');
            line[1] := replace(lower(line[1]), '_', '-');
            mark := "backfill".job_mark(next.token);
        ELSIF next.kind = 'aside' AND "backfill".job_mark(next.token) = 'down' THEN
            mark := 'down';
        END IF;
        IF mark = 'perhaps down' AND has_sql THEN
            doubtful_mark := next.token;
        ELSIF mark = 'up' OR line[1] = ANY (sections) THEN
            doubtful_mark := NULL;
        END IF;
        is_down := is_down AND mark IS DISTINCT FROM 'up';
        CONTINUE WHEN is_down;
        IF next.token = ';' OR mark = 'down' OR line[1] = ANY (sections) THEN
            is_down := mark IS NOT DISTINCT FROM 'down';
            word := section;
            value := NULL;
            IF tokens IS NOT NULL THEN
                RETURN NEXT;
            END IF;
            tokens := NULL;
            kinds := NULL;
            IF line[1] = ANY (sections) THEN
                section := line[1];
            END IF;
        ELSIF line[1] IS NOT NULL THEN
            RETURN QUERY SELECT line[1], btrim(CASE line[1] WHEN 'throttle' THEN line[2]
                                               ELSE substring(line[2] FROM before_comment) END, E' \t'),
                                NULL::text[], NULL::text[];
        ELSIF next.kind = 'psql' THEN
            IF next.token !~* '^\\(timing|echo|set\s+ON_ERROR_STOP)\M' THEN
                RAISE syntax_error USING MESSAGE = format('psql''s %s does not work in a job', next.token);
            END IF;
        ELSIF next.kind IN ('space', 'comment', 'aside') THEN
            IF tokens IS NOT NULL THEN
                tokens := tokens || CASE WHEN strpos(next.token, E'\n') > 0 THEN E'\n' ELSE ' ' END;
                kinds := kinds || 'space'::text;
            END IF;
        ELSIF doubtful_mark IS NOT NULL THEN
            RAISE syntax_error USING MESSAGE = format('the SQL under "%s" may be for the way back', doubtful_mark),
                HINT = 'If it is, take it out of the job. If not, take out the comment.';
        ELSE
            has_sql := has_sql OR lower(next.token) IN ('update', 'delete', 'insert', 'merge', 'select');
            tokens := tokens || next.token;
            kinds := kinds || next.kind;
        END IF;
    END LOOP;
END
$_$;
CREATE FUNCTION backfill.job_placeholder(token text) RETURNS text
    LANGUAGE sql IMMUTABLE
    AS $$
SELECT CASE WHEN token ~ '^:["'']' THEN substr(token, 3, length(token) - 3)
            ELSE lower(substr(token, 2) COLLATE "C") END
$$;
CREATE FUNCTION backfill.job_plans(statements text[]) RETURNS jsonb
    LANGUAGE plpgsql
    SET row_security TO 'off'
    SET jit TO 'off'
    AS $_$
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
EXCEPTION WHEN insufficient_privilege THEN
    RETURN NULL;
END
$_$;
CREATE FUNCTION backfill.job_record_run(run jsonb, names text[], began timestamp with time zone, changed bigint) RETURNS text
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
    new_id CONSTANT text := right(gen_random_uuid()::text, 12);
    ended CONSTANT timestamptz := clock_timestamp();
BEGIN
    PERFORM "backfill".job_require_grant('enqueue');
    INSERT INTO "backfill".launches VALUES (run->>'job', new_id) ON CONFLICT (job) DO UPDATE SET run_id = new_id;
    INSERT INTO "backfill".runs (id, job, args, given, kind, source, plan, settings, touches, state, created_at)
    VALUES (new_id, run->>'job', run->'args', run->'given', run->>'kind', run->>'source',
            run->'plan', run->'settings', nullif(run->'touches', 'null'), 'queued', began);
    PERFORM "backfill".place_run(new_id, names, run->>'path');
    INSERT INTO "backfill".lanes (run_id, lane, state, created_at) VALUES (new_id, 0, 'open', began);
    IF changed IS NOT NULL THEN
        UPDATE "backfill".runs SET state = 'succeeded', total = changed, started_at = began, finished_at = ended
        WHERE id = new_id;
        UPDATE "backfill".lanes
        SET state = 'done', rows_scanned = changed, rows_changed = changed, batches = 1,
            batch_ms = extract(epoch FROM ended - began) * 1000, started_at = began, completed_at = ended
        WHERE run_id = new_id;
    END IF;
    RETURN new_id;
END
$$;
CREATE FUNCTION backfill.job_require_grant(function_name text) RETURNS void
    LANGUAGE plpgsql STABLE
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
DECLARE
    schema_name CONSTANT text := $pgbackfill_name$"backfill"$pgbackfill_name$;
    caller CONSTANT name := coalesce(nullif(current_setting('role'), 'none'), session_user);
BEGIN
    IF NOT EXISTS (SELECT FROM pg_proc LEFT JOIN aclexplode(proacl) ON grantee <> 0
                   WHERE pronamespace = schema_name::regnamespace AND proname = function_name
                     AND (pg_has_role(caller, proowner, 'USAGE') OR pg_has_role(caller, grantee, 'USAGE'))) THEN
        RAISE insufficient_privilege USING MESSAGE = format('permission denied for function %s', function_name),
            HINT = format('GRANT EXECUTE ON FUNCTION %s.%s TO %I', schema_name, function_name, caller);
    END IF;
END
$_$;
CREATE FUNCTION backfill.job_run_if_small(writes text[], verify text, plans jsonb, most_rows bigint, skips_errors boolean) RETURNS bigint
    LANGUAGE plpgsql
    SET row_security TO 'off'
    SET lock_timeout TO '500ms'
    AS $_$
DECLARE
    written regclass[];
    deferred text;
    changed bigint := 0;
    counted bigint;
BEGIN
    IF NOT "backfill".job_is_small(plans, most_rows) THEN
        RETURN NULL;
    END IF;
    written := ARRAY(SELECT DISTINCT format('%I.%I', node->>'Schema', node->>'Relation Name')::regclass
                     FROM jsonb_path_query(plans, 'strict $.**') node WHERE node->>'Node Type' = 'ModifyTable');
    -- A row that the application wrote between a copy and its delete would be lost.
    IF cardinality(writes) > 1 AND cardinality(written) > 0 THEN
        EXECUTE format('LOCK %s IN SHARE ROW EXCLUSIVE MODE', array_to_string(written, ', '));
    END IF;
    FOR place IN 1 .. cardinality(writes) LOOP
        EXECUTE writes[place];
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
    WHEN insufficient_privilege OR lock_not_available OR deadlock_detected THEN
        RETURN NULL;
    WHEN OTHERS THEN
        IF skips_errors THEN
            RETURN NULL;
        END IF;
        RAISE;
END
$_$;
CREATE FUNCTION backfill.job_settings(parts backfill.job_part[], settings jsonb) RETURNS jsonb
    LANGUAGE plpgsql IMMUTABLE
    AS $_$
DECLARE
    known CONSTANT text[] := '{"batch-size","batch-time","lanes","stripes","sleep","max-rate","max-lag","max-slot-use","slot-patience","max-consumer-lag","max-archive-lag","max-wal-rate","wraparound-vacuum","throttle","lock-timeout","statement-timeout","snapshot-timeout","isolation","indexes","attempts","on-error","max-skipped","queue","at","window","stop-after","published-tables"}';
    merged jsonb;
    name text;
    given text;
BEGIN
    SELECT coalesce(jsonb_object_agg(word, value), '{}') INTO merged FROM unnest(parts) WHERE word = ANY (known);
    FOR name, given IN SELECT replace(lower(key), '_', '-'), btrim(value) FROM jsonb_each_text(settings) LOOP
        IF name <> ALL (known) THEN
            RAISE invalid_parameter_value USING MESSAGE = format('there is no setting "%s"', name),
                HINT = format('The settings are %s.', array_to_string(known, ', '));
        ELSIF coalesce(given, '') = '' OR octet_length(given) > 65536 THEN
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
$_$;
CREATE FUNCTION backfill.job_statements(parts backfill.job_part[], args jsonb) RETURNS SETOF backfill.job_statement
    LANGUAGE plpgsql
    AS $_$
DECLARE
    arguments CONSTANT jsonb :=
        (SELECT jsonb_object_agg(name, to_jsonb(argument)) FROM "backfill".job_arguments(parts, args) argument);
    set_opening CONSTANT text := $$^set\s+((session|local)\s+)?$$;
    part "backfill".job_part;
    statement "backfill".job_statement;
    on_top boolean := true;
BEGIN
    FOREACH part IN ARRAY parts LOOP
        statement.verb := lower(part.tokens[1] COLLATE "C");
        CONTINUE WHEN statement.verb IS NULL
                   OR statement.verb IN ('begin', 'start', 'commit', 'end', 'analyze', 'analyse', 'vacuum');
        SELECT rtrim(string_agg(CASE WHEN name = 'batch' THEN ' true '
                                     WHEN token LIKE ':"%' THEN coalesce(arguments->name->>'as_name', token)
                                     ELSE coalesce(arguments->name->>'as_value', token) END,
                                '' ORDER BY place), E' \n'),
               bool_or(name = 'batch') IS TRUE,
               min(token) FILTER (WHERE name <> 'batch' AND arguments->name IS NULL)
        INTO statement.sql, statement.has_batch, statement.unknown_placeholder
        FROM unnest(part.tokens, part.kinds) WITH ORDINALITY tokens (token, kind, place),
             LATERAL (SELECT CASE kind WHEN 'placeholder' THEN "backfill".job_placeholder(token) END AS name) named;
        statement.setting := NULL;
        IF statement.verb = 'set' AND on_top THEN
            statement.sql := regexp_replace(statement.sql, set_opening, 'SET LOCAL ', 'i');
            statement.setting := substring(regexp_replace(lower(statement.sql), $$time\s+zone$$, 'timezone =')
                                           FROM $$^set local ([\w."]+)(?:\s*=|\s+to\M)$$);
            statement.setting := nullif(replace(statement.setting, '"', ''), 'role');
        END IF;
        on_top := statement.setting IS NOT NULL;
        statement.role := CASE
            WHEN on_top THEN 'setting'
            WHEN part.word = 'update' AND statement.verb IN ('update', 'delete', 'insert', 'merge', 'with') THEN 'write'
            WHEN part.word = 'verify' AND statement.verb IN ('select', 'with') THEN 'verify'
            ELSE 'other' END;
        RETURN NEXT statement;
    END LOOP;
END
$_$;
CREATE FUNCTION backfill.job_tables(plans jsonb) RETURNS TABLE(relation regclass, written boolean)
    LANGUAGE sql STABLE
    SET jit TO 'off'
    AS $_$
WITH RECURSIVE touched (relation, operation, words) AS (
    SELECT format('%I.%I', node->>'Schema', node->>'Relation Name')::regclass::oid,
           node->>'Operation' COLLATE "C", NULL::text[] COLLATE "C"
    FROM jsonb_path_query(plans, 'strict $.**') node WHERE node->>'Relation Name' IS NOT NULL
    UNION
    SELECT NULL, NULL, ARRAY(SELECT DISTINCT (regexp_matches(plans::text, $$(\w+)(\\")?[(.]$$, 'g'))[1])
    UNION
    SELECT next.relation, next.operation, regexp_split_to_array(next.code || ' ' || lower(next.code), $$\W+$$)
    FROM touched, LATERAL (
        SELECT inhrelid, operation, NULL FROM pg_inherits WHERE inhparent = relation AND operation IS NOT NULL
        UNION ALL
        SELECT conrelid, operation, NULL FROM pg_constraint
        WHERE confrelid = relation AND operation <> 'Insert'
          AND (operation <> 'Update' OR confupdtype NOT IN ('a', 'r'))
        UNION ALL
        SELECT NULL, 'Any', pg_get_functiondef(tgfoid) FROM pg_trigger
        WHERE tgrelid = relation AND operation IS NOT NULL AND NOT tgisinternal
        UNION ALL
        SELECT NULL, 'Any', pg_get_viewdef(oid) FROM pg_class WHERE oid = relation AND relkind = 'v'
        UNION ALL
        SELECT NULL, 'Any', pg_get_functiondef(p.oid) FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
        WHERE proname = ANY (words::name[]) AND prokind <> 'a' AND nspname <> 'pg_catalog'
          AND (nspname = ANY (words::name[]) OR pg_function_is_visible(p.oid))
        UNION ALL
        SELECT c.oid, 'Any', NULL FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
        WHERE relname = ANY (words::name[]) AND operation = 'Any'
          AND (nspname = ANY (words::name[]) OR pg_table_is_visible(c.oid))
    ) next (relation, operation, code)
)
SELECT relation::regclass, count(operation) > 0 FROM touched WHERE relation IS NOT NULL GROUP BY relation
$_$;
CREATE FUNCTION backfill.job_tokens(source text) RETURNS TABLE(kind text, token text)
    LANGUAGE plpgsql IMMUTABLE
    SET standard_conforming_strings TO 'on'
    AS $_$
DECLARE
    spaces CONSTANT text := '[\s\xA0\x202F\x200B\x3000\xFEFF]';
    letter CONSTANT text := '[^\x01-\x40\x5B-\x5E\x60\x7B-\x7F\xA0\x202F\x200B\x3000\xFEFF]';
    word CONSTANT text := format('%s(?:%1$s|[0-9$])*', letter);
    tag CONSTANT text := format('\$(?:%s(?:%1$s|[0-9])*)?\$', letter);
    quoted CONSTANT text := $$'(?:[^']|'')*'|"(?:[^"]|"")*"$$;
    placeholder CONSTANT text := format(':(?:%s|%s)', word, quoted);
    -- A long list of values, or of rows of values, is one token, which saves much time.
    item CONSTANT text := $$(?:[0-9]+(?:\.[0-9]+)?|'(?:[^']|'')*')$$;
    list CONSTANT text := format('%s(?:(?:,\s*|\),\s*\()%1$s)*', item);
    -- No pattern finds the end of a nested comment or of a dollar quote with a tag, so these take the rest of the text.
    block_comment CONSTANT text := '/\*(?:(?!/\*|\*/).)*(?:\*/|/\*.*)?';
    dollar_quote CONSTANT text := '\$\$(?:(?!\$\$).)*(?:\$\$)?|(?!\$\$)' || tag || '.*';
    pattern CONSTANT text := concat_ws('|', spaces || '+', '--[^\r\n]*', '\\[^\r\n]*', block_comment, dollar_quote,
        $$[eE]'(?:[^'\\]|\\.|'')*'$$, quoted, word, placeholder, '::', list, '.');
    rest text := source;
    searched text;
    passed integer;
    piece text;
    opening text;
    depth integer;
    taken integer;
    brackets integer := 0;
    tokens integer := 0;
    starts_line boolean := true;
    after_operand boolean := false;
BEGIN
    WHILE rest <> '' LOOP
        searched := rest;
        passed := 0;
        rest := '';
        FOR token IN SELECT (regexp_matches(searched, pattern, 'g'))[1] LOOP
            tokens := tokens + 1;
            brackets := brackets + (token IN ('(', '['))::integer - (token IN (')', ']'))::integer;
            -- Reading is slow here, and the caller's migration holds its locks meanwhile.
            IF tokens > 100000 THEN
                RAISE program_limit_exceeded USING MESSAGE = 'the SQL is over the limit of 100,000 tokens',
                    HINT = 'Load long lists into a table, or start the job with the program enqueue.';
            ELSIF brackets > 500 THEN
                RAISE program_limit_exceeded USING MESSAGE = 'brackets are nested more than 500 deep';
            END IF;
            opening := NULL;
            IF left(token, 1) IN ('/', '$') THEN
                opening := substring(left(token, 70) FROM '^(?:/\*|' || tag || ')');
            END IF;
            taken := 0;
            IF opening = '/*' THEN
                depth := 0;
                FOR piece IN SELECT (regexp_matches(token, '/\*|\*/|[^/*]+|.', 'g'))[1] LOOP
                    depth := depth + (piece = '/*')::integer - (piece = '*/')::integer;
                    taken := taken + length(piece);
                    EXIT WHEN depth = 0;
                END LOOP;
                taken := taken * (depth = 0)::integer;
            ELSIF opening IS NOT NULL THEN
                taken := nullif(strpos(substr(token, length(opening) + 1), opening), 0) + 2 * length(opening) - 1;
            END IF;
            IF token IN ('''', '"') OR opening IS NOT NULL AND coalesce(taken, 0) = 0 THEN
                RAISE syntax_error USING MESSAGE = format('%s in the job is never closed', coalesce(opening, token));
            ELSIF opening IS NOT NULL THEN
                rest := substr(token, taken + 1);
                token := left(token, taken);
            -- As in list[1:n]. A pattern that looked behind would read all the text so far, each time.
            ELSIF after_operand AND token ~ '^:[^:]' THEN
                token := ':';
                rest := substr(searched, passed + 2);
            END IF;
            passed := passed + length(token);
            kind := CASE WHEN token = ' ' THEN 'space'
                         WHEN token IN (',', '(', ')', '.', '=') THEN 'symbol'
                         WHEN token ~ '^(--|/\*)' AND starts_line THEN 'comment'
                         WHEN token ~ '^(--|/\*)' THEN 'aside'
                         WHEN token ~ ('^' || spaces) THEN 'space'
                         WHEN starts_with(token, '\') THEN 'psql'
                         WHEN token ~ '^([eE]?''|[0-9]|\$.)' THEN 'literal'
                         WHEN token ~ ('^' || letter) THEN 'word'
                         WHEN starts_with(token, '"') THEN 'name'
                         WHEN token ~ '^:[^:]' THEN 'placeholder'
                         ELSE 'symbol' END;
            starts_line := kind = 'space' AND (starts_line OR strpos(token, E'\n') > 0);
            after_operand := kind IN ('word', 'name', 'placeholder', 'literal') OR token IN (')', ']');
            RETURN NEXT;
            EXIT WHEN rest <> '';
        END LOOP;
    END LOOP;
END
$_$;
CREATE FUNCTION backfill.job_try(run jsonb, parts backfill.job_part[], statements backfill.job_statement[], plans jsonb) RETURNS bigint
    LANGUAGE plpgsql
    AS $_$
DECLARE
    lines CONSTANT text[] := ARRAY(SELECT word FROM unnest(parts));
    after CONSTANT text[] :=
        ARRAY(SELECT regexp_split_to_table(value, ' *, *') FROM unnest(parts) WHERE word = 'after');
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
       OR run#>>'{settings,stop-after}' <> 'none' OR "backfill".job_is_held(run, after) THEN
        RETURN NULL;
    ELSIF start_time ~ '^[0-9]+:[0-9]+$' THEN
        RETURN NULL;
    ELSIF nullif(nullif(start_time, 'none'), 'off')::timestamptz > clock_timestamp() THEN
        RETURN NULL;
    END IF;
    RETURN "backfill".job_run_if_small(writes, verify[1], plans, most_rows, lower(run#>>'{settings,on-error}') = 'skip');
END
$_$;
CREATE FUNCTION backfill.job_value_text(value anyelement) RETURNS text
    LANGUAGE plpgsql STABLE
    SET "TimeZone" TO 'UTC'
    SET "DateStyle" TO 'ISO'
    SET "IntervalStyle" TO 'postgres'
    SET extra_float_digits TO '3'
    SET bytea_output TO 'hex'
    AS $$
BEGIN
    RETURN value::text;
END
$$;
CREATE FUNCTION backfill.job_waits(run jsonb) RETURNS text
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
BEGIN
    PERFORM "backfill".job_require_grant('enqueue');
    IF run->'touches' = 'null' OR EXISTS (
        SELECT FROM "backfill".runs, regexp_matches(source, $$^\s*--\s*@after\s(.*)$$, 'gin') line
        WHERE active AND started_at IS NULL AND run->>'job' = ANY (regexp_split_to_array(line[1], $$[\s,]+$$))
    ) THEN
        RETURN '';
    END IF;
    RETURN (SELECT coalesce(string_agg(DISTINCT E'\n-- @after ' || job, ''), '')
            FROM "backfill".runs r, jsonb_each(r.touches) theirs JOIN jsonb_each(run->'touches') ours USING (key)
            WHERE r.active AND r.job <> run->>'job' AND 'true' IN (theirs.value, ours.value)
              AND r.id IN (SELECT id FROM "backfill".counted_runs(r.job, run->>'path')));
END
$_$;
CREATE FUNCTION backfill.passed_over(run text, path text) RETURNS boolean
    LANGUAGE sql STABLE
    AS $$
SELECT EXISTS (
    SELECT FROM "backfill".runs r,
         LATERAL (SELECT ARRAY(SELECT jsonb_array_elements_text(plan->'schema_tables'))) used (names),
         "backfill".resolve_tables(names, plan->'origin_session'->>'search_path') at_origin,
         jsonb_each("backfill".resolve_tables(names, path)) here (name, place)
    WHERE r.id = run AND plan->'schema_tables' IS NOT NULL AND started_at IS NOT NULL
      AND state IN ('succeeded', 'accepted') AND place IS DISTINCT FROM at_origin->name
      AND NOT EXISTS (SELECT FROM "backfill".lanes
                      WHERE run_id = run AND tenant IN (place->>'schema', quote_ident(place->>'schema')))
      AND EXISTS (SELECT FROM pg_class
                  WHERE oid = ANY ((place->>'oid')::oid
                                   || ARRAY(SELECT relid::oid FROM pg_partition_tree((place->>'oid')::oid)))
                    AND relkind <> 'p' AND (relkind <> 'r' OR relhassubclass OR pg_relation_size(oid) > 0)))
$$;
CREATE FUNCTION backfill.paths_differ(one text, other text) RETURNS boolean
    LANGUAGE sql STABLE
    AS $$
SELECT one <> other AND EXISTS (
    SELECT FROM (SELECT array_agg(DISTINCT relname::text) FROM pg_class WHERE relkind IN ('r', 'p')) known (names),
                jsonb_each("backfill".resolve_tables(names, one)) here
                JOIN jsonb_each("backfill".resolve_tables(names, other)) there USING (key)
    WHERE here.value <> there.value)
$$;
CREATE FUNCTION backfill.place_run(run_id text, names text[], path text) RETURNS void
    LANGUAGE sql
    AS $$
UPDATE "backfill".runs r SET resolved = tables, target = coalesce(
    (SELECT earlier.target FROM "backfill".applying_runs(r.job, path) earlier
     WHERE (earlier.args = r.args OR earlier.given = r.given) AND earlier.target IS NOT NULL AND NOT unsure
     ORDER BY earlier.number DESC LIMIT 1),
    (SELECT string_agg(format('%I.%I', value->>'schema', key), ', ' ORDER BY key) FROM jsonb_each(tables)),
    CASE WHEN kind = 'c' AND plan->>'table' IS NULL THEN replace(path, ', ', '.*, ') || '.*' END)
FROM "backfill".resolve_tables(names, path) tables WHERE r.id = run_id
$$;
CREATE FUNCTION backfill.resolve_tables(names text[], path text) RETURNS jsonb
    LANGUAGE sql STABLE
    AS $$
SELECT coalesce(jsonb_object_agg(relname, jsonb_build_object('schema', nspname, 'oid', oid::bigint)), '{}')
FROM (SELECT DISTINCT ON (relname) relname, nspname, c.oid
      FROM regexp_matches(path, '(("[^"]*")+|[^, ]+)', 'g') WITH ORDINALITY schemas (spelt, place)
      JOIN pg_namespace n ON nspname = (parse_ident(spelt[1]))[1]::name AND nspname <> 'pg_catalog'
      JOIN pg_class c ON relnamespace = n.oid AND relname = ANY (names::name[])
      WHERE relkind IN ('r', 'p', 'v', 'm', 'f') ORDER BY relname, place) first_found
$$;
CREATE FUNCTION backfill.session_path() RETURNS text
    LANGUAGE sql STABLE
    AS $_$
SELECT "backfill".session_settings('', $pgbackfill_name$"backfill"$pgbackfill_name$)->>'search_path'
$_$;
CREATE FUNCTION backfill.session_settings(job_text text, own_schema text) RETURNS jsonb
    LANGUAGE sql STABLE
    AS $_$
SELECT jsonb_object_agg(name, value) FROM (
    -- "$user" is resolved now, since a worker may log in as another role. Where it stands for our own schema,
    -- that goes last, so that it hides none of the application's tables.
    SELECT 'search_path' AS name, coalesce(string_agg(quote_ident(schema), ', ' ORDER BY
               schema = current_user AND schema = (parse_ident($2))[1], place), '') AS value
    FROM unnest(current_schemas(false)) WITH ORDINALITY path (schema, place)
    WHERE schema !~ '^pg_temp'
    UNION
    SELECT name, current_setting(name) FROM pg_settings
    WHERE name IN ('TimeZone', 'timezone_abbreviations', 'DateStyle', 'IntervalStyle', 'extra_float_digits',
                   'bytea_output', 'lc_monetary', 'lc_numeric', 'lc_time', 'default_text_search_config',
                   'xmlbinary', 'xmloption', 'array_nulls', 'transform_null_equals', 'quote_all_identifiers',
                   'session_replication_role')
       OR context = 'user' AND source IN ('user', 'database user', 'client', 'session')
          -- These are a batch's own, or speak of the connection alone.
          AND name !~ '_timeout$|^(default_)?transaction_|^client_|^tcp_|^log_|^debug_|^trace_|^temp_buffers$'
          AND name NOT IN ('search_path', 'application_name', 'row_security', 'jit', 'synchronous_commit',
                           'standard_conforming_strings')
    UNION
    -- The application's own settings are listed nowhere, so they are found where they are read. NULL keeps
    -- a worker's role from lending its own value, where the session has the database's, or may do without one.
    SELECT name, CASE WHEN NOT is_of_database THEN nullif(current_setting(name, true), '') END
    FROM (VALUES ('[:]funcid (2077|3294) ')) of_current_setting (call), LATERAL (
          SELECT $1::text
          UNION ALL SELECT prosrc FROM pg_proc WHERE oid >= 16384 AND prosrc ~* 'current_setting'
          UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE oid >= 16384 AND prosrc = ''
          UNION ALL SELECT pg_get_expr(adbin, 0) FROM pg_attrdef WHERE adbin::text ~ call AND adbin::text !~ '[{]VAR '
          UNION ALL SELECT pg_get_ruledef(oid) FROM pg_rewrite WHERE oid >= 16384 AND concat(ev_qual, ev_action) ~ call
          UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgqual::text ~ call
          UNION ALL SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conbin::text ~ call) code (text),
         regexp_matches(text, 'current_setting[ (]+''+([A-Za-z0-9_]+[.][A-Za-z0-9_.]+)''+[^,()]*(, *true)?', 'gi')
             found (parts),
         lower(parts[1]) name, LATERAL (SELECT EXISTS (
             SELECT FROM pg_db_role_setting
             WHERE setrole = 0 AND name || '=' || current_setting(name, true) = ANY (setconfig)
               AND setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database())))
         ) origin (is_of_database)
    WHERE (current_setting(name, true) <> '' OR parts[2] IS NOT NULL) AND name !~ '^pgbackfill[.]'
      AND name NOT IN (SELECT lower(known.name) FROM pg_settings known)
) settings
$_$;
CREATE FUNCTION public.do_nothing() RETURNS trigger
    LANGUAGE plpgsql
    AS $$BEGIN RETURN NULL; END$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE backfill.lanes (
    run_id text NOT NULL,
    lane integer NOT NULL,
    phase text DEFAULT 'walk'::text NOT NULL,
    state text NOT NULL,
    seq bigint DEFAULT 0 NOT NULL,
    tenant text,
    tenant_row jsonb,
    cursor jsonb,
    "window" jsonb,
    pace jsonb DEFAULT '{}'::jsonb NOT NULL,
    course jsonb DEFAULT '{}'::jsonb NOT NULL,
    redo integer DEFAULT 0 NOT NULL,
    attempt integer DEFAULT 0 NOT NULL,
    hold text,
    reason text,
    rows_scanned bigint DEFAULT 0 NOT NULL,
    rows_changed bigint DEFAULT 0 NOT NULL,
    rows_skipped bigint DEFAULT 0 NOT NULL,
    rows_left bigint DEFAULT 0 NOT NULL,
    batches bigint DEFAULT 0 NOT NULL,
    batch_ms double precision DEFAULT 0 NOT NULL,
    retries bigint DEFAULT 0 NOT NULL,
    throttled_ms bigint DEFAULT 0 NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    queued_at timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL,
    not_before timestamp with time zone,
    updated_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    started_at timestamp with time zone,
    completed_at timestamp with time zone,
    plan jsonb,
    step integer DEFAULT 0 NOT NULL,
    fingerprint jsonb,
    CONSTRAINT lanes_hold_check CHECK ((hold = ANY (ARRAY['waiting'::text, 'throttled'::text, 'retrying'::text]))),
    CONSTRAINT lanes_state_check CHECK ((state = ANY (ARRAY['pending'::text, 'open'::text, 'done'::text, 'failed'::text])))
)
WITH (fillfactor='70');
CREATE TABLE backfill.runs (
    id text NOT NULL,
    number bigint NOT NULL,
    job text NOT NULL,
    args jsonb NOT NULL,
    given jsonb NOT NULL,
    kind text NOT NULL,
    source text NOT NULL,
    plan jsonb NOT NULL,
    settings jsonb NOT NULL,
    state text NOT NULL,
    active boolean GENERATED ALWAYS AS ((state = ANY (ARRAY['waiting'::text, 'queued'::text, 'running'::text, 'undoing'::text]))) STORED,
    phase text DEFAULT 'walk'::text NOT NULL,
    course jsonb DEFAULT '{}'::jsonb NOT NULL,
    total bigint,
    phase_total bigint,
    error text,
    advice text,
    has_undo boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    tuned_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    step integer DEFAULT 0 NOT NULL,
    target text,
    fingerprint jsonb,
    started_by text DEFAULT SESSION_USER,
    accepted_by text,
    accepted_at timestamp with time zone,
    accepted_reason text,
    index_stage text,
    ending text,
    resolved jsonb,
    touches jsonb,
    CONSTRAINT runs_index_stage_check CHECK ((index_stage = ANY (ARRAY['kept'::text, 'dropping'::text, 'dropped'::text, 'building'::text]))),
    CONSTRAINT runs_phase_check CHECK ((phase = ANY (ARRAY['walk'::text, 'verify'::text, 'undo'::text]))),
    CONSTRAINT runs_state_check CHECK ((state = ANY (ARRAY['waiting'::text, 'queued'::text, 'running'::text, 'undoing'::text, 'succeeded'::text, 'partial'::text, 'failed'::text, 'cancelled'::text, 'undone'::text, 'accepted'::text])))
);
CREATE VIEW backfill.audit AS
 SELECT runs.job,
    runs.args,
    lanes.run_id,
    lanes.lane,
    lanes.tenant,
    lanes.state,
    lanes.reason,
    lanes.created_at,
    lanes.started_at,
    lanes.completed_at,
    lanes.rows_scanned,
    lanes.rows_changed,
    lanes.rows_skipped,
    lanes.batches
   FROM (backfill.lanes
     JOIN backfill.runs ON ((runs.id = lanes.run_id)))
  WHERE ((lanes.phase = 'walk'::text) AND ((lanes.tenant IS NOT NULL) OR (NOT (runs.plan ? 'tenant_columns'::text))));
CREATE TABLE backfill.backfill_part_1_46b20ae79ef7 (
    backfill_row bigint,
    backfill_1 bigint
);
CREATE TABLE backfill.backfill_part_1_a0b260aafdeb (
    backfill_row bigint,
    backfill_1 bigint
);
CREATE TABLE backfill.errors (
    id bigint NOT NULL,
    run_id text NOT NULL,
    lane integer NOT NULL,
    kind text NOT NULL,
    key jsonb NOT NULL,
    after_key jsonb,
    row_count bigint DEFAULT 1 NOT NULL,
    sqlstate text,
    message text NOT NULL,
    redo boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    step integer DEFAULT 0 NOT NULL,
    CONSTRAINT errors_kind_check CHECK ((kind = ANY (ARRAY['skipped'::text, 'failed'::text, 'wrong'::text, 'left'::text])))
);
ALTER TABLE backfill.errors ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME backfill.errors_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE backfill.indexes (
    run_id text NOT NULL,
    schema_name text NOT NULL,
    index_name text NOT NULL,
    table_name text NOT NULL,
    definition text NOT NULL,
    finishing jsonb NOT NULL,
    doomed_name text,
    failures integer DEFAULT 0 NOT NULL,
    error text,
    not_before timestamp with time zone
);
CREATE TABLE backfill.input_1_452a421ea642 (
    id bigint NOT NULL,
    step integer
);
CREATE VIEW backfill.latest_runs AS
 SELECT r.id,
    r.job,
    r.args,
    r.target,
    r.state
   FROM backfill.runs r
  WHERE ((NOT (EXISTS ( SELECT
           FROM backfill.runs later
          WHERE ((later.job = r.job) AND (later.args = r.args) AND (later.number > r.number) AND ((later.target = r.target) IS NOT FALSE))))) AND (NOT (EXISTS ( SELECT
           FROM backfill.runs later
          WHERE ((later.job = r.job) AND (later.given = r.given) AND (later.number > r.number) AND ((later.target = r.target) IS NOT FALSE))))));
CREATE TABLE backfill.launches (
    job text NOT NULL,
    run_id text NOT NULL
);
CREATE TABLE backfill.order_9a4445cb2f0c (
    key_count integer,
    "position" bigint NOT NULL,
    key_1 text[]
)
WITH (autovacuum_enabled=off);
CREATE TABLE backfill.pause_counter (
    identity text NOT NULL,
    counter bigint NOT NULL
);
CREATE TABLE backfill.pauses (
    flag text NOT NULL,
    until timestamp with time zone,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE backfill.runs ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME backfill.runs_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE backfill.samples (
    run_id text NOT NULL,
    lane integer NOT NULL,
    slot integer NOT NULL,
    at timestamp with time zone NOT NULL,
    rows_scanned bigint NOT NULL,
    batches integer NOT NULL,
    batch_ms double precision NOT NULL
)
WITH (fillfactor='70');
CREATE TABLE backfill.schema_version (
    version integer DEFAULT 2 NOT NULL
);
CREATE TABLE backfill.snapshot_1b6abe89a0a0 (
    id bigint
);
CREATE TABLE backfill.snapshot_b9af0b28fce3 (
    id bigint,
    step integer
);
CREATE VIEW backfill.status AS
 SELECT r.id,
    r.job,
    r.args,
    r.target,
    shown.state,
    r.phase,
    r.active,
    (EXISTS ( SELECT
           FROM backfill.latest_runs
          WHERE (latest_runs.id = r.id))) AS latest,
    COALESCE(paused.reason, held.reason, stalled.reason) AS reason,
    r.error,
    NULLIF(concat_ws('. Also, '::text, r.advice,
        CASE
            WHEN (held.resting AND (shown.state = ANY (ARRAY['running'::text, 'undoing'::text]))) THEN 'the server has no core to spare, so a lane rests for the application''s sake; set lanes to overrule that'::text
            ELSE NULL::text
        END), ''::text) AS advice,
    COALESCE((r.plan -> 'warnings'::text), '[]'::jsonb) AS warnings,
        CASE
            WHEN (r.state = ANY (ARRAY['succeeded'::text, 'partial'::text, 'undone'::text])) THEN (100)::numeric
            WHEN (r.phase = 'undo'::text) THEN trunc(share.of_phase, 1)
            ELSE trunc(share.of_walk, 1)
        END AS progress,
        CASE
            WHEN ((goal.rows)::numeric > sums.phase_scanned) THEN ceil((((goal.rows)::numeric - sums.phase_scanned) / recent.rate))
            ELSE NULL::numeric
        END AS eta_seconds,
    round(recent.rate, 1) AS rate,
    r.total,
    sums.rows_scanned,
    sums.rows_changed,
    sums.rows_skipped,
    sums.batches,
    sums.rows_wrong,
    sums.rows_restored,
    sums.rows_left,
    sums.retries,
    sums.batch_seconds,
    sums.throttled_seconds,
    sums.lanes_open,
        CASE
            WHEN ((r.plan -> 'tenant_columns'::text) IS NOT NULL) THEN sums.tenants
            ELSE NULL::numeric
        END AS tenants_total,
        CASE
            WHEN ((r.plan -> 'tenant_columns'::text) IS NOT NULL) THEN sums.tenants_done
            ELSE NULL::numeric
        END AS tenants_done,
        CASE
            WHEN ((r.plan -> 'tenant_columns'::text) IS NOT NULL) THEN sums.tenants_failed
            ELSE NULL::numeric
        END AS tenants_failed,
    r.kind,
    r.settings,
    r.has_undo,
    COALESCE(paused.flags, '{}'::text[]) AS paused_by,
    ARRAY( SELECT indexes.index_name
           FROM backfill.indexes
          WHERE (indexes.run_id = r.id)
          ORDER BY indexes.index_name) AS indexes_dropped,
    r.started_by,
        CASE r.state
            WHEN 'accepted'::text THEN r.accepted_by
            ELSE NULL::text
        END AS accepted_by,
        CASE r.state
            WHEN 'accepted'::text THEN r.accepted_at
            ELSE NULL::timestamp with time zone
        END AS accepted_at,
        CASE r.state
            WHEN 'accepted'::text THEN r.accepted_reason
            ELSE NULL::text
        END AS accepted_reason,
    r.created_at,
    r.started_at,
    r.finished_at,
    round(EXTRACT(epoch FROM (COALESCE(r.finished_at, clock_timestamp()) - r.started_at))::numeric, 3) AS elapsed_seconds,
        CASE
            WHEN r.active THEN round(EXTRACT(epoch FROM (clock_timestamp() - sums.moved_at))::numeric, 3)
            ELSE NULL::numeric
        END AS idle_seconds
   FROM ((((((((backfill.runs r
     CROSS JOIN LATERAL ( SELECT COALESCE(sum(groups.scanned) FILTER (WHERE (groups.phase = 'walk'::text)), (0)::numeric) AS rows_scanned,
            COALESCE(sum(groups.changed) FILTER (WHERE (groups.phase = 'walk'::text)), (0)::numeric) AS rows_changed,
            COALESCE(sum(groups.skipped) FILTER (WHERE (groups.phase = 'walk'::text)), (0)::numeric) AS rows_skipped,
            COALESCE(sum(groups.batches) FILTER (WHERE (groups.phase = 'walk'::text)), (0)::numeric) AS batches,
            COALESCE(sum(groups.skipped) FILTER (WHERE (groups.phase = 'verify'::text)), (0)::numeric) AS rows_wrong,
            COALESCE(sum(groups.changed) FILTER (WHERE (groups.phase = 'undo'::text)), (0)::numeric) AS rows_restored,
            COALESCE(sum(groups.untouched), (0)::numeric) AS rows_left,
            COALESCE(sum(groups.scanned) FILTER (WHERE (groups.phase = r.phase)), (0)::numeric) AS phase_scanned,
            COALESCE(sum(groups.retries), (0)::numeric) AS retries,
            round(((COALESCE(sum(groups.batch_ms) FILTER (WHERE (groups.phase = 'walk'::text)), (0)::double precision))::numeric / (1000)::numeric), 3) AS batch_seconds,
            round((COALESCE(sum(groups.throttled_ms), (0)::numeric) / (1000)::numeric), 3) AS throttled_seconds,
            COALESCE(sum(groups.lanes) FILTER (WHERE ((groups.state = 'open'::text) AND r.active)), (0)::numeric) AS lanes_open,
            COALESCE(sum(groups.tenants) FILTER (WHERE (groups.phase = 'walk'::text)), (0)::numeric) AS tenants,
            COALESCE(sum(groups.tenants) FILTER (WHERE ((groups.phase = 'walk'::text) AND (groups.state = 'done'::text))), (0)::numeric) AS tenants_done,
            COALESCE(sum(groups.tenants) FILTER (WHERE ((groups.phase = 'walk'::text) AND (groups.state = 'failed'::text))), (0)::numeric) AS tenants_failed,
            max(groups.moved_at) AS moved_at
           FROM ( SELECT lanes.phase,
                    lanes.state,
                    count(*) AS lanes,
                    count(lanes.tenant) AS tenants,
                    sum(lanes.rows_scanned) AS scanned,
                    sum(lanes.rows_changed) AS changed,
                    sum(lanes.rows_skipped) AS skipped,
                    sum(lanes.rows_left) AS untouched,
                    sum(lanes.batches) AS batches,
                    sum(lanes.batch_ms) AS batch_ms,
                    sum(lanes.retries) AS retries,
                    sum(((lanes.throttled_ms)::numeric +
                        CASE
                            WHEN (lanes.hold = 'throttled'::text) THEN GREATEST((0)::numeric, floor(((1000)::numeric * EXTRACT(epoch FROM (COALESCE(r.finished_at, now()) - lanes.updated_at))::numeric)))
                            ELSE (0)::numeric
                        END)) AS throttled_ms,
                    max(lanes.updated_at) FILTER (WHERE (lanes.batches > 0)) AS moved_at
                   FROM backfill.lanes
                  WHERE (lanes.run_id = r.id)
                  GROUP BY lanes.phase, lanes.state) groups) sums)
     CROSS JOIN LATERAL ( SELECT (array_agg((COALESCE((('tenant '::text || lanes.tenant) || ': '::text), ''::text) || lanes.reason) ORDER BY (lanes.hold = 'waiting'::text), (lanes.tenant IS NULL), lanes.lane) FILTER (WHERE ((lanes.hold IS NOT NULL) AND (lanes.reason IS NOT NULL))))[1] AS reason,
            bool_and((NOT (lanes.hold IS DISTINCT FROM 'throttled'::text))) AS throttled,
            (bool_and((NOT (lanes.hold IS DISTINCT FROM 'waiting'::text))) AND (count(lanes.reason) > 0)) AS waiting,
            bool_or(((lanes.hold = 'waiting'::text) AND (lanes.reason IS NULL))) AS resting
           FROM backfill.lanes
          WHERE ((lanes.run_id = r.id) AND (lanes.state = 'open'::text) AND r.active)) held)
     CROSS JOIN LATERAL ( SELECT array_agg(own.flag ORDER BY own.place) AS flags,
            string_agg(((('held by the flag "'::text || own.flag) || '"'::text) || COALESCE((' for another '::text ||
                CASE
                    WHEN (recorded.remaining < '00:01:00'::interval) THEN to_char(recorded.remaining, 'FMSS"s"'::text)
                    WHEN (recorded.remaining < '01:00:00'::interval) THEN to_char(recorded.remaining, 'FMMI"m" SS"s"'::text)
                    WHEN (recorded.remaining < '1 day'::interval) THEN to_char(recorded.remaining, 'FMHH24"h" MI"m"'::text)
                    ELSE to_char(recorded.remaining, 'FMDD"d" FMHH24"h"'::text)
                END), ''::text)), '; '::text ORDER BY own.place) AS reason
           FROM (unnest(ARRAY['paused'::text, ('paused:'::text || r.job), ('paused-run:'::text || r.id)]) WITH ORDINALITY own(flag, place)
             JOIN ( SELECT pauses.flag,
                    (pauses.until - statement_timestamp()) AS remaining
                   FROM backfill.pauses) recorded USING (flag))
          WHERE (r.active AND ((recorded.remaining IS NULL) OR (recorded.remaining > '00:00:00'::interval)))) paused)
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN (paused.flags IS NOT NULL) THEN 'paused'::text
                    WHEN held.throttled THEN 'throttled'::text
                    WHEN held.waiting THEN 'waiting'::text
                    ELSE r.state
                END AS state) shown)
     CROSS JOIN LATERAL ( SELECT
                CASE r.phase
                    WHEN 'walk'::text THEN r.total
                    ELSE r.phase_total
                END AS rows) goal)
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN (r.total > 0) THEN LEAST(99.9, (((100)::numeric * sums.rows_scanned) / (r.total)::numeric))
                    ELSE NULL::numeric
                END AS of_walk,
                CASE
                    WHEN (goal.rows > 0) THEN LEAST(99.9, (((100)::numeric * sums.phase_scanned) / (goal.rows)::numeric))
                    ELSE NULL::numeric
                END AS of_phase) share)
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN ((max(samples.at) > min(samples.at)) AND (max(samples.at) > (now() - '00:00:15'::interval))) THEN (NULLIF(sum(samples.rows_scanned), (0)::numeric) / EXTRACT(epoch FROM (clock_timestamp() - min(samples.at)))::numeric)
                    ELSE NULL::numeric
                END AS rate
           FROM backfill.samples
          WHERE ((samples.run_id = r.id) AND (shown.state = ANY (ARRAY['running'::text, 'undoing'::text])) AND (samples.at >= GREATEST((now() - '00:00:30'::interval), r.started_at, r.tuned_at)))) recent)
     LEFT JOIN LATERAL ( SELECT ((('no batch for '::text || floor(EXTRACT(epoch FROM (clock_timestamp() - moved.at))::numeric)) || 's: '::text) || COALESCE(( SELECT (((('process '::text || a.pid) || ' is still in one transaction of lane '::text) || l.lane) || COALESCE((((', waiting for '::text || a.wait_event_type) || ':'::text) || a.wait_event), ''::text))
                   FROM (backfill.lanes l
                     JOIN pg_stat_activity a ON ((a.backend_xid = l.xmax)))
                  WHERE ((l.run_id = r.id) AND (l.state = 'open'::text))
                  ORDER BY l.lane
                 LIMIT 1), ( SELECT (('resting for another '::text || ceil(EXTRACT(epoch FROM (min(lanes.not_before) - clock_timestamp()))::numeric)) || 's, for sleep or max-rate'::text)
                   FROM backfill.lanes
                  WHERE ((lanes.run_id = r.id) AND (lanes.state = 'open'::text) AND (lanes.updated_at > r.tuned_at) AND (lanes.not_before > clock_timestamp()))), 'none is open in the database; workers are absent, busy, running its @command, or logging why not'::text)) AS reason
           FROM ( SELECT GREATEST(r.tuned_at, ( SELECT max(samples.at) AS max
                           FROM backfill.samples
                          WHERE (samples.run_id = r.id)), ( SELECT max(lanes.completed_at) AS max
                           FROM backfill.lanes
                          WHERE (lanes.run_id = r.id))) AS at
                  WHERE (r.active AND (paused.reason IS NULL) AND (held.reason IS NULL))
                 OFFSET 0) moved
          WHERE (moved.at < (clock_timestamp() - '00:00:30'::interval))) stalled ON (true));
CREATE TABLE backfill.undo_36f9a1245462 (
    id bigint,
    backfill_order bigint,
    backfill_old_1 bigint,
    backfill_old_2 integer,
    backfill_old_3 integer
);
CREATE TABLE backfill.undo_d8cb4bb66cba (
    id bigint,
    backfill_order bigint,
    backfill_old_1 integer,
    backfill_new_1 integer
);
CREATE TABLE backfill.undo_e0c461e172a9 (
    id bigint,
    backfill_order bigint,
    backfill_old_1 integer,
    backfill_new_1 integer
);
CREATE SEQUENCE backfill.undo_order
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE east.each_schema (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE north.each_schema (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.between_steps (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.built_in (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.by_each (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.by_keys (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.by_rows (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.called (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.called_later (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.called_small (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.cancelled (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.counters (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.deleting (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.diesel (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.drained (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.failing (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer,
    CONSTRAINT bad_row CHECK (((id <> 33) OR (n = 0)))
);
CREATE TABLE public.filled (
    id integer NOT NULL,
    n integer
);
CREATE TABLE public.finished (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.from_file (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.hashed (
    id text NOT NULL,
    n integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.indexed (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.late_rows (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.limited (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.parted (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL
)
PARTITION BY HASH (id);
CREATE TABLE public.parted_0 (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.parted_1 (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.paused (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.piped (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.plain (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.posts (
    id bigint NOT NULL,
    user_id integer,
    organization_id integer
);
CREATE TABLE public.prisma (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.queued (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.scattered (
    id text NOT NULL,
    n integer DEFAULT 0 NOT NULL
)
WITH (fillfactor='10');
CREATE TABLE public.skipping (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer,
    CONSTRAINT bad_row CHECK (((id <> ALL (ARRAY[(7)::bigint, (33)::bigint])) OR (n = 0)))
);
CREATE TABLE public.stored_keys (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.stored_part (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.stored_rows (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.striped (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.t (
    a bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    batch bigint
);
CREATE TABLE public.tapered (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.tenanted (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.two_columns (
    id integer NOT NULL,
    at timestamp with time zone,
    span interval,
    n integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.undoable (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.undoing (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.users (
    id integer,
    org_id integer
);
CREATE TABLE public.verifying (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.waiting (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.waved_through (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.with_arguments (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE shop.elsewhere (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE west.each_schema (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
ALTER TABLE ONLY public.parted ATTACH PARTITION public.parted_0 FOR VALUES WITH (modulus 2, remainder 0);
ALTER TABLE ONLY public.parted ATTACH PARTITION public.parted_1 FOR VALUES WITH (modulus 2, remainder 1);
COPY backfill.backfill_part_1_46b20ae79ef7 (backfill_row, backfill_1) FROM stdin;
1	1
\.
COPY backfill.backfill_part_1_a0b260aafdeb (backfill_row, backfill_1) FROM stdin;
1	1
\.
COPY backfill.errors (id, run_id, lane, kind, key, after_key, row_count, sqlstate, message, redo, created_at, step) FROM stdin;
1	273e11834a13	0	failed	["33"]	["32"]	1	23514	./jobs/failing.sql:2: new row for relation "failing" violates check constraint "bad_row" (Failing row contains (33, 1, 0).)	f	2027-01-02 09:11:12.809975+00	0
2	99c64665be45	1	skipped	["7"]	["6"]	1	23514	./jobs/skipping.sql:3: new row for relation "skipping" violates check constraint "bad_row" (Failing row contains (7, 1, 1).)	f	2027-01-02 09:11:12.892071+00	0
3	99c64665be45	0	skipped	["33"]	["32"]	1	23514	./jobs/skipping.sql:3: new row for relation "skipping" violates check constraint "bad_row" (Failing row contains (33, 1, 0).)	f	2027-01-02 09:11:12.93595+00	0
4	e0c461e172a9	2	left	["2"]	\N	1	\N	left as it is: it has been written or deleted since	f	2027-01-02 09:11:12.942686+00	0
\.
COPY backfill.indexes (run_id, schema_name, index_name, table_name, definition, finishing, doomed_name, failures, error, not_before) FROM stdin;
787d9e426872	public	indexed_n	public.indexed	CREATE INDEX CONCURRENTLY indexed_n ON public.indexed USING btree (n)	[]	backfill_dropped_16695	0	\N	2027-01-02 09:11:11.344038+00
\.
COPY backfill.input_1_452a421ea642 (id, step) FROM stdin;
1	1
2	1
3	1
4	1
5	1
6	1
7	1
8	1
9	1
10	1
11	1
12	1
13	1
14	1
15	1
16	1
17	1
18	1
19	1
20	1
21	1
22	1
23	1
24	1
25	1
26	1
27	1
28	1
29	1
30	1
31	1
32	1
33	1
34	1
35	1
36	1
37	1
38	1
39	1
40	1
41	1
42	1
43	1
44	1
45	1
46	1
47	1
48	1
49	1
50	1
51	1
52	1
53	1
54	1
55	1
56	1
57	1
58	1
59	1
60	1
\.
COPY backfill.lanes (run_id, lane, phase, state, seq, tenant, tenant_row, cursor, "window", pace, course, redo, attempt, hold, reason, rows_scanned, rows_changed, rows_skipped, rows_left, batches, batch_ms, retries, throttled_ms, created_at, queued_at, not_before, updated_at, started_at, completed_at, plan, step, fingerprint) FROM stdin;
e0c461e172a9	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "xid": 989, "limit": 16, "match": 1.0, "xid_ms": 1798881069057, "windows": 2, "cut_size": 4, "tuned_us": 1798881069023413}	{}	0	0	\N	\N	32	32	0	0	8	6.904999999999999	0	0	2027-01-02 09:11:09.028795+00	-infinity	\N	2027-01-02 09:11:09.117318+00	2027-01-02 09:11:09.058514+00	2027-01-02 09:11:09.117318+00	\N	0	\N
b1d639a560fd	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "xid": 931, "limit": 16, "match": 1.0, "xid_ms": 1798881068756, "windows": 2, "cut_size": 4, "tuned_us": 1798881068723133}	{}	0	0	\N	\N	32	32	0	0	8	5.163	0	0	2027-01-02 09:11:08.72726+00	-infinity	\N	2027-01-02 09:11:08.811009+00	2027-01-02 09:11:08.757001+00	2027-01-02 09:11:08.811009+00	\N	0	\N
b1d639a560fd	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "xid": 934, "limit": 16, "match": 1.0, "xid_ms": 1798881068775, "windows": 2, "cut_size": 4, "tuned_us": 1798881068723133}	{}	0	0	\N	\N	28	28	0	0	7	3.9749999999999996	0	0	2027-01-02 09:11:08.758091+00	-infinity	\N	2027-01-02 09:11:08.816316+00	2027-01-02 09:11:08.775869+00	2027-01-02 09:11:08.816316+00	\N	0	\N
e0c461e172a9	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "xid": 992, "limit": 16, "match": 1.0, "xid_ms": 1798881069078, "windows": 2, "cut_size": 4, "tuned_us": 1798881069023413}	{}	0	0	\N	\N	28	28	0	0	7	5.382	0	0	2027-01-02 09:11:09.059464+00	-infinity	\N	2027-01-02 09:11:09.12301+00	2027-01-02 09:11:09.078797+00	2027-01-02 09:11:09.12301+00	\N	0	\N
36f9a1245462	0	walk	done	11	\N	\N	["36"]	{}	{"limit": 16, "windows": 2, "cut_size": 4, "tuned_us": 1798881069180631}	{}	0	0	\N	\N	32	32	0	0	8	6.211	0	0	2027-01-02 09:11:09.185653+00	-infinity	\N	2027-01-02 09:11:09.270766+00	2027-01-02 09:11:09.212324+00	2027-01-02 09:11:09.270766+00	\N	0	\N
9c51c9da5eae	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "xid": 960, "limit": 16, "match": 1.0, "xid_ms": 1798881068901, "windows": 2, "cut_size": 4, "tuned_us": 1798881068869050}	{}	0	0	\N	\N	32	32	0	0	8	5.481	0	0	2027-01-02 09:11:08.87325+00	-infinity	\N	2027-01-02 09:11:08.958229+00	2027-01-02 09:11:08.902244+00	2027-01-02 09:11:08.958229+00	\N	0	\N
9c51c9da5eae	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "xid": 963, "limit": 16, "match": 1.0, "xid_ms": 1798881068920, "windows": 2, "cut_size": 4, "tuned_us": 1798881068869050}	{}	0	0	\N	\N	28	28	0	0	7	4.141	0	0	2027-01-02 09:11:08.903215+00	-infinity	\N	2027-01-02 09:11:08.964929+00	2027-01-02 09:11:08.921122+00	2027-01-02 09:11:08.964929+00	\N	0	\N
36f9a1245462	1	walk	done	10	\N	\N	["60"]	{}	{"limit": 16, "windows": 2, "cut_size": 4, "tuned_us": 1798881069180631}	{}	0	0	\N	\N	28	28	0	0	7	5.571	0	0	2027-01-02 09:11:09.213303+00	-infinity	\N	2027-01-02 09:11:09.276888+00	2027-01-02 09:11:09.228384+00	2027-01-02 09:11:09.276888+00	\N	0	\N
e44390aaec1a	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "xid": 1046, "limit": 16, "match": 1.0, "xid_ms": 1798881069367, "windows": 2, "cut_size": 4, "tuned_us": 1798881069336613}	{}	0	0	\N	\N	32	32	0	0	8	4.907	0	0	2027-01-02 09:11:09.340941+00	-infinity	\N	2027-01-02 09:11:09.419576+00	2027-01-02 09:11:09.368308+00	2027-01-02 09:11:09.419576+00	\N	0	\N
a79ab1793616	0	walk	done	0	\N	\N	\N	\N	{}	{}	0	0	\N	\N	60	60	0	0	1	53.521	0	0	2027-01-02 09:11:09.681794+00	-infinity	\N	2027-01-02 09:11:09.738871+00	2027-01-02 09:11:09.681794+00	2027-01-02 09:11:09.735315+00	\N	0	\N
e44390aaec1a	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "xid": 1049, "limit": 16, "match": 1.0, "xid_ms": 1798881069384, "windows": 2, "cut_size": 4, "tuned_us": 1798881069336613}	{}	0	0	\N	\N	28	28	0	0	7	3.9509999999999996	0	0	2027-01-02 09:11:09.369268+00	-infinity	\N	2027-01-02 09:11:09.424965+00	2027-01-02 09:11:09.385264+00	2027-01-02 09:11:09.424965+00	\N	0	\N
a7b3afc52213	0	walk	done	3	\N	\N	["60"]	{}	{"hot": 1.0, "xid": 1078, "limit": 240, "match": 1.0, "xid_ms": 1798881069588, "windows": 1, "cut_size": 100, "tuned_us": 1798881069554368, "overhead_batches": 200}	{}	0	0	\N	\N	60	60	0	0	1	1.025	0	0	2027-01-02 09:11:09.559929+00	-infinity	\N	2027-01-02 09:11:09.607841+00	2027-01-02 09:11:09.588973+00	2027-01-02 09:11:09.607841+00	\N	0	\N
8e7db841ccbf	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1089, "limit": 16, "match": 1.0, "xid_ms": 1798881069842, "windows": 2, "cut_size": 4, "tuned_us": 1798881069795174}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.6680000000000001	0	0	2027-01-02 09:11:09.799447+00	-infinity	2027-01-02 09:11:10.380517+00	2027-01-02 09:11:09.880518+00	2027-01-02 09:11:09.843794+00	\N	\N	0	\N
f37e4ff13d56	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1109, "limit": 16, "match": 1.0, "xid_ms": 1798881069922, "windows": 2, "cut_size": 4, "tuned_us": 1798881069879767}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.832	0	0	2027-01-02 09:11:09.912496+00	-infinity	2027-01-02 09:11:10.442517+00	2027-01-02 09:11:09.942518+00	2027-01-02 09:11:09.922491+00	\N	\N	0	\N
8e7db841ccbf	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1092, "limit": 16, "match": 1.0, "xid_ms": 1798881069856, "windows": 2, "cut_size": 4, "tuned_us": 1798881069795174}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.518	0	0	2027-01-02 09:11:09.844845+00	-infinity	2027-01-02 09:11:10.378339+00	2027-01-02 09:11:09.87834+00	2027-01-02 09:11:09.857247+00	\N	\N	0	\N
f37e4ff13d56	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1106, "limit": 16, "match": 1.0, "xid_ms": 1798881069911, "windows": 2, "cut_size": 4, "tuned_us": 1798881069879767}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	2.84	0	0	2027-01-02 09:11:09.883974+00	-infinity	2027-01-02 09:11:10.444663+00	2027-01-02 09:11:09.944664+00	2027-01-02 09:11:09.911617+00	\N	\N	0	\N
12265c03dfdc	0	walk	open	6	\N	\N	["2020-01-08 03:04:05.678+00", "-2 days +04:00:00"]	{"hot": 8, "rows": 32, "after": ["2020-01-05 03:04:05.678+00", "-2 days +04:00:00"], "split": true, "slices": [{"rows": 32, "through": ["2020-01-17 03:04:05.678+00", "-2 days +04:00:00"]}], "changed": 8, "counted": true, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1123, "limit": 16, "match": 1.0, "xid_ms": 1798881069993, "windows": 2, "cut_size": 4, "tuned_us": 1798881069967941}	{}	0	0	throttled	the throttle query is true	13	13	0	0	3	3.356	0	0	2027-01-02 09:11:09.972058+00	-infinity	2027-01-02 09:11:10.521139+00	2027-01-02 09:11:10.021139+00	2027-01-02 09:11:09.994201+00	\N	\N	0	\N
12265c03dfdc	1	walk	open	4	\N	\N	["2020-01-17 03:04:05.678+00", "-2 days +04:00:00"]	{"last": true, "rows": 9, "after": ["2020-01-17 03:04:05.678+00", "-2 days +04:00:00"], "slices": [{"rows": 9, "through": ["2020-01-20 03:04:05.678+00", "-1 days +02:00:00"]}], "counted": true}	{"hot": 1.0, "xid": 1126, "limit": 16, "match": 1.0, "xid_ms": 1798881070002, "windows": 2, "cut_size": 4, "tuned_us": 1798881069967941}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.842	0	0	2027-01-02 09:11:09.994758+00	-infinity	2027-01-02 09:11:10.518907+00	2027-01-02 09:11:10.018908+00	2027-01-02 09:11:10.002563+00	\N	\N	0	\N
4e716f645699	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}], "counted": true}	{"hot": 1.0, "xid": 1143, "limit": 16, "match": 1.0, "xid_ms": 1798881070083, "windows": 2, "cut_size": 4, "tuned_us": 1798881070047126}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	1.318	0	0	2027-01-02 09:11:10.075653+00	-infinity	2027-01-02 09:11:10.600103+00	2027-01-02 09:11:10.100104+00	2027-01-02 09:11:10.083706+00	\N	\N	0	\N
4e716f645699	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "counted": true, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1140, "limit": 16, "match": 1.0, "xid_ms": 1798881070074, "windows": 2, "cut_size": 4, "tuned_us": 1798881070047126}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	2.411	0	0	2027-01-02 09:11:10.051616+00	-infinity	2027-01-02 09:11:10.602299+00	2027-01-02 09:11:10.102299+00	2027-01-02 09:11:10.074971+00	\N	\N	0	\N
59e77d3674ba	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}], "counted": true}	{"hot": 1.0, "xid": 1160, "limit": 16, "match": 1.0, "xid_ms": 1798881070164, "windows": 2, "cut_size": 4, "tuned_us": 1798881070131562}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.669	0	0	2027-01-02 09:11:10.158414+00	-infinity	2027-01-02 09:11:10.68241+00	2027-01-02 09:11:10.182411+00	2027-01-02 09:11:10.164939+00	\N	\N	0	\N
59e77d3674ba	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "counted": true, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1157, "limit": 16, "match": 1.0, "xid_ms": 1798881070157, "windows": 2, "cut_size": 4, "tuned_us": 1798881070131562}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	2.8640000000000003	0	0	2027-01-02 09:11:10.135705+00	-infinity	2027-01-02 09:11:10.684675+00	2027-01-02 09:11:10.184675+00	2027-01-02 09:11:10.157851+00	\N	\N	0	\N
af784a86e4fc	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "counted": true, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1174, "limit": 16, "match": 1.0, "xid_ms": 1798881070240, "windows": 2, "cut_size": 4, "tuned_us": 1798881070213681}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.923	0	0	2027-01-02 09:11:10.217871+00	-infinity	2027-01-02 09:11:10.765879+00	2027-01-02 09:11:10.265879+00	2027-01-02 09:11:10.240799+00	\N	\N	0	\N
a1e2d3033984	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}], "counted": true}	{"hot": 1.0, "xid": 1195, "limit": 16, "match": 1.0, "xid_ms": 1798881070331, "windows": 2, "cut_size": 4, "tuned_us": 1798881070292860}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	1.114	0	0	2027-01-02 09:11:10.322199+00	-infinity	2027-01-02 09:11:10.857798+00	2027-01-02 09:11:10.357799+00	2027-01-02 09:11:10.332019+00	\N	\N	0	\N
af784a86e4fc	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}], "counted": true}	{"hot": 1.0, "xid": 1177, "limit": 16, "match": 1.0, "xid_ms": 1798881070247, "windows": 2, "cut_size": 4, "tuned_us": 1798881070213681}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.69	0	0	2027-01-02 09:11:10.241415+00	-infinity	2027-01-02 09:11:10.763695+00	2027-01-02 09:11:10.263696+00	2027-01-02 09:11:10.247744+00	\N	\N	0	\N
a1e2d3033984	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "counted": true, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1191, "limit": 16, "match": 1.0, "xid_ms": 1798881070321, "windows": 2, "cut_size": 4, "tuned_us": 1798881070292860}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	3.599	0	0	2027-01-02 09:11:10.296654+00	-infinity	2027-01-02 09:11:10.860035+00	2027-01-02 09:11:10.360035+00	2027-01-02 09:11:10.321448+00	\N	\N	0	\N
1b6abe89a0a0	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1217, "limit": 16, "match": 1.0, "xid_ms": 1798881070410, "windows": 2, "cut_size": 4, "tuned_us": 1798881070374027}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.529	0	0	2027-01-02 09:11:10.40174+00	-infinity	2027-01-02 09:11:10.925787+00	2027-01-02 09:11:10.425788+00	2027-01-02 09:11:10.410165+00	\N	\N	0	\N
1b6abe89a0a0	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1214, "limit": 16, "match": 1.0, "xid_ms": 1798881070401, "windows": 2, "cut_size": 4, "tuned_us": 1798881070374027}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.6280000000000001	0	0	2027-01-02 09:11:10.378123+00	-infinity	2027-01-02 09:11:10.927865+00	2027-01-02 09:11:10.427865+00	2027-01-02 09:11:10.401271+00	\N	\N	0	\N
b9af0b28fce3	0	walk	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "windows": 2, "cut_size": 4, "tuned_us": 1798881070453121}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	2.072	0	0	2027-01-02 09:11:10.457299+00	-infinity	2027-01-02 09:11:11.006199+00	2027-01-02 09:11:10.5062+00	2027-01-02 09:11:10.480713+00	\N	\N	0	\N
6b058f72ba01	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}], "counted": true}	{"hot": 1.0, "xid": 1255, "limit": 16, "match": 1.0, "xid_ms": 1798881070566, "windows": 2, "cut_size": 4, "tuned_us": 1798881070535366}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.537	0	0	2027-01-02 09:11:10.560308+00	-infinity	2027-01-02 09:11:11.082394+00	2027-01-02 09:11:10.582395+00	2027-01-02 09:11:10.566701+00	\N	\N	0	\N
b9af0b28fce3	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "windows": 2, "cut_size": 4, "tuned_us": 1798881070453121}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.673	0	0	2027-01-02 09:11:10.481188+00	-infinity	2027-01-02 09:11:11.003912+00	2027-01-02 09:11:10.503913+00	2027-01-02 09:11:10.487534+00	\N	\N	0	\N
6b058f72ba01	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "seen": {"rows": 8, "examples": ["9", "10", "11", "12", "13"], "keys_digest": 3768180031, "rows_digest": 3768180031}, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "counted": true, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1252, "limit": 16, "match": 1.0, "xid_ms": 1798881070559, "windows": 2, "cut_size": 4, "tuned_us": 1798881070535366}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.7109999999999999	0	0	2027-01-02 09:11:10.539445+00	-infinity	2027-01-02 09:11:11.084524+00	2027-01-02 09:11:10.584524+00	2027-01-02 09:11:10.559836+00	\N	\N	0	\N
e1c84bdcc925	2	walk	open	6	1	{"tenant": "1"}	["22"]	{"hot": 4, "last": true, "rows": 16, "after": ["10"], "split": true, "slices": [{"rows": 16, "through": ["58"]}], "changed": 4, "scanned": 4, "updated": 4, "stripe_hot": 4, "stripe_updated": 4}	{"hot": 1.0, "xid": 1281, "limit": 16, "match": 1.0, "xid_ms": 1798881070683, "windows": 2, "cut_size": 4, "tuned_us": 1798881070630669}	{"begun": true, "frontier": ["58"], "exhausted": true, "remaining": -20, "waterline": ["58"]}	0	0	throttled	the throttle query is true	8	8	0	0	2	0.8260000000000001	0	0	2027-01-02 09:11:10.65717+00	-infinity	2027-01-02 09:11:11.198484+00	2027-01-02 09:11:10.698485+00	2027-01-02 09:11:10.671953+00	\N	\N	0	\N
e1c84bdcc925	1	walk	open	7	0	{"tenant": "0"}	["36"]	{"hot": 8, "last": true, "rows": 16, "after": ["12"], "split": true, "slices": [{"rows": 16, "through": ["60"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1279, "limit": 16, "match": 1.0, "xid_ms": 1798881070680, "windows": 2, "cut_size": 4, "tuned_us": 1798881070630669}	{"begun": true, "frontier": ["60"], "exhausted": true, "remaining": -20, "waterline": ["60"]}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.367	0	0	2027-01-02 09:11:10.657037+00	-infinity	2027-01-02 09:11:11.200991+00	2027-01-02 09:11:10.700992+00	2027-01-02 09:11:10.667296+00	\N	\N	0	\N
e1c84bdcc925	0	walk	done	1	\N	\N	\N	{}	{"tuned_us": 1798881070630669}	{}	0	0	\N	\N	0	0	0	0	0	0	0	0	2027-01-02 09:11:10.635072+00	-infinity	\N	2027-01-02 09:11:10.660072+00	2027-01-02 09:11:10.660072+00	2027-01-02 09:11:10.660072+00	\N	0	\N
e1c84bdcc925	3	walk	pending	0	2	{"tenant": "2"}	\N	\N	{}	{}	0	0	\N	\N	0	0	0	0	0	0	0	0	2027-01-02 09:11:10.657191+00	-infinity	\N	2027-01-02 09:11:10.657191+00	\N	\N	\N	0	\N
d9dd7cd00a1b	0	walk	open	7	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1565, "limit": 16, "match": 1.0, "xid_ms": 1798881071807, "windows": 2, "cut_size": 4, "tuned_us": 1798881070728988}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.278	0	0	2027-01-02 09:11:10.734921+00	-infinity	2027-01-02 09:11:12.487913+00	2027-01-02 09:11:11.987914+00	2027-01-02 09:11:11.807807+00	\N	\N	0	\N
2d2994355ac0	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1313, "limit": 16, "match": 1.0, "xid_ms": 1798881070918, "windows": 2, "cut_size": 4, "tuned_us": 1798881070886042}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.698	0	0	2027-01-02 09:11:10.911166+00	-infinity	2027-01-02 09:11:11.441311+00	2027-01-02 09:11:10.941312+00	2027-01-02 09:11:10.918219+00	\N	\N	0	\N
ba0285cf64f3	0	walk	open	5	\N	\N	["12"]	{"last": true, "split": true, "slices": [{"rows": 0, "through": []}], "changed": 12, "scanned": 12}	{"limit": 16, "windows": 1, "cut_size": 4, "tuned_us": 1798881070813118}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.7349999999999999	0	0	2027-01-02 09:11:10.817939+00	-infinity	2027-01-02 09:11:11.348117+00	2027-01-02 09:11:10.848118+00	2027-01-02 09:11:10.837098+00	\N	\N	0	\N
2d2994355ac0	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1310, "limit": 16, "match": 1.0, "xid_ms": 1798881070910, "windows": 2, "cut_size": 4, "tuned_us": 1798881070886042}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	2.448	0	0	2027-01-02 09:11:10.889837+00	-infinity	2027-01-02 09:11:11.443525+00	2027-01-02 09:11:10.943525+00	2027-01-02 09:11:10.91072+00	\N	\N	0	\N
5747089e8e13	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1334, "limit": 16, "match": 1.0, "xid_ms": 1798881070993, "windows": 2, "cut_size": 4, "tuned_us": 1798881070961538}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.772	0	0	2027-01-02 09:11:10.987039+00	-infinity	2027-01-02 09:11:11.510979+00	2027-01-02 09:11:11.010979+00	2027-01-02 09:11:10.993372+00	\N	\N	0	\N
5747089e8e13	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1331, "limit": 16, "match": 1.0, "xid_ms": 1798881070986, "windows": 2, "cut_size": 4, "tuned_us": 1798881070961538}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	2.148	0	0	2027-01-02 09:11:10.96541+00	-infinity	2027-01-02 09:11:11.515977+00	2027-01-02 09:11:11.015978+00	2027-01-02 09:11:10.986599+00	\N	\N	0	\N
d8cb4bb66cba	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1352, "limit": 16, "match": 1.0, "xid_ms": 1798881071067, "windows": 2, "cut_size": 4, "tuned_us": 1798881071041788}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	2.057	0	0	2027-01-02 09:11:11.046576+00	-infinity	2027-01-02 09:11:11.596256+00	2027-01-02 09:11:11.096256+00	2027-01-02 09:11:11.067466+00	\N	\N	0	\N
657a437c5184	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1376, "limit": 16, "match": 1.0, "xid_ms": 1798881071157, "windows": 2, "cut_size": 4, "tuned_us": 1798881071123765}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.411	0	0	2027-01-02 09:11:11.149987+00	-infinity	2027-01-02 09:11:11.672996+00	2027-01-02 09:11:11.172997+00	2027-01-02 09:11:11.157986+00	\N	\N	0	\N
d8cb4bb66cba	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1355, "limit": 16, "match": 1.0, "xid_ms": 1798881071074, "windows": 2, "cut_size": 4, "tuned_us": 1798881071041788}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.598	0	0	2027-01-02 09:11:11.067971+00	-infinity	2027-01-02 09:11:11.592564+00	2027-01-02 09:11:11.092565+00	2027-01-02 09:11:11.074777+00	\N	\N	0	\N
657a437c5184	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1373, "limit": 16, "match": 1.0, "xid_ms": 1798881071149, "windows": 2, "cut_size": 4, "tuned_us": 1798881071123765}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.185	0	0	2027-01-02 09:11:11.127855+00	-infinity	2027-01-02 09:11:11.675243+00	2027-01-02 09:11:11.175243+00	2027-01-02 09:11:11.149506+00	\N	\N	0	\N
787d9e426872	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1429, "limit": 16, "match": 1.0, "xid_ms": 1798881071359, "windows": 2, "cut_size": 4, "tuned_us": 1798881071304218}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.409	0	0	2027-01-02 09:11:11.35355+00	-infinity	2027-01-02 09:11:11.878768+00	2027-01-02 09:11:11.378769+00	2027-01-02 09:11:11.359494+00	\N	\N	0	\N
787d9e426872	0	walk	open	10	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1426, "limit": 16, "match": 1.0, "xid_ms": 1798881071353, "windows": 2, "cut_size": 4, "tuned_us": 1798881071304218}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.151	0	0	2027-01-02 09:11:11.308283+00	-infinity	2027-01-02 09:11:11.880957+00	2027-01-02 09:11:11.380957+00	2027-01-02 09:11:11.334007+00	\N	\N	0	\N
499724fb5e84	0	walk	open	7	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1394, "limit": 16, "match": 1.0, "xid_ms": 1798881071231, "windows": 2, "cut_size": 4, "tuned_us": 1798881071205527}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.206	0	0	2027-01-02 09:11:11.210035+00	-infinity	2027-01-02 09:11:11.757473+00	2027-01-02 09:11:11.257473+00	2027-01-02 09:11:11.231848+00	\N	\N	0	\N
9a4445cb2f0c	0	walk	open	5	\N	\N	["c51ce410"]	{"hot": 12, "list": "\\"backfill\\".\\"order_9a4445cb2f0c\\"", "rows": 18, "split": true, "slices": [{"rows": 18, "position": 18}], "changed": 12, "scanned": 12, "updated": 12, "stripe_hot": 12, "stripe_updated": 12}	{"xid": 1448, "limit": 16, "xid_ms": 1798881071426, "windows": 1, "cut_size": 4, "tuned_us": 1798881071392698}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.974	0	0	2027-01-02 09:11:11.397179+00	-infinity	2027-01-02 09:11:11.950691+00	2027-01-02 09:11:11.450691+00	2027-01-02 09:11:11.426853+00	\N	\N	0	\N
9a4445cb2f0c	1	walk	open	3	\N	\N	["1c383cd3"]	{"hot": 4, "list": "\\"backfill\\".\\"order_9a4445cb2f0c\\"", "rows": 18, "split": true, "slices": [{"rows": 18, "position": 36}], "changed": 4, "scanned": 4, "updated": 4, "stripe_hot": 4, "stripe_updated": 4}	{"xid": 1452, "limit": 16, "xid_ms": 1798881071433, "windows": 1, "cut_size": 4, "tuned_us": 1798881071392698}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.573	0	0	2027-01-02 09:11:11.427325+00	-infinity	2027-01-02 09:11:11.945907+00	2027-01-02 09:11:11.445908+00	2027-01-02 09:11:11.4338+00	\N	\N	0	\N
499724fb5e84	1	walk	open	5	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1397, "limit": 16, "match": 1.0, "xid_ms": 1798881071240, "windows": 2, "cut_size": 4, "tuned_us": 1798881071205527}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.381	0	0	2027-01-02 09:11:11.232325+00	-infinity	2027-01-02 09:11:11.755381+00	2027-01-02 09:11:11.255382+00	2027-01-02 09:11:11.240595+00	\N	\N	0	\N
f88f5f0402b9	0	walk	done	1	\N	\N	\N	{}	{"tuned_us": 1798881071489234}	{}	0	0	\N	\N	0	0	0	0	0	0	0	0	2027-01-02 09:11:11.493555+00	-infinity	\N	2027-01-02 09:11:11.518458+00	2027-01-02 09:11:11.518458+00	2027-01-02 09:11:11.518458+00	\N	0	\N
f88f5f0402b9	3	walk	pending	0	west	{"unnest": "west"}	\N	\N	{}	{}	0	0	\N	\N	0	0	0	0	0	0	0	0	2027-01-02 09:11:11.515485+00	-infinity	\N	2027-01-02 09:11:11.515485+00	\N	\N	\N	0	\N
f88f5f0402b9	1	walk	open	8	east	{"unnest": "east"}	["12"]	{"hot": 8, "rows": 28, "after": ["4"], "split": true, "slices": [{"rows": 28, "through": ["32"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4, "tuned_us": 1798881071489234}	{"begun": true, "frontier": ["32"], "remaining": 28, "waterline": ["60"]}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.581	0	0	2027-01-02 09:11:11.515356+00	-infinity	2027-01-02 09:11:12.172815+00	2027-01-02 09:11:11.672815+00	2027-01-02 09:11:11.55343+00	\N	{"file": "./jobs/each_schema.sql", "notes": ["line 4: walks each_schema by (id)"], "reads": ["east.each_schema"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/each_schema.sql", "alias": "each_schema", "level": "repeatable read", "parts": [], "reads": ["east.each_schema"], "table": "east.each_schema", "format": 3, "schema": "east", "source": "\\n\\n\\nUPDATE each_schema SET n = n + 1 WHERE :batch; \\n-- @table each_schema\\n\\n-- @key \\"id\\"\\n", "tables": {}, "writes": ["east.each_schema"], "actions": [{"reach": "confined", "aliases": ["each_schema"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "storage": "lane1_f88f5f0402b9", "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "east, public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "schema": "east", "tables": {}, "writes": ["east.each_schema"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "storage": "lane1_f88f5f0402b9", "search_path": "east, public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	0	{"oids": "{16677}", "digest": "805b794bd8597809dfe727c6ec7fdc20", "marker": "16729 929", "tables": {"east.each_schema": {"oid": "16677", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}
f88f5f0402b9	2	walk	open	7	north	{"unnest": "north"}	["8"]	{"hot": 4, "rows": 28, "after": ["4"], "split": true, "slices": [{"rows": 28, "through": ["32"]}], "changed": 4, "scanned": 4, "updated": 4, "stripe_hot": 4, "stripe_updated": 4}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4, "tuned_us": 1798881071489234}	{"begun": true, "frontier": ["32"], "remaining": 28, "waterline": ["60"]}	0	0	throttled	the throttle query is true	8	8	0	0	2	1.045	0	0	2027-01-02 09:11:11.515475+00	-infinity	2027-01-02 09:11:12.170048+00	2027-01-02 09:11:11.670049+00	2027-01-02 09:11:11.574369+00	\N	{"file": "./jobs/each_schema.sql", "notes": ["line 4: walks each_schema by (id)"], "reads": ["north.each_schema"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/each_schema.sql", "alias": "each_schema", "level": "repeatable read", "parts": [], "reads": ["north.each_schema"], "table": "north.each_schema", "format": 3, "schema": "north", "source": "\\n\\n\\nUPDATE each_schema SET n = n + 1 WHERE :batch; \\n-- @table each_schema\\n\\n-- @key \\"id\\"\\n", "tables": {}, "writes": ["north.each_schema"], "actions": [{"reach": "confined", "aliases": ["each_schema"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "storage": "lane2_f88f5f0402b9", "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "north, public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "schema": "north", "tables": {}, "writes": ["north.each_schema"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "storage": "lane2_f88f5f0402b9", "search_path": "north, public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	0	{"oids": "{16683}", "digest": "b952c51eda6d738ef2200016d0c641aa", "marker": "16729 929", "tables": {"north.each_schema": {"oid": "16683", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}
91e297ba8279	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "xid": 1571, "limit": 16, "match": 1.0, "xid_ms": 1798881071828, "windows": 2, "cut_size": 4, "tuned_us": 1798881071743949}	{}	0	0	\N	\N	28	28	0	0	7	4.588	0	0	2027-01-02 09:11:11.783766+00	-infinity	\N	2027-01-02 09:11:12.152022+00	2027-01-02 09:11:11.82924+00	2027-01-02 09:11:12.152022+00	\N	0	\N
af85cab54623	1	walk	open	17	\N	\N	["516"]	{"hot": 14, "rows": 32, "after": ["500"], "split": true, "slices": [{"rows": 32, "through": ["532"]}], "changed": 16, "scanned": 16, "updated": 16, "stripe_hot": 14, "stripe_updated": 16}	{"hot": 0.78125, "xid": 1527, "limit": 16, "match": 1.0, "xid_ms": 1798881071707, "windows": 3, "cut_size": 4, "tuned_us": 1798881071660249, "plain_row_ms": 0.1175}	{}	0	0	throttled	the throttle query is true	52	52	0	0	13	11.542	0	0	2027-01-02 09:11:11.696865+00	-infinity	2027-01-02 09:11:12.694753+00	2027-01-02 09:11:12.194754+00	2027-01-02 09:11:11.70734+00	\N	\N	0	\N
af85cab54623	0	walk	open	19	\N	\N	["008"]	{"hot": 34, "rows": 460, "after": ["008"], "due_ms": 1798881072161, "hashed": true, "slices": [{"rows": 92, "visit": "1616", "through": ["100"], "visit_ms": 1798881071938}, {"rows": 92, "visit": "1663", "through": ["192"], "visit_ms": 1798881072041}, {"rows": 92, "visit": "1678", "through": ["284"], "visit_ms": 1798881072079}, {"rows": 92, "visit": "1692", "through": ["376"], "visit_ms": 1798881072116}, {"rows": 92, "visit": "1713", "through": ["468"], "visit_ms": 1798881072159}], "stripe": 2, "changed": 40, "indexed": true, "modulus": 23, "scanned": 40, "updated": 40, "may_merge": true}	{"xid": 1522, "limit": 8, "match": 1.0, "xid_ms": 1798881071696, "windows": 2, "cut_size": 4, "tuned_us": 1798881071660249, "company_xid": 1713, "plain_limit": 4, "plain_row_ms": 0.12475, "company_lanes": 2, "company_share": 0.817016036013001}	{}	0	0	throttled	the throttle query is true	44	44	0	0	15	11.733000000000002	0	0	2027-01-02 09:11:11.665162+00	-infinity	2027-01-02 09:11:12.705901+00	2027-01-02 09:11:12.205901+00	2027-01-02 09:11:11.696359+00	\N	\N	0	\N
91e297ba8279	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "xid": 1559, "limit": 16, "match": 1.0, "xid_ms": 1798881071783, "windows": 2, "cut_size": 4, "tuned_us": 1798881071743949}	{}	0	0	\N	\N	32	32	0	0	8	4.734	0	0	2027-01-02 09:11:11.748016+00	-infinity	\N	2027-01-02 09:11:12.146261+00	2027-01-02 09:11:11.783166+00	2027-01-02 09:11:12.146261+00	\N	0	\N
52f2a9ed2b34	0	walk	open	24	\N	\N	["8"]	{"hot": 25, "rows": 460, "after": ["8"], "due_ms": 1798881072144, "slices": [{"rows": 92, "visit": "1579", "through": ["100"], "visit_ms": 1798881071855}, {"rows": 92, "visit": "1604", "through": ["192"], "visit_ms": 1798881071914}, {"rows": 92, "visit": "1638", "through": ["284"], "visit_ms": 1798881071992}, {"rows": 92, "visit": "1671", "through": ["376"], "visit_ms": 1798881072067}, {"rows": 92, "visit": "1704", "through": ["468"], "visit_ms": 1798881072143}], "stripe": 2, "changed": 40, "indexed": true, "modulus": 23, "scanned": 40, "updated": 40, "may_merge": true}	{"xid": 1487, "limit": 16, "match": 1.0, "xid_ms": 1798881071617, "windows": 2, "cut_size": 4, "tuned_us": 1798881071573890, "company_xid": 1704, "plain_limit": 16, "plain_row_ms": 0.12740625, "company_lanes": 2, "company_share": 0.879216796901069}	{}	0	0	throttled	the throttle query is true	44	44	0	0	11	6.491	0	0	2027-01-02 09:11:11.577959+00	-infinity	2027-01-02 09:11:12.697212+00	2027-01-02 09:11:12.197213+00	2027-01-02 09:11:11.618125+00	\N	\N	0	\N
078181b6098d	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1608, "limit": 16, "match": 1.0, "xid_ms": 1798881071922, "windows": 2, "cut_size": 4, "tuned_us": 1798881071836224}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.642	0	0	2027-01-02 09:11:11.886608+00	-infinity	2027-01-02 09:11:12.530714+00	2027-01-02 09:11:12.030715+00	2027-01-02 09:11:11.922463+00	\N	\N	0	\N
7d4916ec3e25	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1684, "limit": 16, "match": 1.0, "xid_ms": 1798881072096, "windows": 2, "cut_size": 4, "tuned_us": 1798881072006031}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.772	0	0	2027-01-02 09:11:12.060298+00	-infinity	2027-01-02 09:11:12.728578+00	2027-01-02 09:11:12.228579+00	2027-01-02 09:11:12.096706+00	\N	\N	0	\N
8651ae928329	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1630, "limit": 16, "match": 1.0, "xid_ms": 1798881071979, "windows": 2, "cut_size": 4, "tuned_us": 1798881071922166}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.4540000000000002	0	0	2027-01-02 09:11:11.926477+00	-infinity	2027-01-02 09:11:12.664378+00	2027-01-02 09:11:12.164379+00	2027-01-02 09:11:11.979431+00	\N	\N	0	\N
7d4916ec3e25	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1668, "limit": 16, "match": 1.0, "xid_ms": 1798881072059, "windows": 2, "cut_size": 4, "tuned_us": 1798881072006031}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.736	0	0	2027-01-02 09:11:12.009901+00	-infinity	2027-01-02 09:11:12.74723+00	2027-01-02 09:11:12.247231+00	2027-01-02 09:11:12.059497+00	\N	\N	0	\N
d9dd7cd00a1b	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1578, "limit": 16, "match": 1.0, "xid_ms": 1798881071852, "windows": 2, "cut_size": 4, "tuned_us": 1798881070728988}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.527	0	0	2027-01-02 09:11:11.808249+00	-infinity	2027-01-02 09:11:12.447618+00	2027-01-02 09:11:11.947619+00	2027-01-02 09:11:11.852677+00	\N	\N	0	\N
8651ae928329	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1654, "limit": 16, "match": 1.0, "xid_ms": 1798881072020, "windows": 2, "cut_size": 4, "tuned_us": 1798881071922166}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.472	0	0	2027-01-02 09:11:11.979948+00	-infinity	2027-01-02 09:11:12.624776+00	2027-01-02 09:11:12.124777+00	2027-01-02 09:11:12.020827+00	\N	\N	0	\N
078181b6098d	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1591, "limit": 16, "match": 1.0, "xid_ms": 1798881071886, "windows": 2, "cut_size": 4, "tuned_us": 1798881071836224}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.2890000000000001	0	0	2027-01-02 09:11:11.842125+00	-infinity	2027-01-02 09:11:12.57023+00	2027-01-02 09:11:12.070231+00	2027-01-02 09:11:11.886188+00	\N	\N	0	\N
52f2a9ed2b34	1	walk	open	22	\N	\N	["532"]	{"rows": 32, "after": ["532"], "slices": [{"rows": 32, "through": ["564"]}]}	{"hot": 1.0, "xid": 1498, "limit": 16, "match": 1.0, "xid_ms": 1798881071639, "windows": 4, "cut_size": 4, "tuned_us": 1798881071573890, "plain_row_ms": 0.098}	{}	0	0	throttled	the throttle query is true	68	68	0	0	17	8.975	0	0	2027-01-02 09:11:11.61855+00	-infinity	2027-01-02 09:11:12.657099+00	2027-01-02 09:11:12.1571+00	2027-01-02 09:11:11.639556+00	\N	\N	0	\N
91e297ba8279	3	verify	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}, {"rows": 0, "through": []}]}	{"limit": 16, "windows": 2, "cut_size": 4, "tuned_us": 1798881071743949}	{}	0	0	throttled	the throttle query is true	4	0	0	0	1	0.338	0	0	2027-01-02 09:11:12.203022+00	-infinity	2027-01-02 09:11:12.793508+00	2027-01-02 09:11:12.293508+00	2027-01-02 09:11:12.233897+00	\N	\N	0	\N
91e297ba8279	2	verify	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "scanned": 8}	{"limit": 16, "windows": 2, "cut_size": 4, "tuned_us": 1798881071743949}	{}	0	0	throttled	the throttle query is true	12	0	0	0	3	1.049	0	0	2027-01-02 09:11:12.152811+00	-infinity	2027-01-02 09:11:12.797767+00	2027-01-02 09:11:12.297767+00	2027-01-02 09:11:12.20256+00	\N	\N	0	\N
452a421ea642	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1740, "limit": 16, "match": 1.0, "xid_ms": 1798881072214, "windows": 2, "cut_size": 4, "tuned_us": 1798881072109150}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.651	0	0	2027-01-02 09:11:12.175415+00	-infinity	2027-01-02 09:11:12.77999+00	2027-01-02 09:11:12.27999+00	2027-01-02 09:11:12.214216+00	\N	\N	0	\N
452a421ea642	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1718, "limit": 16, "match": 1.0, "xid_ms": 1798881072174, "windows": 2, "cut_size": 4, "tuned_us": 1798881072109150}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.932	0	0	2027-01-02 09:11:12.113586+00	-infinity	2027-01-02 09:11:12.795673+00	2027-01-02 09:11:12.295674+00	2027-01-02 09:11:12.174983+00	\N	\N	0	\N
a0b260aafdeb	0	walk	open	19	\N	\N	["16"]	{"hot": 5, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 5, "scanned": 8, "updated": 5, "stripe_hot": 5, "stripe_updated": 5}	{"hot": 1.0, "xid": 1858, "limit": 16, "match": 0.75, "xid_ms": 1798881072450, "windows": 2, "cut_size": 4, "tuned_us": 1798881072348121}	{}	0	0	throttled	the throttle query is true	44	19	0	0	11	4.760999999999999	0	0	2027-01-02 09:11:12.352893+00	-infinity	2027-01-02 09:11:12.989471+00	2027-01-02 09:11:12.489472+00	2027-01-02 09:11:12.376065+00	\N	\N	0	\N
46b20ae79ef7	1	walk	done	10	\N	\N	["60"]	{}	{}	{}	0	0	\N	\N	28	9	0	0	7	2.76	0	0	2027-01-02 09:11:12.270924+00	-infinity	\N	2027-01-02 09:11:12.343486+00	2027-01-02 09:11:12.288019+00	2027-01-02 09:11:12.343486+00	\N	0	\N
46b20ae79ef7	0	walk	open	14	\N	\N	\N	{}	{"tuned_us": 1798881072228938}	{}	0	0	throttled	the throttle query is true	32	11	0	0	8	3.2289999999999996	0	0	2027-01-02 09:11:12.234389+00	-infinity	2027-01-02 09:11:12.850844+00	2027-01-02 09:11:12.350845+00	2027-01-02 09:11:12.270466+00	\N	\N	0	\N
a0b260aafdeb	1	walk	open	15	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1861, "limit": 16, "match": 0.75, "xid_ms": 1798881072455, "windows": 2, "cut_size": 4, "tuned_us": 1798881072348121}	{}	0	0	throttled	the throttle query is true	32	12	0	0	8	3.3579999999999997	0	0	2027-01-02 09:11:12.376713+00	-infinity	2027-01-02 09:11:12.981536+00	2027-01-02 09:11:12.481537+00	2027-01-02 09:11:12.383606+00	\N	\N	0	\N
6c138c273830	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 1876, "limit": 16, "match": 1.0, "xid_ms": 1798881072486, "windows": 2, "cut_size": 4, "tuned_us": 1798881072444264}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.419	0	0	2027-01-02 09:11:12.476167+00	-infinity	2027-01-02 09:11:13.017016+00	2027-01-02 09:11:12.517016+00	2027-01-02 09:11:12.486819+00	\N	\N	0	\N
6c138c273830	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 1870, "limit": 16, "match": 1.0, "xid_ms": 1798881072475, "windows": 2, "cut_size": 4, "tuned_us": 1798881072444264}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.193	0	0	2027-01-02 09:11:12.4487+00	-infinity	2027-01-02 09:11:13.019182+00	2027-01-02 09:11:12.519183+00	2027-01-02 09:11:12.475736+00	\N	\N	0	\N
604ea1224be8	0	walk	done	14	\N	\N	["20000"]	{}	{"hot": 0.0462737457379445, "xid": 1902, "limit": 595, "match": 1.0, "xid_ms": 1798881072567, "slow_ms": 2.132, "windows": 4, "cut_size": 454, "tuned_us": 1798881072539482, "overhead_ms": 0.405, "snapshot_ms": 32, "plain_row_ms": 0.0040462882964832, "overhead_batches": 200, "overhead_of_change": true}	{}	0	0	\N	\N	2667	2667	0	0	9	12.736999999999998	0	0	2027-01-02 09:11:12.544334+00	-infinity	\N	2027-01-02 09:11:12.681698+00	2027-01-02 09:11:12.568144+00	2027-01-02 09:11:12.681699+00	\N	0	\N
604ea1224be8	1	walk	open	15	\N	\N	["1114"]	{"hot": 850, "rows": 16833, "after": ["1114"], "due_ms": 1798881072691, "slices": [{"rows": 5611, "visit": "1932", "through": ["6725"], "visit_ms": 1798881072645}, {"rows": 5611, "visit": "1945", "through": ["12336"], "visit_ms": 1798881072678}, {"rows": 5611, "visit": "1950", "through": ["17947"], "visit_ms": 1798881072689}], "stride": 71, "stripe": 2, "changed": 2639, "indexed": true, "modulus": 185, "scanned": 2636, "updated": 2639, "may_merge": true, "stripe_ends": [15, 29, 42, 54, 65, 76, 86, 96, 105, 114, 122, 130, 137, 144, 150, 156, 162, 167, 172, 177, 181, 185]}	{"xid": 1905, "limit": 265, "match": 1.0, "xid_ms": 1798881072578, "slow_ms": 2.224, "windows": 3, "cut_size": 455, "tuned_us": 1798881072539482, "company_xid": 1950, "plain_limit": 412, "snapshot_ms": 17, "plain_row_ms": 0.00619692139463287, "company_lanes": 1, "company_share": 0.182647705078125, "overhead_batches": 191}	{}	0	0	throttled	the throttle query is true	3136	3139	0	0	11	19.904	0	0	2027-01-02 09:11:12.568614+00	-infinity	2027-01-02 09:11:13.196592+00	2027-01-02 09:11:12.696593+00	2027-01-02 09:11:12.578734+00	\N	\N	0	\N
273e11834a13	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "xid": 1969, "limit": 16, "match": 1.0, "xid_ms": 1798881072745, "windows": 2, "cut_size": 4, "tuned_us": 1798881072709543}	{}	0	0	\N	\N	28	28	0	0	7	4.554	0	0	2027-01-02 09:11:12.737071+00	-infinity	\N	2027-01-02 09:11:12.804695+00	2027-01-02 09:11:12.746254+00	2027-01-02 09:11:12.804696+00	\N	0	\N
273e11834a13	0	walk	failed	12	\N	\N	["32"]	{"hot": 24, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 24, "scanned": 24, "updated": 24, "stripe_hot": 24, "stripe_updated": 24}	{"hot": 1.0, "xid": 1965, "limit": 16, "match": 1.0, "xid_ms": 1798881072736, "suspect": 2, "windows": 2, "cut_size": 4, "tuned_us": 1798881072709543}	{}	0	0	\N	row id = 33: ./jobs/failing.sql:2: new row for relation "failing" violates check constraint "bad_row" (Failing row contains (33, 1, 0).)	28	28	0	0	7	4.639	0	0	2027-01-02 09:11:12.71374+00	-infinity	\N	2027-01-02 09:11:12.810455+00	2027-01-02 09:11:12.736575+00	\N	\N	0	\N
99c64665be45	0	walk	done	16	\N	\N	["60"]	{}	{"hot": 1.0, "xid": 2010, "limit": 16, "match": 1.0, "xid_ms": 1798881072842, "windows": 3, "cut_size": 4, "tuned_us": 1798881072795657}	{}	0	0	\N	\N	36	35	1	0	9	5.5280000000000005	0	0	2027-01-02 09:11:12.799903+00	-infinity	\N	2027-01-02 09:11:12.982531+00	2027-01-02 09:11:12.84286+00	2027-01-02 09:11:12.982531+00	\N	0	\N
b3cb50a078eb	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "xid": 2020, "limit": 16, "match": 1.0, "xid_ms": 1798881072867, "windows": 2, "cut_size": 4, "tuned_us": 1798881072833054}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.375	0	0	2027-01-02 09:11:12.854004+00	-infinity	2027-01-02 09:11:13.396296+00	2027-01-02 09:11:12.896297+00	2027-01-02 09:11:12.867667+00	\N	\N	0	\N
99c64665be45	1	walk	done	13	\N	\N	["56"]	{}	{"hot": 1.0, "xid": 2017, "limit": 16, "match": 1.0, "xid_ms": 1798881072862, "windows": 3, "cut_size": 4, "tuned_us": 1798881072795657}	{}	0	0	\N	\N	24	23	1	0	7	4.254	0	0	2027-01-02 09:11:12.843299+00	-infinity	\N	2027-01-02 09:11:12.964454+00	2027-01-02 09:11:12.862787+00	2027-01-02 09:11:12.964454+00	\N	0	\N
b3cb50a078eb	0	walk	open	7	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8, "stripe_hot": 8, "stripe_updated": 8}	{"hot": 1.0, "xid": 2012, "limit": 16, "match": 1.0, "xid_ms": 1798881072853, "windows": 2, "cut_size": 4, "tuned_us": 1798881072833054}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	1.184	0	0	2027-01-02 09:11:12.586859+00	-infinity	2027-01-02 09:11:13.402243+00	2027-01-02 09:11:12.902244+00	2027-01-02 09:11:12.83313+00	\N	\N	0	\N
e0c461e172a9	2	undo	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "windows": 2, "cut_size": 4, "tuned_us": 1798881072918798}	{}	0	0	throttled	the throttle query is true	12	11	0	1	3	2.558	0	0	2027-01-02 09:11:12.920001+00	-infinity	2027-01-02 09:11:13.488338+00	2027-01-02 09:11:12.988338+00	2027-01-02 09:11:12.932339+00	\N	\N	0	\N
e0c461e172a9	3	undo	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "windows": 2, "cut_size": 4, "tuned_us": 1798881072918798}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.849	0	0	2027-01-02 09:11:12.932765+00	-infinity	2027-01-02 09:11:13.478146+00	2027-01-02 09:11:12.978147+00	2027-01-02 09:11:12.945363+00	\N	\N	0	\N
3cfb6e4121f4	0	walk	open	0	\N	\N	\N	\N	{}	{}	0	0	waiting	comes after paused, whose run is running	0	0	0	0	0	0	0	0	2027-01-02 09:11:14.932697+00	-infinity	\N	2027-01-02 09:11:14.932697+00	\N	\N	\N	0	\N
4fba6a973130	0	walk	open	0	\N	\N	\N	\N	{}	{}	0	0	\N	\N	0	0	0	0	0	0	0	0	2027-01-02 09:11:15.013587+00	-infinity	\N	2027-01-02 09:11:15.013587+00	\N	\N	\N	0	\N
7054ff6f732a	0	walk	open	0	\N	\N	\N	\N	{}	{}	0	0	\N	\N	0	0	0	0	0	0	0	0	2027-01-02 09:11:15.050469+00	-infinity	\N	2027-01-02 09:11:15.114931+00	\N	\N	\N	0	\N
\.
COPY backfill.launches (job, run_id) FROM stdin;
finished	b1d639a560fd
dropped	9c51c9da5eae
undoing	e0c461e172a9
deleting	36f9a1245462
migration	e44390aaec1a
limited	ec6f94e50129
fill_column	a7b3afc52213
waved_through	ce80e02340de
called_small	a79ab1793616
plain	8e7db841ccbf
parted	f37e4ff13d56
two_columns	12265c03dfdc
by_keys	4e716f645699
by_rows	59e77d3674ba
by_each	af784a86e4fc
piped	a1e2d3033984
stored_keys	1b6abe89a0a0
stored_rows	b9af0b28fce3
drained	6b058f72ba01
tenanted	e1c84bdcc925
late_rows	d9dd7cd00a1b
bump_c	ba0285cf64f3
backfill_org_id_c	2d2994355ac0
bump	5747089e8e13
undoable	d8cb4bb66cba
paused	657a437c5184
cancelled	499724fb5e84
indexed	787d9e426872
scattered	9a4445cb2f0c
each_schema	f88f5f0402b9
striped	52f2a9ed2b34
hashed	af85cab54623
verifying	91e297ba8279
update_where	078181b6098d
with_arguments	8651ae928329
elsewhere	7d4916ec3e25
from_file	452a421ea642
between_steps	46b20ae79ef7
stored_part	a0b260aafdeb
up	6c138c273830
tapered	604ea1224be8
called	b3cb50a078eb
failing	273e11834a13
skipping	99c64665be45
waiting	3cfb6e4121f4
queued	4fba6a973130
called_later	7054ff6f732a
\.
COPY backfill.order_9a4445cb2f0c (key_count, "position", key_1) FROM stdin;
18	18	{1679091c,45c48cce,6512bd43,6f4922f4,70efdf2e,8f14e45f,9bf31c7f,a87ff679,aab32389,c20ad4d7,c4ca4238,c51ce410,c74d97b0,c81e728d,c9f0f895,d3d94468,e4da3b7f,eccbc87e}
18	36	{02e74f10,182be0c5,19ca14e7,1c383cd3,1f0e3dad,1ff1de77,33e75ff0,34173cb3,37693cfc,3c59dc04,4e732ced,6364d3f0,6ea9ab1b,8e296a06,98f13708,b6d767d2,c16a5320,e369853d}
18	54	{17e62166,2838023a,3416a75f,642e92ef,67c6a1e7,6c8349cc,9a115815,a1d0c6e8,a5771bce,a5bfc9e0,a684ecee,c0c7c76d,d645920e,d67d8ab4,d82c8d16,d9d4f495,f457c545,f7177163}
18	72	{03afdbd6,072b030b,093f65e0,14bfa6bb,3295c76a,32bb90e8,44f683a8,66f041e1,72b32a1f,735b90b4,7cbbc409,7f39f831,9f61408e,a3f390d8,b53b3a3d,e2c420d9,ea5d2f1c,fc490ca4}
18	90	{28dd2c79,2a38a4a9,35f4a8d4,3ef81541,43ec517d,68d30a95,7647966b,8613985e,93db85ed,9778d5d2,ad61ab14,c7e1249f,d09bf415,d1fe173d,d2ddea18,f033ab37,fbd7939d,fe9fc289}
18	108	{26657d5f,38b3eff8,54229abf,65b9eea6,6974ce5a,812b4ba2,92cc2275,98dce83d,a3c65c29,a97da629,ac627ab1,c9e1074f,e2ef524f,ec895663,ed3d2c21,f0935e4c,f4b9ec30,f899139d}
18	126	{069059b7,07e1cd7d,202cb962,2723d092,2b44928a,3def184a,4c56ff4c,5ef05993,5f93f983,5fd0b37c,698d51a1,73278a4a,7f6ffaa6,a0a080f4,c45147de,c8ffe9a5,da4fb5c6,eb160de1}
18	144	{013d4071,02522a2b,0a09c884,0f28b5d4,1385974e,1afa34a7,3988c7f8,42a0e188,65ded535,76dc611d,7f1de29e,903ce922,9b861925,9fc3d715,a8baa565,d1f491a4,e00da03b,ec5decca}
18	162	{06409663,140f6969,1c9ac015,1d7f7abc,2a79ea27,2b24d495,37a749d8,47d1e990,6c4b761a,7ef605fc,82aa4b0a,8d5e957f,a5e00132,a8f15eda,b3e3e393,b73ce398,bd4c9ab7,f2217062}
18	180	{006f52e9,045117b0,0777d5c1,149e9677,1ff8a7b5,36366388,38af8613,5878a7ab,7e7757b1,82161242,8f53295a,8f855179,96da2f59,9766527f,a4a042cf,bf822969,f7e6c855,fa7cdfad}
18	198	{0336dcba,084b6fbb,0aa1883c,0e65972d,31fefc0e,4c5bde74,58a2fc6e,6cdd60ea,85d8ce59,9872ed9f,9dcb88e0,a2557a7b,a597e505,bd686fd6,cedebb6e,cfecdb27,eecca5b6,fc221309}
18	216	{091d584f,1534b76d,274ad478,3644a684,3b8a6142,45fbc6d3,69adc1e1,6f3ef77a,757b505c,7eabe3a1,84d9ee44,854d6fae,979d472a,b1d10e7b,ca46c1b9,e2c0be24,eae27d77,eb163727}
18	234	{060ad924,115f8950,13fe9d84,289dff07,57aeee35,63dc7ed1,6da9003b,705f2172,74db120f,9b04d152,9cfdf10e,bcbe3365,be83ab3e,c0e190d8,d1c38a09,e1654211,e96ed478,ec8ce6ab}
18	252	{01161aaa,0266e33d,03c6b069,077e29b1,19f3cd30,335f5352,38db3aed,3cec07e9,539fd53b,555d6702,577ef115,621bf66d,6c9882bb,9188905e,ac1dd209,cb70ab37,e4a6222c,f340f1b1}
18	270	{06138bc5,36660e59,39059724,502e4a16,8c19f571,8f121ce0,a4f23670,b1a59b31,c24cd76e,c52f1bd6,cfa0860e,d6baf65e,d96409bf,e56954b4,eda80a3d,f718499c,f7664060,fe131d7f}
18	288	{07cdfd23,0e01938f,0f49c89d,16a5cdae,20f07591,46ba9f2a,4734ba6f,48aedb88,63923f49,6a9aeddf,7a614fd0,7f100b7b,918317b5,92c8c96e,d3957710,d947bf06,db8e1af0,e3796ae8}
12	300	{17000029,26e359e8,49182f81,53c3bce6,6883966f,839ab468,94f6d7e0,9c838d2e,9fd81843,d296c101,ef0d3930,f90f2aca}
\.
COPY backfill.pause_counter (identity, counter) FROM stdin;
5ede6cc8-ac2d-4062-8a08-6e87af33051a	1798881074830762
\.
COPY backfill.pauses (flag, until, created_at) FROM stdin;
paused:paused	\N	2027-01-02 09:11:14.833539+00
\.
COPY backfill.runs (id, number, job, args, given, kind, source, plan, settings, state, phase, course, total, phase_total, error, advice, has_undo, created_at, tuned_at, started_at, finished_at, step, target, fingerprint, started_by, accepted_by, accepted_at, accepted_reason, index_stage, ending, resolved, touches) FROM stdin;
b1d639a560fd	1	finished	{}	{}	table	-- @table finished\nUPDATE finished SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/finished.sql", "alias": "finished", "level": "repeatable read", "reads": ["public.finished"], "table": "public.finished", "format": 3, "writes": ["public.finished"], "actions": [{"reach": "confined", "aliases": ["finished"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"batch-size": "4"}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:08.723133+00	2027-01-02 09:11:08.723133+00	2027-01-02 09:11:08.748166+00	2027-01-02 09:11:08.81584+00	0	public.finished	{"oids": "{16522}", "digest": "10f05f4566dfd35de2806a4e670a1dfc", "marker": "16729 929", "tables": {"public.finished": {"oid": "16522", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"finished": {"oid": 16522, "schema": "public"}}	\N
9c51c9da5eae	2	dropped	{}	{}	table	-- @table dropped\nUPDATE dropped SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/dropped.sql", "alias": "dropped", "level": "repeatable read", "reads": ["public.dropped"], "table": "public.dropped", "format": 3, "writes": ["public.dropped"], "actions": [{"reach": "confined", "aliases": ["dropped"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"batch-size": "4"}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:08.86905+00	2027-01-02 09:11:08.86905+00	2027-01-02 09:11:08.893283+00	2027-01-02 09:11:08.964466+00	0	public.dropped	{"oids": "{16534}", "digest": "e7fdd66102771923ceb8324d70088055", "marker": "16729 929", "tables": {"public.dropped": {"oid": "16534", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"dropped": {"oid": 16534, "schema": "public"}}	\N
36f9a1245462	4	deleting	{}	{}	table	-- @table deleting\n-- @undo\nDELETE FROM deleting WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/deleting.sql", "alias": "deleting", "level": "repeatable read", "reads": ["public.deleting"], "table": "public.deleting", "format": 3, "writes": ["public.deleting"], "actions": [{"reach": "confined", "aliases": ["deleting"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "undo_key": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "undo_table": "public.deleting", "search_path": "public", "undo_columns": [{"name": "id", "type": "bigint"}, {"name": "n", "type": "integer"}, {"name": "account", "type": "integer"}], "undo_deletes": true, "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"batch-size": "4"}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	t	2027-01-02 09:11:09.180631+00	2027-01-02 09:11:09.180631+00	2027-01-02 09:11:09.20558+00	2027-01-02 09:11:09.276322+00	0	public.deleting	{"oids": "{16516}", "digest": "055f363e513c3376feadc986bd309451", "marker": "16729 929", "tables": {"public.deleting": {"oid": "16516", "columns": {"id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"deleting": {"oid": 16516, "schema": "public"}}	\N
6b058f72ba01	19	drained	{}	{}	query	-- @drain\n-- @key id\n-- @query\nSELECT id FROM drained WHERE n = 0;\n-- @update\nUPDATE drained SET n = n + 1 WHERE id = ANY(:keys);\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/drained.sql", "level": "repeatable read", "reads": ["public.drained"], "format": 3, "inputs": [{"name": "id", "type": "bigint"}], "writes": ["public.drained"], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "lockable": true, "key_hashes": true, "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.drained", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"seen": {"rows": 8, "examples": ["1", "2", "3", "4", "5"], "keys_digest": 4229128996, "rows_digest": 4229128996}, "begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.535365+00	2027-01-02 09:11:13.129156+00	2027-01-02 09:11:10.555996+00	\N	0	public.drained	{"oids": "{16426}", "digest": "e37639658c7cb1df6760dd9cf5be9498", "marker": "16729 929", "tables": {"public.drained": {"oid": "16426", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"drained": {"oid": 16426, "schema": "public"}}	\N
ba0285cf64f3	22	bump_c	{}	{}	c	\n-- @run-format 2	{"file": "bump_c", "level": "repeatable read", "format": 3, "opaque": true, "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "exhausted": true, "remaining": -1}	\N	\N	\N	\N	f	2027-01-02 09:11:10.813118+00	2027-01-02 09:11:13.179818+00	2027-01-02 09:11:10.834262+00	\N	0	public.*	{"oids": "{}", "digest": "d41d8cd98f00b204e9800998ecf8427e", "marker": "16729 929", "tables": {}}	root@vm	\N	\N	\N	\N	\N	{}	\N
e44390aaec1a	5	migration	{}	{}	table	UPDATE prisma SET n = n + 1;\n\n-- @run-format 2	{"file": "jobs/20240101_prisma/migration.sql", "notes": ["line 1: walks prisma by (id)"], "reads": ["public.prisma"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "jobs/20240101_prisma/migration.sql", "alias": "prisma", "level": "repeatable read", "parts": [], "reads": ["public.prisma"], "table": "public.prisma", "format": 3, "source": "UPDATE prisma SET n = n + 1 WHERE :batch; \\n-- @table prisma\\n\\n-- @key \\"id\\"\\n", "tables": {}, "writes": ["public.prisma"], "actions": [{"reach": "confined", "aliases": ["prisma"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {}, "writes": ["public.prisma"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"batch-size": "4"}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:09.336613+00	2027-01-02 09:11:09.336613+00	2027-01-02 09:11:09.360025+00	2027-01-02 09:11:09.424513+00	0	public.prisma	{"oids": "{16665}", "digest": "bdc28a9976fbd2a61ef415f520fe3bfe", "marker": "16729 929", "tables": {"public.prisma": {"oid": "16665", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"prisma": {"oid": 16665, "schema": "public"}}	\N
ec6f94e50129	6	limited	{}	{}	table	-- The release took this job, though its LIMIT counts in each batch.\n-- @table limited\nUPDATE limited SET n = n + 1 WHERE id IN (SELECT id FROM limited WHERE :batch LIMIT 1000);\n\n-- @run-format 2	{"file": "./jobs/limited.sql", "arguments": [], "unplanned": true, "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{}	accepted	walk	{}	\N	\N	\N	\N	f	2027-01-02 09:11:09.490864+00	2027-01-02 09:11:09.490864+00	\N	2027-01-02 09:11:09.493269+00	0	public.limited	\N	root@vm	root@vm	2027-01-02 09:11:09.493269+00	it is refused since 0.2	\N	\N	{"limited": {"oid": 16528, "schema": "public"}}	\N
a7b3afc52213	7	fill_column	{"table": "filled", "value": "1", "column": "n", "overwrite": "false"}	{"table": "filled", "value": "1", "column": "n"}	table	-- Sets a column to one value where it is NULL, or with overwrite=true wherever it differs.\n-- @arg table identifier\n-- @arg column identifier\n-- @arg value unknown\n-- @arg overwrite boolean = false\n-- @table :"table"\n\n-- A number or a time is rounded as the column would round it. Any other type loses its length and its\n-- domain, with which a cast would cut a long value in silence; the assignment then refuses that value.\n-- The types name and "char" cut a value however it gets to them.\n-- @derive\nSELECT CASE WHEN typcategory IN ('N', 'D', 'T') THEN format_type(atttypid, atttypmod)\n            ELSE format_type(pg_type.oid, -1) END AS column_type,\n       CASE pg_type.oid\n           WHEN 'name'::regtype THEN nullif(given::name::text = given COLLATE "C", false)\n           WHEN '"char"'::regtype THEN nullif(given::"char"::text = given, false)\n           WHEN 'name[]'::regtype THEN nullif(given::name[]::text[] = given::text[] COLLATE "C", false)\n           WHEN '"char"[]'::regtype THEN nullif(given::"char"[]::text[] = given::text[], false)\n           ELSE true\n       END AS "the value: it is too long for the column, and would be cut"\nFROM pg_attribute, pg_type, concat(CAST(:value AS text)) AS given\nWHERE attrelid = :table::regclass AND attname = (parse_ident(:column))[1]\n  AND pg_type.oid = pg_typeof(coalesce((SELECT :"table".:"column" FROM :"table" LIMIT 0), NULL));\n\n-- Texts are compared, because json has no equality, and some types hold different values to be equal.\n-- @update\nUPDATE :"table" SET :"column" = CAST(:value AS :column_type)\nWHERE (:"column" IS NULL\n       OR :overwrite AND :"column"::text <> CAST(:value AS :column_type)::text COLLATE "C")\n  AND :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "integer"}], "file": "fill_column", "alias": "filled", "level": "repeatable read", "reads": ["public.filled"], "table": "public.filled", "format": 3, "writes": ["public.filled"], "actions": [{"reach": "confined", "aliases": ["\\"filled\\""], "counted": true}], "derived": {"column_type": "integer", "the value: it is too long for the column, and would be cut": "t"}, "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "integer"}], "lockable": true, "arguments": [{"name": "table", "type": null}, {"name": "column", "type": null}, {"name": "value", "type": null}, {"name": "overwrite", "type": "boolean"}], "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:09.554368+00	2027-01-02 09:11:09.554368+00	2027-01-02 09:11:09.580067+00	2027-01-02 09:11:09.607257+00	0	public.filled	{"oids": "{16543}", "digest": "8dbc1b59d708b7095476a46a08437d4c", "marker": "16729 929", "tables": {"public.filled": {"oid": "16543", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "integer", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "integer", "number": 1, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"filled": {"oid": 16543, "schema": "public"}}	\N
ce80e02340de	8	waved_through	{}	{}	table	UPDATE waved_through SET n = n + 1;\n\n-- @run-format 2	{"file": "./jobs/waved_through.sql", "arguments": [], "unplanned": true, "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{}	accepted	walk	{}	\N	\N	\N	\N	f	2027-01-02 09:11:09.662134+00	2027-01-02 09:11:09.662134+00	\N	2027-01-02 09:11:09.664701+00	0	public.waved_through	\N	root@vm	root@vm	2027-01-02 09:11:09.664701+00	not needed here	\N	\N	{"waved_through": {"oid": 16659, "schema": "public"}}	\N
a79ab1793616	9	called_small	{}	{}	table	UPDATE called_small SET n = n + 1\n-- @run-format 2	{"file": "called_small", "arguments": [], "unplanned": true, "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{}	succeeded	walk	{}	60	\N	\N	\N	f	2027-01-02 09:11:09.681794+00	2027-01-02 09:11:09.735917+00	2027-01-02 09:11:09.681794+00	2027-01-02 09:11:09.735315+00	0	public.called_small	\N	postgres	\N	\N	\N	\N	\N	{"called_small": {"oid": 16653, "schema": "public"}}	{"16653": true}
8e7db841ccbf	10	plain	{}	{}	table	-- @table plain\nUPDATE plain SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/plain.sql", "alias": "plain", "level": "repeatable read", "reads": ["public.plain"], "table": "public.plain", "format": 3, "writes": ["public.plain"], "actions": [{"reach": "confined", "aliases": ["plain"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:09.795174+00	2027-01-02 09:11:13.224543+00	2027-01-02 09:11:09.832053+00	\N	0	public.plain	{"oids": "{16384}", "digest": "2d48221b5f43ba0758c48770dafd4835", "marker": "16729 929", "tables": {"public.plain": {"oid": "16384", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"plain": {"oid": 16384, "schema": "public"}}	\N
12265c03dfdc	12	two_columns	{}	{}	query	-- @key at, span\n-- @query\nSELECT at, span, id FROM two_columns;\n-- @update\nUPDATE two_columns SET n = n + 1 FROM :rows AS r WHERE two_columns.id = r.id;\n\n-- @run-format 2	{"key": [{"name": "at", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}], "file": "./jobs/two_columns.sql", "level": "repeatable read", "reads": ["public.two_columns"], "format": 3, "inputs": [{"name": "at", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}, {"name": "id", "type": "integer"}], "writes": ["public.two_columns"], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "at", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}, {"name": "id", "type": "integer"}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "lockable": true, "key_hashes": true, "origin_key": [{"name": "at", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}], "search_path": "public", "key_nullable": true, "origin_table": "public.two_columns", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["2020-01-20 03:04:05.678+00", "-1 days +02:00:00"], "exhausted": true, "nulls_due": true, "remaining": 26, "waterline": ["2020-01-20 03:04:05.678+00", "-1 days +02:00:00"]}	75	75	\N	\N	f	2027-01-02 09:11:09.967941+00	2027-01-02 09:11:13.272131+00	2027-01-02 09:11:09.989262+00	\N	0	public.two_columns	{"oids": "{16562}", "digest": "d0e8a0d72c2037edd4cf0cdc2dffd210", "marker": "16729 929", "tables": {"public.two_columns": {"oid": "16562", "columns": {"n": {"type": "integer", "number": 4, "collation": null}, "at": {"key": true, "type": "timestamp with time zone", "number": 2, "collation": null}, "span": {"key": true, "type": "interval", "number": 3, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 4, "collation": null}, "at": {"type": "timestamp with time zone", "number": 2, "collation": null}, "id": {"type": "integer", "number": 1, "collation": null}, "span": {"type": "interval", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"two_columns": {"oid": 16562, "schema": "public"}}	\N
f37e4ff13d56	11	parted	{}	{}	table	-- @table parted\nUPDATE parted SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/parted.sql", "alias": "parted", "level": "repeatable read", "reads": ["public.parted"], "table": "public.parted", "format": 3, "writes": ["public.parted"], "actions": [{"reach": "confined", "aliases": ["parted"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "has_children": true, "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "has_after_trigger": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:09.879767+00	2027-01-02 09:11:13.318898+00	2027-01-02 09:11:09.902908+00	\N	0	public.parted	{"oids": "{16569}", "digest": "29777bced85e1a208b8e66baddc1030a", "marker": "16729 929", "tables": {"public.parted": {"oid": "16569", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {"16569 FOR VALUES WITH (modulus 2, remainder 0)": {"link": "16575 738", "name": "parted_0", "condition": "satisfies_hash_partition('16569'::oid, 2, 0, id)"}, "16569 FOR VALUES WITH (modulus 2, remainder 1)": {"link": "16581 739", "name": "parted_1", "condition": "satisfies_hash_partition('16569'::oid, 2, 1, id)"}}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"parted": {"oid": 16569, "schema": "public"}}	\N
4e716f645699	13	by_keys	{}	{}	query	-- @key id\n-- @query\nSELECT id FROM by_keys FOR UPDATE;\n-- @update\nUPDATE by_keys SET n = n + 1 WHERE id = ANY(:keys);\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/by_keys.sql", "level": "repeatable read", "reads": ["public.by_keys"], "format": 3, "inputs": [{"name": "id", "type": "bigint"}], "writes": ["public.by_keys"], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "lockable": true, "key_hashes": true, "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.by_keys", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.047126+00	2027-01-02 09:11:13.36501+00	2027-01-02 09:11:10.070699+00	\N	0	public.by_keys	{"oids": "{16390}", "digest": "acd4de1fd1bb5b7c9ab57ef7fdab5a30", "marker": "16729 929", "tables": {"public.by_keys": {"oid": "16390", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"by_keys": {"oid": 16390, "schema": "public"}}	\N
59e77d3674ba	14	by_rows	{}	{}	query	-- @query\nSELECT id, 1 AS step FROM by_rows;\n-- @update\nUPDATE by_rows SET n = n + r.step FROM :rows AS r WHERE by_rows.id = r.id;\n-- @count\nSELECT count(*) FROM by_rows;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/by_rows.sql", "level": "repeatable read", "reads": ["public.by_rows"], "format": 3, "inputs": [{"name": "id", "type": "bigint"}, {"name": "step", "type": "integer"}], "writes": ["public.by_rows"], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}, {"name": "step", "type": "integer"}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "lockable": true, "key_hashes": true, "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.by_rows", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.131562+00	2027-01-02 09:11:13.411705+00	2027-01-02 09:11:10.153727+00	\N	0	public.by_rows	{"oids": "{16396}", "digest": "a13aec087830622f549ba2604f53dea2", "marker": "16729 929", "tables": {"public.by_rows": {"oid": "16396", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"by_rows": {"oid": 16396, "schema": "public"}}	\N
af784a86e4fc	15	by_each	{}	{}	query	-- @key id\n-- @query\nSELECT id FROM by_each;\n-- @each\nUPDATE by_each SET n = n + 1 WHERE id = :id;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/by_each.sql", "level": "repeatable read", "reads": ["public.by_each"], "format": 3, "inputs": [{"name": "id", "type": "bigint"}], "writes": ["public.by_each"], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "lockable": true, "key_hashes": true, "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.by_each", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.213681+00	2027-01-02 09:11:13.459253+00	2027-01-02 09:11:10.235972+00	\N	0	public.by_each	{"oids": "{16402}", "digest": "a62201cacc7c23156757c73c6986a157", "marker": "16729 929", "tables": {"public.by_each": {"oid": "16402", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"by_each": {"oid": 16402, "schema": "public"}}	\N
a1e2d3033984	16	piped	{}	{}	query	-- @command pass_on\n-- @key id\n-- @query\nSELECT id FROM piped;\n-- @update\nUPDATE piped SET n = n + 1 FROM :rows AS r WHERE piped.id = r.id;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/piped.sql", "level": "repeatable read", "reads": ["public.piped"], "format": 3, "inputs": [{"name": "id", "type": "bigint"}], "writes": ["public.piped"], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "lockable": true, "key_hashes": true, "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.piped", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.29286+00	2027-01-02 09:11:13.504318+00	2027-01-02 09:11:10.314576+00	\N	0	public.piped	{"oids": "{16408}", "digest": "bdd1cc03f10e9a33b3adb927f66e3173", "marker": "16729 929", "tables": {"public.piped": {"oid": "16408", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"piped": {"oid": 16408, "schema": "public"}}	\N
d9dd7cd00a1b	21	late_rows	{}	{}	table	-- @table late_rows\n-- @catch-up 3s\nUPDATE late_rows SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/late_rows.sql", "alias": "late_rows", "level": "repeatable read", "reads": ["public.late_rows"], "table": "public.late_rows", "format": 3, "writes": ["public.late_rows"], "actions": [{"reach": "confined", "aliases": ["late_rows"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.728988+00	2027-01-02 09:11:13.552839+00	2027-01-02 09:11:10.761996+00	\N	0	public.late_rows	{"oids": "{16438}", "digest": "aa8ded988230577b2d754a127f76eeb7", "marker": "16729 929", "tables": {"public.late_rows": {"oid": "16438", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"late_rows": {"oid": 16438, "schema": "public"}}	\N
1b6abe89a0a0	17	stored_keys	{}	{}	table	-- @table stored_keys\n-- @snapshot\nUPDATE stored_keys SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/stored_keys.sql", "alias": "stored_keys", "level": "repeatable read", "reads": ["public.stored_keys"], "table": "public.stored_keys", "format": 3, "writes": ["public.stored_keys"], "actions": [{"reach": "confined", "aliases": ["stored_keys"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.374027+00	2027-01-02 09:11:13.600217+00	2027-01-02 09:11:10.394939+00	\N	0	public.stored_keys	{"oids": "{16414}", "digest": "f6a1adb390646ce60ea6c997fe30944e", "marker": "16729 929", "tables": {"public.stored_keys": {"oid": "16414", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"stored_keys": {"oid": 16414, "schema": "public"}}	\N
5747089e8e13	24	bump	{}	{}	c	-- @batch-size 40\n\n-- @run-format 2	{"key": [{"name": "a", "type": "bigint"}], "file": "bump", "alias": "t", "level": "repeatable read", "table": "public.t", "format": 3, "opaque": true, "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "identity": [{"name": "a", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.961538+00	2027-01-02 09:11:13.701143+00	2027-01-02 09:11:10.982235+00	\N	0	public.t	{"oids": "{16710}", "digest": "49cee49ff9af856fab4e22eded54ab24", "marker": "16729 929", "tables": {"public.t": {"oid": "16710", "columns": {"a": {"key": true, "type": "bigint", "number": 1, "collation": null}, "n": {"type": "integer", "number": 2, "collation": null}, "batch": {"type": "bigint", "number": 3, "collation": null}}, "sources": null, "children": {}, "original": {"a": {"type": "bigint", "number": 1, "collation": null}, "n": {"type": "integer", "number": 2, "collation": null}, "batch": {"type": "bigint", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"t": {"oid": 16710, "schema": "public"}}	\N
d8cb4bb66cba	25	undoable	{}	{}	table	-- @table undoable\n-- @undo n\nUPDATE undoable SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/undoable.sql", "alias": "undoable", "level": "repeatable read", "reads": ["public.undoable"], "table": "public.undoable", "format": 3, "writes": ["public.undoable"], "actions": [{"reach": "confined", "aliases": ["undoable"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "undo_key": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "undo_table": "public.undoable", "search_path": "public", "undo_columns": [{"name": "n", "type": "integer"}], "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	t	2027-01-02 09:11:11.041788+00	2027-01-02 09:11:13.751001+00	2027-01-02 09:11:11.063295+00	\N	0	public.undoable	{"oids": "{16504}", "digest": "e9e78ade791715ad6a17377a14cb3232", "marker": "16729 929", "tables": {"public.undoable": {"oid": "16504", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"undoable": {"oid": 16504, "schema": "public"}}	\N
b9af0b28fce3	18	stored_rows	{}	{}	query	-- @snapshot\n-- @expect-all\n-- @key id\n-- @query\nSELECT id, 1 - n AS step FROM stored_rows;\n-- @update\nUPDATE stored_rows SET n = n + r.step FROM :rows AS r WHERE stored_rows.id = r.id;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/stored_rows.sql", "level": "repeatable read", "reads": ["public.stored_rows"], "format": 3, "inputs": [{"name": "id", "type": "bigint"}, {"name": "step", "type": "integer"}], "writes": ["public.stored_rows"], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}, {"name": "step", "type": "integer"}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "lockable": true, "key_hashes": true, "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.stored_rows", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.453121+00	2027-01-02 09:11:13.649461+00	2027-01-02 09:11:10.474923+00	\N	0	public.stored_rows	{"oids": "{16420}", "digest": "98b9b59b0c96b43dbc64f1a167ef8bbb", "marker": "16729 929", "tables": {"public.stored_rows": {"oid": "16420", "columns": {"n": {"type": "integer", "number": 2, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"stored_rows": {"oid": 16420, "schema": "public"}}	\N
e1c84bdcc925	20	tenanted	{}	{}	table	-- @table tenanted\n-- @tenants\nSELECT generate_series(0, 2) AS tenant;\n-- @ready\nSELECT :tenant >= 0;\n-- @update\nUPDATE tenanted SET n = n + 1 WHERE account = :tenant AND :batch;\n-- @verify\nSELECT id FROM tenanted WHERE account = :tenant AND n <> 1;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/tenanted.sql", "alias": "tenanted", "level": "repeatable read", "reads": ["public.tenanted"], "table": "public.tenanted", "format": 3, "writes": ["public.tenanted"], "actions": [{"reach": "confined", "aliases": ["tenanted"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "verify_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "tenant_field": "account", "verify_table": "public.tenanted", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "tenant_columns": [{"name": "tenant", "type": "integer"}], "names_all_tables": true, "verify_by_tenant": true, "verify_table_key": [{"name": "id", "type": "bigint"}]}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "exhausted": true, "remaining": 60}	60	60	\N	\N	f	2027-01-02 09:11:10.630669+00	2027-01-02 09:11:13.798993+00	2027-01-02 09:11:10.654836+00	\N	0	public.tenanted	{"oids": "{16432}", "digest": "03b4ebc3f8994e5a1f6aadad63d8b7f3", "marker": "16729 929", "tables": {"public.tenanted": {"oid": "16432", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"tenanted": {"oid": 16432, "schema": "public"}}	\N
2d2994355ac0	23	backfill_org_id_c	{}	{}	c	-- An example in C: gives each post the organization of its author.\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "backfill_org_id_c", "alias": "posts", "level": "repeatable read", "table": "public.posts", "format": 3, "opaque": true, "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:10.886042+00	2027-01-02 09:11:13.849133+00	2027-01-02 09:11:10.906475+00	\N	0	public.posts	{"oids": "{16594}", "digest": "35e14283e2ddaec591af8f94ddd10f74", "marker": "16729 929", "tables": {"public.posts": {"oid": "16594", "columns": {"id": {"key": true, "type": "bigint", "number": 1, "collation": null}, "user_id": {"type": "integer", "number": 2, "collation": null}, "organization_id": {"type": "integer", "number": 3, "collation": null}}, "sources": null, "children": {}, "original": {"id": {"type": "bigint", "number": 1, "collation": null}, "user_id": {"type": "integer", "number": 2, "collation": null}, "organization_id": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"posts": {"oid": 16594, "schema": "public"}}	\N
f88f5f0402b9	30	each_schema	{}	{}	table	-- @schemas\nSELECT unnest(ARRAY['east', 'north', 'west']);\n-- @update\nUPDATE each_schema SET n = n + 1;\n\n-- @run-format 2	{"file": "./jobs/each_schema.sql", "notes": ["line 4: walks each_schema by (id)", "checked in schema east; each other schema is checked when its turn comes"], "format": 3, "opaque": true, "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "schema_tables": ["each_schema"], "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "tenant_columns": [{"name": "unnest", "type": "text"}]}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "exhausted": true, "remaining": -1}	\N	\N	\N	\N	f	2027-01-02 09:11:11.489234+00	2027-01-02 09:11:13.897901+00	2027-01-02 09:11:11.514363+00	\N	0	\N	{"oids": "{}", "digest": "d41d8cd98f00b204e9800998ecf8427e", "marker": "16729 929", "tables": {}}	root@vm	\N	\N	\N	\N	\N	{}	\N
787d9e426872	28	indexed	{}	{}	table	-- @indexes rebuild\nUPDATE indexed SET n = n + 1;\n\n-- @run-format 2	{"file": "./jobs/indexed.sql", "notes": ["line 2: walks indexed by (id)", "drops indexed_n, and builds the same again at the end"], "reads": ["public.indexed"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/indexed.sql", "alias": "indexed", "level": "repeatable read", "parts": [], "reads": ["public.indexed"], "table": "public.indexed", "format": 3, "source": "\\nUPDATE indexed SET n = n + 1 WHERE :batch; \\n-- @table indexed\\n\\n-- @key \\"id\\"\\n", "tables": {}, "writes": ["public.indexed"], "actions": [{"reach": "confined", "aliases": ["indexed"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {}, "writes": ["public.indexed"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"indexes": "rebuild", "throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:11.304218+00	2027-01-02 09:11:13.946393+00	2027-01-02 09:11:11.348803+00	\N	0	public.indexed	{"oids": "{16629}", "digest": "9d20e121295fab0c4df382df0884ff71", "marker": "16729 929", "tables": {"public.indexed": {"oid": "16629", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	dropped	\N	{"indexed": {"oid": 16629, "schema": "public"}}	\N
91e297ba8279	33	verifying	{}	{}	table	-- @table verifying\nUPDATE verifying SET n = n + 1 WHERE :batch;\n-- @verify\nSELECT id FROM verifying WHERE n <> 1;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/verifying.sql", "alias": "verifying", "level": "repeatable read", "reads": ["public.verifying"], "table": "public.verifying", "format": 3, "writes": ["public.verifying"], "actions": [{"reach": "confined", "aliases": ["verifying"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "verify_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "verify_table": "public.verifying", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true, "verify_table_key": [{"name": "id", "type": "bigint"}]}	{"throttle": "none", "batch-size": "4"}	running	verify	{"begun": true, "frontier": ["60"], "exhausted": true, "nulls_due": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:11.743949+00	2027-01-02 09:11:14.040225+00	2027-01-02 09:11:11.778805+00	\N	0	public.verifying	{"oids": "{16498}", "digest": "e124d098f988f210d4da078c93eb22e3", "marker": "16729 929", "tables": {"public.verifying": {"oid": "16498", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"verifying": {"oid": 16498, "schema": "public"}}	\N
499724fb5e84	27	cancelled	{}	{}	table	-- @table cancelled\nUPDATE cancelled SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/cancelled.sql", "alias": "cancelled", "level": "repeatable read", "reads": ["public.cancelled"], "table": "public.cancelled", "format": 3, "writes": ["public.cancelled"], "actions": [{"reach": "confined", "aliases": ["cancelled"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	cancelled	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:11.205526+00	2027-01-02 09:11:14.088538+00	2027-01-02 09:11:11.227748+00	2027-01-02 09:11:14.865875+00	0	public.cancelled	{"oids": "{16492}", "digest": "fc9fa0b8780cc9941a2b5320378c946c", "marker": "16729 929", "tables": {"public.cancelled": {"oid": "16492", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"cancelled": {"oid": 16492, "schema": "public"}}	\N
452a421ea642	37	from_file	{"steps": "sha256:c62f45c5c8a87075"}	{"steps": "sha256:c62f45c5c8a87075"}	table	-- @input steps (id bigint PRIMARY KEY, step int)\nUPDATE from_file SET n = n + steps.step FROM steps WHERE steps.id = from_file.id;\n\n-- @run-format 2	{"file": "./jobs/from_file.sql", "notes": ["read 60 rows of jobs/steps.csv", "line 2: walks from_file by (id)"], "reads": ["public.from_file", "backfill.input_1_452a421ea642"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/from_file.sql", "alias": "from_file", "level": "repeatable read", "parts": [], "reads": ["public.from_file", "backfill.input_1_452a421ea642"], "table": "public.from_file", "format": 3, "source": "\\nUPDATE from_file SET n = n + steps.step FROM \\"backfill\\".\\"input_1_452a421ea642\\" AS steps WHERE ( steps.id = from_file.id ) AND :batch; \\n-- @table from_file\\n\\n-- @key \\"id\\"\\n", "tables": {"steps (\\"id\\" bigint PRIMARY KEY, \\"step\\" int)": "\\"backfill\\".\\"input_1_452a421ea642\\""}, "writes": ["public.from_file"], "actions": [{"reach": "confined", "aliases": ["from_file"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "arguments": [{"name": "steps", "type": "CSV file"}], "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {"steps (\\"id\\" bigint PRIMARY KEY, \\"step\\" int)": "\\"backfill\\".\\"input_1_452a421ea642\\""}, "writes": ["public.from_file"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "arguments": [{"name": "steps", "type": "CSV file"}], "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:12.10915+00	2027-01-02 09:11:14.146948+00	2027-01-02 09:11:12.168927+00	\N	0	public.from_file	{"oids": "{16635}", "digest": "f154c0d1d8f5c8740d089a5528ef59e0", "marker": "16729 929", "tables": {"public.from_file": {"oid": "16635", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"from_file": {"oid": 16635, "schema": "public"}}	\N
9a4445cb2f0c	29	scattered	{}	{}	table	UPDATE scattered SET n = n + 1;\n\n-- @run-format 2	{"file": "./jobs/scattered.sql", "notes": ["line 1: walks scattered by (id)"], "reads": ["public.scattered"], "steps": [{"key": [{"name": "id", "type": "text"}], "file": "./jobs/scattered.sql", "alias": "scattered", "level": "repeatable read", "parts": [], "reads": ["public.scattered"], "table": "public.scattered", "format": 3, "source": "UPDATE scattered SET n = n + 1 WHERE :batch; \\n-- @table scattered\\n\\n-- @key \\"id\\"\\n", "tables": {}, "writes": ["public.scattered"], "actions": [{"reach": "confined", "aliases": ["scattered"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "text"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {}, "writes": ["public.scattered"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{"list": "\\"backfill\\".\\"order_9a4445cb2f0c\\"", "begun": true, "remaining": 264, "waterline": ["fe9fc289"], "list_after": 36, "list_through": 300}	300	300	\N	\N	f	2027-01-02 09:11:11.392698+00	2027-01-02 09:11:14.213977+00	2027-01-02 09:11:11.416135+00	\N	0	public.scattered	{"oids": "{16696}", "digest": "adc3b01b997f8fc5993dfabae9a7bdb1", "marker": "16729 929", "tables": {"public.scattered": {"oid": "16696", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "text", "number": 1, "collation": "default"}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "text", "number": 1, "collation": "default"}}}}}	root@vm	\N	\N	\N	\N	\N	{"scattered": {"oid": 16696, "schema": "public"}}	\N
52f2a9ed2b34	31	striped	{}	{}	table	-- @table striped\nUPDATE striped SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/striped.sql", "alias": "striped", "level": "repeatable read", "reads": ["public.striped"], "table": "public.striped", "format": 3, "writes": ["public.striped"], "actions": [{"reach": "confined", "aliases": ["striped"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["564"], "remaining": 336, "waterline": ["900"]}	900	900	\N	\N	f	2027-01-02 09:11:11.57389+00	2027-01-02 09:11:14.275408+00	2027-01-02 09:11:11.611563+00	\N	0	public.striped	{"oids": "{16548}", "digest": "b509e51e14730e8d1e70661643f71435", "marker": "16729 929", "tables": {"public.striped": {"oid": "16548", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"striped": {"oid": 16548, "schema": "public"}}	\N
a0b260aafdeb	39	stored_part	{}	{}	table	UPDATE stored_part SET n = n + 1 WHERE account = 0;\n-- Computed again after the first batch, this count would add nothing.\nUPDATE stored_part SET n = n + (SELECT count(*) / 40 FROM stored_part WHERE n = 0) WHERE account <> 0;\n\n-- @run-format 2	{"file": "./jobs/stored_part.sql", "notes": ["step 1, line 1: walks stored_part by (id)", "step 2, line 3: computed once, and stored: the sub-query at line 3, as it reads rows of stored_part that it also changes", "step 2, line 3: walks stored_part by (id)", "what is computed once will not see the application's later writes"], "reads": ["public.stored_part", "backfill.backfill_part_1_a0b260aafdeb"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/stored_part.sql", "alias": "stored_part", "level": "repeatable read", "parts": [], "reads": ["public.stored_part"], "table": "public.stored_part", "format": 3, "source": "UPDATE stored_part SET n = n + 1 WHERE ( account = 0 ) AND :batch; \\n-- @table stored_part\\n\\n-- @key \\"id\\"\\n", "tables": {"backfill_part_1": "\\"backfill\\".\\"backfill_part_1_a0b260aafdeb\\""}, "writes": ["public.stored_part"], "actions": [{"reach": "confined", "aliases": ["stored_part"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "later_rows": 60, "search_path": "public", "has_next_step": true, "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}, {"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/stored_part.sql", "step": 1, "alias": "stored_part", "level": "repeatable read", "parts": [{"line": 3, "name": "backfill_part_1", "query": "SELECT row_number() OVER () AS backfill_row, * FROM ( SELECT * FROM (SELECT count(*) / 40 FROM stored_part WHERE n = 0) backfill_query) backfill_query (backfill_1)", "indexes": []}], "reads": ["public.stored_part", "backfill.backfill_part_1_a0b260aafdeb"], "table": "public.stored_part", "format": 3, "source": "\\n\\nUPDATE stored_part SET n = n + ( SELECT backfill_1 AS \\"?column?\\" FROM :\\"backfill_part_1\\" ) WHERE ( account <> 0 ) AND :batch; \\n-- @table stored_part\\n\\n-- @key \\"id\\"\\n", "tables": {"backfill_part_1": "\\"backfill\\".\\"backfill_part_1_a0b260aafdeb\\""}, "writes": ["public.stored_part"], "actions": [{"reach": "confined", "aliases": ["stored_part"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {"backfill_part_1": "\\"backfill\\".\\"backfill_part_1_a0b260aafdeb\\""}, "writes": ["public.stored_part"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	120	60	\N	\N	f	2027-01-02 09:11:12.348121+00	2027-01-02 09:11:14.325575+00	2027-01-02 09:11:12.371895+00	\N	1	public.stored_part	{"oids": "{16623}", "digest": "4a42441bfa60041f4a781e764486292c", "marker": "16729 929", "tables": {"public.stored_part": {"oid": "16623", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"stored_part": {"oid": 16623, "schema": "public"}}	\N
af85cab54623	32	hashed	{}	{}	table	-- @table hashed\nUPDATE hashed SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "text"}], "file": "./jobs/hashed.sql", "alias": "hashed", "level": "repeatable read", "reads": ["public.hashed"], "table": "public.hashed", "format": 3, "writes": ["public.hashed"], "actions": [{"reach": "confined", "aliases": ["hashed"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "text"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["532"], "remaining": 368, "waterline": ["900"]}	900	900	\N	\N	f	2027-01-02 09:11:11.660249+00	2027-01-02 09:11:14.373089+00	2027-01-02 09:11:11.689411+00	\N	0	public.hashed	{"oids": "{16554}", "digest": "d0c7e8685254781cd1edccee0be0c147", "marker": "16729 929", "tables": {"public.hashed": {"oid": "16554", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "text", "number": 1, "collation": "default"}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "text", "number": 1, "collation": "default"}}}}}	root@vm	\N	\N	\N	\N	\N	{"hashed": {"oid": 16554, "schema": "public"}}	\N
078181b6098d	34	update_where	{"set": "n = n + 1", "table": "built_in", "where": "id > 0"}	{"set": "n = n + 1", "table": "built_in", "where": "id > 0"}	table	-- Runs UPDATE table SET set WHERE where, in batches.\n-- @arg table identifier\n-- @arg set sql\n-- @arg where sql\n-- @table :"table"\nUPDATE :"table" SET :set WHERE (:where) AND :batch;\n\n-- @run-format 2	{"file": "update_where", "notes": ["line 6: walks built_in by (id)"], "reads": ["public.built_in"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "update_where", "alias": "built_in", "level": "repeatable read", "parts": [], "reads": ["public.built_in"], "table": "public.built_in", "format": 3, "source": "\\n\\n\\n\\n\\nUPDATE \\"built_in\\" SET n = n + 1 WHERE ( (id > 0) ) AND :batch; \\n-- @table \\"built_in\\"\\n\\n-- @key \\"id\\"\\n", "tables": {}, "writes": ["public.built_in"], "actions": [{"reach": "confined", "aliases": ["\\"built_in\\""], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "arguments": [{"name": "table", "type": null}, {"name": "set", "type": null}, {"name": "where", "type": null}], "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {}, "writes": ["public.built_in"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "arguments": [{"name": "table", "type": null}, {"name": "set", "type": null}, {"name": "where", "type": null}], "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:11.836223+00	2027-01-02 09:11:14.424373+00	2027-01-02 09:11:11.881826+00	\N	0	public.built_in	{"oids": "{16450}", "digest": "e28c838b08ebe65b87f0b3c184a99bb4", "marker": "16729 929", "tables": {"public.built_in": {"oid": "16450", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"built_in": {"oid": 16450, "schema": "public"}}	\N
8651ae928329	35	with_arguments	{"day": "2020-01-02", "span": "1 day 02:00:00", "step": "1", "since": "2020-01-01 18:04:00+00"}	{"day": "2020-01-02", "step": "1", "since": "2020-01-01 18:04:00+00"}	table	-- @arg step int\n-- @arg day date\n-- @arg since timestamptz\n-- @arg span interval = '1 day 2 hours'\n-- @table with_arguments AS w\nUPDATE with_arguments w SET n = n + :step WHERE :day = date '2020-01-02' AND :since < now() - :span AND :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/with_arguments.sql", "alias": "w", "level": "repeatable read", "reads": ["public.with_arguments"], "table": "public.with_arguments", "format": 3, "writes": ["public.with_arguments"], "actions": [{"reach": "confined", "aliases": ["w"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "Asia/Tokyo", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "arguments": [{"name": "step", "type": "integer"}, {"name": "day", "type": "date"}, {"name": "since", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}], "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "Asia/Tokyo", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:11.922166+00	2027-01-02 09:11:14.476053+00	2027-01-02 09:11:11.97506+00	\N	0	public.with_arguments	{"oids": "{16456}", "digest": "853497f995d33d3b01ea442cd78f1174", "marker": "16729 929", "tables": {"public.with_arguments": {"oid": "16456", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"with_arguments": {"oid": 16456, "schema": "public"}}	\N
7d4916ec3e25	36	elsewhere	{}	{}	table	-- @table elsewhere\nUPDATE elsewhere SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/elsewhere.sql", "alias": "elsewhere", "level": "repeatable read", "reads": ["shop.elsewhere"], "table": "shop.elsewhere", "format": 3, "writes": ["shop.elsewhere"], "actions": [{"reach": "confined", "aliases": ["elsewhere"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "shop", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "shop", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:12.006031+00	2027-01-02 09:11:14.52662+00	2027-01-02 09:11:12.052736+00	\N	0	shop.elsewhere	{"oids": "{16600}", "digest": "95854ffce04c9040992ecfd6232beb30", "marker": "16729 929", "tables": {"shop.elsewhere": {"oid": "16600", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"elsewhere": {"oid": 16600, "schema": "shop"}}	\N
46b20ae79ef7	38	between_steps	{}	{}	table	UPDATE between_steps SET n = n + 1 WHERE account = 0;\n-- Computed again after the first batch, this count would add nothing.\nUPDATE between_steps SET n = n + (SELECT count(*) / 40 FROM between_steps WHERE n = 0) WHERE account <> 0;\n\n-- @run-format 2	{"file": "./jobs/between_steps.sql", "notes": ["step 1, line 1: walks between_steps by (id)", "step 2, line 3: computed once, and stored: the sub-query at line 3, as it reads rows of between_steps that it also changes", "step 2, line 3: walks between_steps by (id)", "what is computed once will not see the application's later writes"], "reads": ["public.between_steps", "backfill.backfill_part_1_46b20ae79ef7"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/between_steps.sql", "alias": "between_steps", "level": "repeatable read", "parts": [], "reads": ["public.between_steps"], "table": "public.between_steps", "format": 3, "source": "UPDATE between_steps SET n = n + 1 WHERE ( account = 0 ) AND :batch; \\n-- @table between_steps\\n\\n-- @key \\"id\\"\\n", "tables": {"backfill_part_1": "\\"backfill\\".\\"backfill_part_1_46b20ae79ef7\\""}, "writes": ["public.between_steps"], "actions": [{"reach": "confined", "aliases": ["between_steps"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "later_rows": 60, "search_path": "public", "has_next_step": true, "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}, {"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/between_steps.sql", "step": 1, "alias": "between_steps", "level": "repeatable read", "parts": [{"line": 3, "name": "backfill_part_1", "query": "SELECT row_number() OVER () AS backfill_row, * FROM ( SELECT * FROM (SELECT count(*) / 40 FROM between_steps WHERE n = 0) backfill_query) backfill_query (backfill_1)", "indexes": []}], "reads": ["public.between_steps", "backfill.backfill_part_1_46b20ae79ef7"], "table": "public.between_steps", "format": 3, "source": "\\n\\nUPDATE between_steps SET n = n + ( SELECT backfill_1 AS \\"?column?\\" FROM :\\"backfill_part_1\\" ) WHERE ( account <> 0 ) AND :batch; \\n-- @table between_steps\\n\\n-- @key \\"id\\"\\n", "tables": {"backfill_part_1": "\\"backfill\\".\\"backfill_part_1_46b20ae79ef7\\""}, "writes": ["public.between_steps"], "actions": [{"reach": "confined", "aliases": ["between_steps"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {"backfill_part_1": "\\"backfill\\".\\"backfill_part_1_46b20ae79ef7\\""}, "writes": ["public.between_steps"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{}	120	60	\N	\N	f	2027-01-02 09:11:12.228938+00	2027-01-02 09:11:14.576098+00	2027-01-02 09:11:12.265594+00	\N	1	public.between_steps	{"oids": "{16617}", "marker": "16729 929", "tables": {"public.between_steps": {"oid": "16617", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"between_steps": {"oid": 16617, "schema": "public"}}	\N
273e11834a13	43	failing	{}	{}	table	-- @table failing\nUPDATE failing SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/failing.sql", "alias": "failing", "level": "repeatable read", "reads": ["public.failing"], "table": "public.failing", "format": 3, "writes": ["public.failing"], "actions": [{"reach": "confined", "aliases": ["failing"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"batch-size": "4"}	failed	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	row id = 33: ./jobs/failing.sql:2: new row for relation "failing" violates check constraint "bad_row" (Failing row contains (33, 1, 0).)	\N	f	2027-01-02 09:11:12.709543+00	2027-01-02 09:11:12.709543+00	2027-01-02 09:11:12.73197+00	2027-01-02 09:11:12.810342+00	0	public.failing	{"oids": "{16480}", "digest": "2df91898a26b8ee6b5c041f012b3a719", "marker": "16729 929", "tables": {"public.failing": {"oid": "16480", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"failing": {"oid": 16480, "schema": "public"}}	\N
6c138c273830	40	up	{}	{}	table	UPDATE diesel SET n = n + 1;\n\n-- @run-format 2	{"file": "jobs/20240202_diesel/up.sql", "notes": ["line 1: walks diesel by (id)"], "reads": ["public.diesel"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "jobs/20240202_diesel/up.sql", "alias": "diesel", "level": "repeatable read", "parts": [], "reads": ["public.diesel"], "table": "public.diesel", "format": 3, "source": "UPDATE diesel SET n = n + 1 WHERE :batch; \\n-- @table diesel\\n\\n-- @key \\"id\\"\\n", "tables": {}, "writes": ["public.diesel"], "actions": [{"reach": "confined", "aliases": ["diesel"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {}, "writes": ["public.diesel"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:12.444264+00	2027-01-02 09:11:14.626908+00	2027-01-02 09:11:12.471234+00	\N	0	public.diesel	{"oids": "{16671}", "digest": "585e612d14300c6e226943a933c775fd", "marker": "16729 929", "tables": {"public.diesel": {"oid": "16671", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"diesel": {"oid": 16671, "schema": "public"}}	\N
604ea1224be8	41	tapered	{}	{}	table	UPDATE tapered SET n = n + 1;\n\n-- @run-format 2	{"file": "./jobs/tapered.sql", "notes": ["line 1: walks tapered by (id)"], "reads": ["public.tapered"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/tapered.sql", "alias": "tapered", "level": "repeatable read", "parts": [], "reads": ["public.tapered"], "table": "public.tapered", "format": 3, "source": "UPDATE tapered SET n = n + 1 WHERE :batch; \\n-- @table tapered\\n\\n-- @key \\"id\\"\\n", "tables": {}, "writes": ["public.tapered"], "actions": [{"reach": "confined", "aliases": ["tapered"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {}, "writes": ["public.tapered"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-time": "2ms"}	running	walk	{"begun": true, "frontier": ["20000"], "exhausted": true, "waterline": ["20000"]}	20000	20000	\N	\N	f	2027-01-02 09:11:12.539482+00	2027-01-02 09:11:14.675588+00	2027-01-02 09:11:12.56178+00	\N	0	public.tapered	{"oids": "{16704}", "digest": "13b6857d97db6f019e97f6faa9bf6b6d", "marker": "16729 929", "tables": {"public.tapered": {"oid": "16704", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"tapered": {"oid": 16704, "schema": "public"}}	\N
b3cb50a078eb	42	called	{}	{}	table	UPDATE called SET n = n + 1\n-- @run-format 2	{"file": "called", "notes": ["line 1: walks called by (id)"], "reads": ["public.called"], "steps": [{"key": [{"name": "id", "type": "bigint"}], "file": "called", "alias": "called", "level": "repeatable read", "parts": [], "reads": ["public.called"], "table": "public.called", "format": 3, "source": "UPDATE called SET n = n + 1 WHERE :batch; \\n-- @table called\\n\\n-- @key \\"id\\"\\n", "tables": {}, "writes": ["public.called"], "actions": [{"reach": "confined", "aliases": ["called"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": "-1", "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "generated": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": "-1", "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}], "format": 3, "tables": {}, "writes": ["public.called"], "actions": [], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": "-1", "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": "-1", "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:12.586859+00	2027-01-02 09:11:14.728759+00	2027-01-02 09:11:12.847696+00	\N	0	public.called	{"oids": "{16641}", "digest": "aea7aca0153969b1ca5a41330f036ef8", "marker": "16729 929", "tables": {"public.called": {"oid": "16641", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	postgres	\N	\N	\N	\N	\N	{"called": {"oid": 16641, "schema": "public"}}	{"16641": true}
e0c461e172a9	3	undoing	{}	{}	table	-- @table undoing\n-- @undo\nUPDATE undoing SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/undoing.sql", "alias": "undoing", "level": "repeatable read", "reads": ["public.undoing"], "table": "public.undoing", "format": 3, "writes": ["public.undoing"], "actions": [{"reach": "confined", "aliases": ["undoing"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "undo_key": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "undo_table": "public.undoing", "search_path": "public", "undo_columns": [{"name": "n", "type": "integer"}], "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	undoing	undo	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	t	2027-01-02 09:11:09.023413+00	2027-01-02 09:11:14.780047+00	2027-01-02 09:11:09.049279+00	\N	0	public.undoing	{"oids": "{16510}", "digest": "41caaab2a59a54bdae3039f9e1ac32c1", "marker": "16729 929", "tables": {"public.undoing": {"oid": "16510", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"undoing": {"oid": 16510, "schema": "public"}}	\N
99c64665be45	44	skipping	{}	{}	table	-- @table skipping\n-- @on-error skip\nUPDATE skipping SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/skipping.sql", "alias": "skipping", "level": "repeatable read", "reads": ["public.skipping"], "table": "public.skipping", "format": 3, "writes": ["public.skipping"], "actions": [{"reach": "confined", "aliases": ["skipping"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"on-error": "skip", "batch-size": "4"}	partial	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:12.795657+00	2027-01-02 09:11:12.795657+00	2027-01-02 09:11:12.83812+00	2027-01-02 09:11:12.982382+00	0	public.skipping	{"oids": "{16486}", "digest": "3846924b04c1603d2fa94f9680e0817c", "marker": "16729 929", "tables": {"public.skipping": {"oid": "16486", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"skipping": {"oid": 16486, "schema": "public"}}	\N
657a437c5184	26	paused	{}	{}	table	-- @table paused\nUPDATE paused SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/paused.sql", "alias": "paused", "level": "repeatable read", "reads": ["public.paused"], "table": "public.paused", "format": 3, "writes": ["public.paused"], "actions": [{"reach": "confined", "aliases": ["paused"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2027-01-02 09:11:11.123765+00	2027-01-02 09:11:13.994438+00	2027-01-02 09:11:11.145385+00	\N	0	public.paused	{"oids": "{16462}", "digest": "e6e647ffb70407f1e71477a5f070216e", "marker": "16729 929", "tables": {"public.paused": {"oid": "16462", "columns": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"key": true, "type": "bigint", "number": 1, "collation": null}}, "sources": null, "children": {}, "original": {"n": {"type": "integer", "number": 2, "collation": null}, "id": {"type": "bigint", "number": 1, "collation": null}, "account": {"type": "integer", "number": 3, "collation": null}}}}}	root@vm	\N	\N	\N	\N	\N	{"paused": {"oid": 16462, "schema": "public"}}	\N
3cfb6e4121f4	45	waiting	{}	{}	table	-- @table waiting\n-- @after paused\nUPDATE waiting SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/waiting.sql", "after": ["paused"], "alias": "waiting", "level": "repeatable read", "reads": ["public.waiting"], "table": "public.waiting", "format": 3, "writes": ["public.waiting"], "actions": [{"reach": "confined", "aliases": ["waiting"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{}	waiting	walk	{}	\N	\N	\N	\N	f	2027-01-02 09:11:14.928625+00	2027-01-02 09:11:14.928625+00	\N	\N	0	public.waiting	\N	root@vm	\N	\N	\N	\N	\N	{"waiting": {"oid": 16468, "schema": "public"}}	\N
4fba6a973130	46	queued	{}	{}	table	-- @table queued\nUPDATE queued SET n = n + 1 WHERE :batch;\n\n-- @run-format 2	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/queued.sql", "alias": "queued", "level": "repeatable read", "reads": ["public.queued"], "table": "public.queued", "format": 3, "writes": ["public.queued"], "actions": [{"reach": "confined", "aliases": ["queued"], "counted": true}], "session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "lockable": true, "key_hashes": true, "key_unique": true, "search_path": "public", "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": null, "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}, "names_all_tables": true}	{}	queued	walk	{}	\N	\N	\N	\N	f	2027-01-02 09:11:15.009371+00	2027-01-02 09:11:15.009371+00	\N	\N	0	public.queued	\N	root@vm	\N	\N	\N	\N	\N	{"queued": {"oid": 16474, "schema": "public"}}	\N
7054ff6f732a	47	called_later	{}	{}	table	UPDATE called_later SET n = called_later.n + called.n FROM called WHERE called.id = called_later.id\n-- migrate:up\n-- @after called\n-- @run-format 2	{"file": "called_later", "arguments": [], "unplanned": true, "origin_session": {"lc_time": "C.UTF-8", "TimeZone": "UTC", "DateStyle": "ISO, MDY", "xmlbinary": "base64", "xmloption": "content", "lc_numeric": "C.UTF-8", "array_nulls": "on", "lc_monetary": "C.UTF-8", "search_path": "public", "bytea_output": "hex", "IntervalStyle": "postgres", "extra_float_digits": "1", "backfill.inline_rows": "-1", "quote_all_identifiers": "off", "transform_null_equals": "off", "timezone_abbreviations": "Default", "session_replication_role": "origin", "default_text_search_config": "pg_catalog.english"}}	{"throttle": "none", "batch-size": "4"}	queued	walk	{}	\N	\N	\N	\N	f	2027-01-02 09:11:15.050469+00	2027-01-02 09:11:15.112401+00	\N	\N	0	public.called, public.called_later	\N	postgres	\N	\N	\N	\N	\N	{"called": {"oid": 16641, "schema": "public"}, "called_later": {"oid": 16647, "schema": "public"}}	{"16641": false, "16647": true}
\.
COPY backfill.samples (run_id, lane, slot, at, rows_scanned, batches, batch_ms) FROM stdin;
2d2994355ac0	0	335	2027-01-02 09:11:10+00	12	3	2.448
e44390aaec1a	0	334	2027-01-02 09:11:08+00	32	8	4.907
e44390aaec1a	1	334	2027-01-02 09:11:08+00	28	7	3.9509999999999996
a7b3afc52213	0	334	2027-01-02 09:11:08+00	60	1	1.025
8e7db841ccbf	1	334	2027-01-02 09:11:08+00	4	1	0.518
b1d639a560fd	0	334	2027-01-02 09:11:08+00	32	8	5.163
b1d639a560fd	1	334	2027-01-02 09:11:08+00	28	7	3.9749999999999996
8e7db841ccbf	0	334	2027-01-02 09:11:08+00	12	3	1.6680000000000001
f37e4ff13d56	1	334	2027-01-02 09:11:08+00	4	1	0.832
f37e4ff13d56	0	334	2027-01-02 09:11:08+00	12	3	2.84
12265c03dfdc	0	334	2027-01-02 09:11:08+00	5	1	1.686
12265c03dfdc	1	335	2027-01-02 09:11:10+00	4	1	0.842
12265c03dfdc	0	335	2027-01-02 09:11:10+00	8	2	1.67
4e716f645699	1	335	2027-01-02 09:11:10+00	4	1	1.318
9c51c9da5eae	0	334	2027-01-02 09:11:08+00	32	8	5.481
9c51c9da5eae	1	334	2027-01-02 09:11:08+00	28	7	4.141
4e716f645699	0	335	2027-01-02 09:11:10+00	12	3	2.411
59e77d3674ba	1	335	2027-01-02 09:11:10+00	4	1	0.669
59e77d3674ba	0	335	2027-01-02 09:11:10+00	12	3	2.8640000000000003
af784a86e4fc	1	335	2027-01-02 09:11:10+00	4	1	0.69
af784a86e4fc	0	335	2027-01-02 09:11:10+00	12	3	1.923
e0c461e172a9	0	334	2027-01-02 09:11:08+00	32	8	6.904999999999999
e0c461e172a9	1	334	2027-01-02 09:11:08+00	28	7	5.382
a1e2d3033984	1	335	2027-01-02 09:11:10+00	4	1	1.114
a1e2d3033984	0	335	2027-01-02 09:11:10+00	12	3	3.599
1b6abe89a0a0	1	335	2027-01-02 09:11:10+00	4	1	0.529
1b6abe89a0a0	0	335	2027-01-02 09:11:10+00	12	3	1.6280000000000001
b9af0b28fce3	1	335	2027-01-02 09:11:10+00	4	1	0.673
b9af0b28fce3	0	335	2027-01-02 09:11:10+00	12	3	2.072
36f9a1245462	0	334	2027-01-02 09:11:08+00	32	8	6.211
36f9a1245462	1	334	2027-01-02 09:11:08+00	28	7	5.571
6b058f72ba01	1	335	2027-01-02 09:11:10+00	4	1	0.537
6b058f72ba01	0	335	2027-01-02 09:11:10+00	12	3	1.7109999999999999
e1c84bdcc925	2	335	2027-01-02 09:11:10+00	8	2	0.8260000000000001
e1c84bdcc925	1	335	2027-01-02 09:11:10+00	12	3	1.367
ba0285cf64f3	0	335	2027-01-02 09:11:10+00	12	3	1.7349999999999999
2d2994355ac0	1	335	2027-01-02 09:11:10+00	4	1	0.698
5747089e8e13	1	335	2027-01-02 09:11:10+00	4	1	0.772
af85cab54623	0	336	2027-01-02 09:11:12+00	11	4	2.883
5747089e8e13	0	335	2027-01-02 09:11:10+00	12	3	2.148
d8cb4bb66cba	1	335	2027-01-02 09:11:10+00	4	1	0.598
d8cb4bb66cba	0	335	2027-01-02 09:11:10+00	12	3	2.057
657a437c5184	1	335	2027-01-02 09:11:10+00	4	1	0.411
7d4916ec3e25	0	336	2027-01-02 09:11:12+00	12	3	1.736
657a437c5184	0	335	2027-01-02 09:11:10+00	12	3	1.185
499724fb5e84	1	335	2027-01-02 09:11:10+00	4	1	0.381
499724fb5e84	0	335	2027-01-02 09:11:10+00	12	3	1.206
787d9e426872	1	335	2027-01-02 09:11:10+00	4	1	0.409
787d9e426872	0	335	2027-01-02 09:11:10+00	12	3	1.151
9a4445cb2f0c	1	335	2027-01-02 09:11:10+00	4	1	0.573
9a4445cb2f0c	0	335	2027-01-02 09:11:10+00	12	3	1.974
f88f5f0402b9	2	335	2027-01-02 09:11:10+00	8	2	1.045
f88f5f0402b9	1	335	2027-01-02 09:11:10+00	12	3	1.581
af85cab54623	1	335	2027-01-02 09:11:10+00	36	9	8.892
d9dd7cd00a1b	0	335	2027-01-02 09:11:10+00	12	3	1.278
52f2a9ed2b34	0	335	2027-01-02 09:11:10+00	36	9	5.533
078181b6098d	1	335	2027-01-02 09:11:10+00	4	1	0.642
91e297ba8279	0	335	2027-01-02 09:11:10+00	16	4	2.902
91e297ba8279	1	335	2027-01-02 09:11:10+00	12	3	1.52
52f2a9ed2b34	1	335	2027-01-02 09:11:10+00	56	14	7.771999999999999
af85cab54623	0	335	2027-01-02 09:11:10+00	33	11	8.850000000000001
078181b6098d	0	335	2027-01-02 09:11:10+00	8	2	0.902
078181b6098d	0	336	2027-01-02 09:11:12+00	4	1	0.387
8651ae928329	1	336	2027-01-02 09:11:12+00	4	1	0.472
d9dd7cd00a1b	1	335	2027-01-02 09:11:10+00	4	1	0.527
52f2a9ed2b34	1	336	2027-01-02 09:11:12+00	12	3	1.203
52f2a9ed2b34	0	336	2027-01-02 09:11:12+00	8	2	0.958
91e297ba8279	0	336	2027-01-02 09:11:12+00	16	4	1.8319999999999999
91e297ba8279	1	336	2027-01-02 09:11:12+00	16	4	3.068
8651ae928329	0	336	2027-01-02 09:11:12+00	12	3	1.4540000000000002
af85cab54623	1	336	2027-01-02 09:11:12+00	16	4	2.6500000000000004
7d4916ec3e25	1	336	2027-01-02 09:11:12+00	4	1	0.772
452a421ea642	1	336	2027-01-02 09:11:12+00	4	1	0.651
91e297ba8279	3	336	2027-01-02 09:11:12+00	4	1	0.338
452a421ea642	0	336	2027-01-02 09:11:12+00	12	3	1.932
91e297ba8279	2	336	2027-01-02 09:11:12+00	12	3	1.049
46b20ae79ef7	0	336	2027-01-02 09:11:12+00	32	8	3.2289999999999996
46b20ae79ef7	1	336	2027-01-02 09:11:12+00	28	7	2.76
a0b260aafdeb	1	336	2027-01-02 09:11:12+00	32	8	3.3579999999999997
a0b260aafdeb	0	336	2027-01-02 09:11:12+00	44	11	4.760999999999999
6c138c273830	1	336	2027-01-02 09:11:12+00	4	1	0.419
6c138c273830	0	336	2027-01-02 09:11:12+00	12	3	1.193
604ea1224be8	0	336	2027-01-02 09:11:12+00	2667	9	12.736999999999998
604ea1224be8	1	336	2027-01-02 09:11:12+00	3136	11	19.904
273e11834a13	0	336	2027-01-02 09:11:12+00	28	7	4.639
273e11834a13	1	336	2027-01-02 09:11:12+00	28	7	4.554
b3cb50a078eb	1	336	2027-01-02 09:11:12+00	4	1	0.375
b3cb50a078eb	0	336	2027-01-02 09:11:12+00	12	3	1.184
99c64665be45	1	336	2027-01-02 09:11:12+00	23	7	4.254
e0c461e172a9	3	336	2027-01-02 09:11:12+00	4	1	0.849
99c64665be45	0	336	2027-01-02 09:11:12+00	35	9	5.5280000000000005
e0c461e172a9	2	336	2027-01-02 09:11:12+00	12	3	2.558
\.
COPY backfill.schema_version (version) FROM stdin;
2
\.
COPY backfill.snapshot_1b6abe89a0a0 (id) FROM stdin;
1
2
3
4
5
6
7
8
9
10
11
12
13
14
15
16
17
18
19
20
21
22
23
24
25
26
27
28
29
30
31
32
33
34
35
36
37
38
39
40
41
42
43
44
45
46
47
48
49
50
51
52
53
54
55
56
57
58
59
60
\.
COPY backfill.snapshot_b9af0b28fce3 (id, step) FROM stdin;
1	1
2	1
3	1
4	1
5	1
6	1
7	1
8	1
9	1
10	1
11	1
12	1
13	1
14	1
15	1
16	1
17	1
18	1
19	1
20	1
21	1
22	1
23	1
24	1
25	1
26	1
27	1
28	1
29	1
30	1
31	1
32	1
33	1
34	1
35	1
36	1
37	1
38	1
39	1
40	1
41	1
42	1
43	1
44	1
45	1
46	1
47	1
48	1
49	1
50	1
51	1
52	1
53	1
54	1
55	1
56	1
57	1
58	1
59	1
60	1
\.
COPY backfill.undo_36f9a1245462 (id, backfill_order, backfill_old_1, backfill_old_2, backfill_old_3) FROM stdin;
1	16	1	0	1
2	16	2	0	2
3	16	3	0	0
4	16	4	0	1
5	17	5	0	2
6	17	6	0	0
7	17	7	0	1
8	17	8	0	2
9	18	9	0	0
10	18	10	0	1
11	18	11	0	2
12	18	12	0	0
13	19	13	0	1
14	19	14	0	2
15	19	15	0	0
16	19	16	0	1
37	20	37	0	1
38	20	38	0	2
39	20	39	0	0
40	20	40	0	1
17	21	17	0	2
18	21	18	0	0
19	21	19	0	1
20	21	20	0	2
41	22	41	0	2
42	22	42	0	0
43	22	43	0	1
44	22	44	0	2
21	23	21	0	0
22	23	22	0	1
23	23	23	0	2
24	23	24	0	0
45	24	45	0	0
46	24	46	0	1
47	24	47	0	2
48	24	48	0	0
25	25	25	0	1
26	25	26	0	2
27	25	27	0	0
28	25	28	0	1
49	26	49	0	1
50	26	50	0	2
51	26	51	0	0
52	26	52	0	1
29	27	29	0	2
30	27	30	0	0
31	27	31	0	1
32	27	32	0	2
53	28	53	0	2
54	28	54	0	0
55	28	55	0	1
56	28	56	0	2
33	29	33	0	0
34	29	34	0	1
35	29	35	0	2
36	29	36	0	0
57	30	57	0	0
58	30	58	0	1
59	30	59	0	2
60	30	60	0	0
\.
COPY backfill.undo_d8cb4bb66cba (id, backfill_order, backfill_old_1, backfill_new_1) FROM stdin;
1	31	0	1
2	31	0	1
3	31	0	1
4	31	0	1
5	32	0	1
6	32	0	1
7	32	0	1
8	32	0	1
9	33	0	1
10	33	0	1
11	33	0	1
12	33	0	1
13	34	0	1
14	34	0	1
15	34	0	1
16	34	0	1
\.
COPY backfill.undo_e0c461e172a9 (id, backfill_order, backfill_old_1, backfill_new_1) FROM stdin;
1	1	0	1
2	1	0	1
3	1	0	1
4	1	0	1
5	2	0	1
6	2	0	1
7	2	0	1
8	2	0	1
9	3	0	1
10	3	0	1
11	3	0	1
12	3	0	1
13	4	0	1
14	4	0	1
15	4	0	1
16	4	0	1
37	5	0	1
38	5	0	1
39	5	0	1
40	5	0	1
17	6	0	1
18	6	0	1
19	6	0	1
20	6	0	1
41	7	0	1
42	7	0	1
43	7	0	1
44	7	0	1
21	8	0	1
22	8	0	1
23	8	0	1
24	8	0	1
45	9	0	1
46	9	0	1
47	9	0	1
48	9	0	1
25	10	0	1
26	10	0	1
27	10	0	1
28	10	0	1
49	11	0	1
50	11	0	1
51	11	0	1
52	11	0	1
29	12	0	1
30	12	0	1
31	12	0	1
32	12	0	1
53	13	0	1
54	13	0	1
55	13	0	1
56	13	0	1
33	14	0	1
34	14	0	1
35	14	0	1
36	14	0	1
57	15	0	1
58	15	0	1
59	15	0	1
60	15	0	1
\.
COPY east.each_schema (id, n, account) FROM stdin;
13	0	1
14	0	2
15	0	0
16	0	1
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
\.
COPY north.each_schema (id, n, account) FROM stdin;
9	0	0
10	0	1
11	0	2
12	0	0
13	0	1
14	0	2
15	0	0
16	0	1
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
\.
COPY public.between_steps (id, n, account) FROM stdin;
1	0	1
2	0	2
4	0	1
5	0	2
7	0	1
8	0	2
10	0	1
11	0	2
13	0	1
14	0	2
16	0	1
17	0	2
19	0	1
20	0	2
22	0	1
23	0	2
25	0	1
26	0	2
28	0	1
29	0	2
31	0	1
32	0	2
34	0	1
35	0	2
37	0	1
38	0	2
40	0	1
41	0	2
43	0	1
44	0	2
46	0	1
47	0	2
49	0	1
50	0	2
52	0	1
53	0	2
55	0	1
56	0	2
58	0	1
59	0	2
3	1	0
6	1	0
9	1	0
12	1	0
15	1	0
39	1	0
18	1	0
42	1	0
21	1	0
24	1	0
45	1	0
48	1	0
27	1	0
51	1	0
30	1	0
54	1	0
33	1	0
36	1	0
57	1	0
60	1	0
\.
COPY public.built_in (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.by_each (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.by_keys (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.by_rows (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.called (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.called_later (id, n, account) FROM stdin;
1	0	1
2	0	2
3	0	0
4	0	1
5	0	2
6	0	0
7	0	1
8	0	2
9	0	0
10	0	1
11	0	2
12	0	0
13	0	1
14	0	2
15	0	0
16	0	1
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
\.
COPY public.called_small (id, n, account) FROM stdin;
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
17	1	2
18	1	0
19	1	1
20	1	2
21	1	0
22	1	1
23	1	2
24	1	0
25	1	1
26	1	2
27	1	0
28	1	1
29	1	2
30	1	0
31	1	1
32	1	2
33	1	0
34	1	1
35	1	2
36	1	0
37	1	1
38	1	2
39	1	0
40	1	1
41	1	2
42	1	0
43	1	1
44	1	2
45	1	0
46	1	1
47	1	2
48	1	0
49	1	1
50	1	2
51	1	0
52	1	1
53	1	2
54	1	0
55	1	1
56	1	2
57	1	0
58	1	1
59	1	2
60	1	0
\.
COPY public.cancelled (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.counters (id, n, account) FROM stdin;
13	0	1
14	0	2
15	0	0
16	0	1
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
\.
COPY public.deleting (id, n, account) FROM stdin;
\.
COPY public.diesel (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.drained (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.failing (id, n, account) FROM stdin;
33	0	0
34	0	1
35	0	2
36	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
37	1	1
38	1	2
39	1	0
40	1	1
17	1	2
18	1	0
19	1	1
20	1	2
41	1	2
42	1	0
43	1	1
44	1	2
21	1	0
22	1	1
23	1	2
24	1	0
45	1	0
46	1	1
47	1	2
48	1	0
25	1	1
26	1	2
27	1	0
28	1	1
49	1	1
50	1	2
51	1	0
52	1	1
29	1	2
30	1	0
31	1	1
32	1	2
53	1	2
54	1	0
55	1	1
56	1	2
57	1	0
58	1	1
59	1	2
60	1	0
\.
COPY public.filled (id, n) FROM stdin;
1	1
2	1
3	1
4	1
5	1
6	1
7	1
8	1
9	1
10	1
11	1
12	1
13	1
14	1
15	1
16	1
17	1
18	1
19	1
20	1
21	1
22	1
23	1
24	1
25	1
26	1
27	1
28	1
29	1
30	1
31	1
32	1
33	1
34	1
35	1
36	1
37	1
38	1
39	1
40	1
41	1
42	1
43	1
44	1
45	1
46	1
47	1
48	1
49	1
50	1
51	1
52	1
53	1
54	1
55	1
56	1
57	1
58	1
59	1
60	1
\.
COPY public.finished (id, n, account) FROM stdin;
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
37	1	1
38	1	2
39	1	0
40	1	1
17	1	2
18	1	0
19	1	1
20	1	2
41	1	2
42	1	0
43	1	1
44	1	2
21	1	0
22	1	1
23	1	2
24	1	0
45	1	0
46	1	1
47	1	2
48	1	0
25	1	1
26	1	2
27	1	0
28	1	1
49	1	1
50	1	2
51	1	0
52	1	1
29	1	2
30	1	0
31	1	1
32	1	2
53	1	2
54	1	0
55	1	1
56	1	2
33	1	0
34	1	1
35	1	2
36	1	0
57	1	0
58	1	1
59	1	2
60	1	0
\.
COPY public.from_file (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.hashed (id, n) FROM stdin;
010	0
011	0
012	0
013	0
014	0
016	0
017	0
018	0
019	0
020	0
021	0
022	0
023	0
024	0
025	0
026	0
027	0
028	0
029	0
030	0
031	0
032	0
033	0
034	0
035	0
036	0
037	0
038	0
039	0
040	0
041	0
042	0
043	0
044	0
045	0
046	0
047	0
048	0
049	0
050	0
051	0
052	0
054	0
055	0
056	0
058	0
059	0
060	0
061	0
062	0
063	0
064	0
065	0
066	0
067	0
068	0
069	0
070	0
071	0
072	0
073	0
074	0
075	0
076	0
078	0
079	0
080	0
081	0
083	0
084	0
085	0
086	0
087	0
088	0
089	0
090	0
091	0
092	0
095	0
096	0
097	0
098	0
099	0
100	0
101	0
102	0
104	0
105	0
106	0
108	0
109	0
110	0
111	0
112	0
113	0
114	0
115	0
116	0
117	0
118	0
119	0
120	0
122	0
123	0
124	0
125	0
126	0
127	0
128	0
129	0
130	0
131	0
132	0
133	0
134	0
135	0
136	0
137	0
139	0
140	0
141	0
142	0
143	0
144	0
145	0
146	0
147	0
148	0
150	0
151	0
152	0
153	0
154	0
155	0
156	0
157	0
159	0
160	0
161	0
162	0
163	0
165	0
166	0
167	0
168	0
169	0
171	0
173	0
174	0
176	0
177	0
178	0
180	0
181	0
182	0
183	0
184	0
185	0
186	0
187	0
188	0
189	0
190	0
191	0
192	0
193	0
194	0
195	0
196	0
198	0
199	0
200	0
202	0
203	0
204	0
205	0
206	0
207	0
208	0
209	0
211	0
212	0
213	0
214	0
215	0
217	0
218	0
219	0
220	0
221	0
222	0
223	0
224	0
225	0
226	0
005	1
006	1
007	1
008	1
009	1
053	1
077	1
082	1
093	1
103	1
138	1
175	1
197	1
210	1
015	1
057	1
107	1
121	1
149	1
164	1
170	1
172	1
179	1
201	1
216	1
227	0
228	0
229	0
230	0
232	0
233	0
234	0
235	0
236	0
237	0
238	0
239	0
240	0
241	0
242	0
243	0
244	0
245	0
246	0
247	0
248	0
249	0
250	0
251	0
253	0
254	0
255	0
256	0
257	0
258	0
259	0
260	0
261	0
262	0
263	0
264	0
265	0
266	0
267	0
269	0
270	0
274	0
275	0
276	0
277	0
278	0
279	0
280	0
281	0
282	0
283	0
284	0
285	0
286	0
287	0
288	0
289	0
290	0
291	0
292	0
293	0
294	0
295	0
296	0
297	0
298	0
299	0
300	0
302	0
303	0
304	0
306	0
307	0
308	0
309	0
310	0
311	0
312	0
313	0
314	0
315	0
316	0
317	0
318	0
319	0
320	0
321	0
322	0
323	0
325	0
326	0
327	0
329	0
330	0
331	0
332	0
333	0
334	0
335	0
336	0
337	0
338	0
339	0
340	0
341	0
342	0
343	0
344	0
346	0
347	0
348	0
349	0
350	0
351	0
352	0
354	0
356	0
357	0
358	0
359	0
360	0
361	0
362	0
363	0
364	0
365	0
366	0
367	0
368	0
369	0
370	0
371	0
372	0
373	0
374	0
375	0
376	0
377	0
378	0
379	0
380	0
381	0
382	0
383	0
384	0
385	0
386	0
387	0
388	0
389	0
390	0
391	0
392	0
393	0
394	0
395	0
396	0
397	0
398	0
399	0
400	0
401	0
402	0
403	0
404	0
405	0
406	0
407	0
408	0
409	0
410	0
411	0
412	0
413	0
414	0
415	0
416	0
417	0
419	0
420	0
421	0
422	0
423	0
424	0
425	0
426	0
427	0
428	0
429	0
430	0
431	0
432	0
433	0
434	0
435	0
436	0
437	0
438	0
439	0
440	0
441	0
442	0
443	0
444	0
445	0
446	0
447	0
448	0
449	0
450	0
451	0
452	0
268	1
271	1
305	1
324	1
328	1
355	1
418	1
272	1
301	1
353	1
455	0
456	0
457	0
458	0
459	0
460	0
461	0
462	0
463	0
464	0
465	0
466	0
467	0
517	0
518	0
519	0
520	0
521	0
522	0
523	0
524	0
525	0
526	0
527	0
528	0
529	0
530	0
531	0
532	0
533	0
534	0
535	0
536	0
537	0
538	0
539	0
540	0
541	0
542	0
543	0
544	0
545	0
546	0
547	0
548	0
549	0
550	0
551	0
552	0
553	0
554	0
555	0
556	0
557	0
558	0
559	0
560	0
561	0
562	0
563	0
564	0
565	0
566	0
567	0
568	0
569	0
570	0
571	0
572	0
573	0
574	0
575	0
576	0
577	0
578	0
579	0
580	0
581	0
582	0
583	0
584	0
585	0
586	0
587	0
588	0
589	0
590	0
591	0
592	0
593	0
594	0
595	0
596	0
597	0
598	0
599	0
600	0
601	0
602	0
603	0
604	0
605	0
606	0
607	0
608	0
609	0
610	0
611	0
612	0
613	0
614	0
615	0
616	0
617	0
618	0
619	0
620	0
621	0
622	0
623	0
624	0
625	0
626	0
627	0
628	0
629	0
630	0
631	0
632	0
633	0
634	0
635	0
636	0
637	0
638	0
639	0
640	0
641	0
642	0
643	0
644	0
645	0
646	0
647	0
648	0
649	0
650	0
651	0
652	0
653	0
654	0
655	0
656	0
657	0
658	0
659	0
660	0
661	0
662	0
663	0
664	0
665	0
666	0
667	0
668	0
669	0
670	0
671	0
672	0
673	0
674	0
675	0
676	0
677	0
678	0
473	1
474	1
475	1
476	1
477	1
478	1
479	1
480	1
481	1
482	1
483	1
485	1
486	1
487	1
488	1
489	1
490	1
491	1
468	1
493	1
494	1
495	1
496	1
497	1
498	1
499	1
501	1
502	1
503	1
504	1
505	1
506	1
507	1
509	1
510	1
511	1
512	1
513	1
514	1
515	1
453	1
454	1
679	0
680	0
681	0
682	0
683	0
684	0
685	0
686	0
687	0
688	0
689	0
690	0
691	0
692	0
693	0
694	0
695	0
696	0
697	0
698	0
699	0
700	0
701	0
702	0
703	0
704	0
705	0
706	0
707	0
708	0
709	0
710	0
711	0
712	0
713	0
714	0
715	0
716	0
717	0
718	0
719	0
720	0
721	0
722	0
723	0
724	0
725	0
726	0
727	0
728	0
729	0
730	0
731	0
732	0
733	0
734	0
735	0
736	0
737	0
738	0
739	0
740	0
741	0
742	0
743	0
744	0
745	0
746	0
747	0
748	0
749	0
750	0
751	0
752	0
753	0
754	0
755	0
756	0
757	0
758	0
759	0
760	0
761	0
762	0
763	0
764	0
765	0
766	0
767	0
768	0
769	0
770	0
771	0
772	0
773	0
774	0
775	0
776	0
777	0
778	0
779	0
780	0
781	0
782	0
783	0
784	0
785	0
786	0
787	0
788	0
789	0
790	0
791	0
792	0
793	0
794	0
795	0
796	0
797	0
798	0
799	0
800	0
801	0
802	0
803	0
804	0
805	0
806	0
807	0
808	0
809	0
810	0
811	0
812	0
813	0
814	0
815	0
816	0
817	0
818	0
819	0
820	0
821	0
822	0
823	0
824	0
825	0
826	0
827	0
828	0
829	0
830	0
831	0
832	0
833	0
834	0
835	0
836	0
837	0
838	0
839	0
840	0
841	0
842	0
843	0
844	0
845	0
846	0
847	0
848	0
849	0
850	0
851	0
852	0
853	0
854	0
855	0
856	0
857	0
858	0
859	0
860	0
861	0
862	0
863	0
864	0
865	0
866	0
867	0
868	0
869	0
870	0
871	0
872	0
873	0
874	0
875	0
876	0
877	0
878	0
879	0
880	0
881	0
882	0
883	0
884	0
885	0
886	0
887	0
888	0
889	0
890	0
891	0
892	0
893	0
894	0
895	0
896	0
897	0
898	0
899	0
900	0
001	1
002	1
003	1
004	1
469	1
470	1
471	1
472	1
231	1
252	1
273	1
484	1
345	1
492	1
094	1
500	1
158	1
508	1
516	1
\.
COPY public.indexed (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.late_rows (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.limited (id, n, account) FROM stdin;
1	0	1
2	0	2
3	0	0
4	0	1
5	0	2
6	0	0
7	0	1
8	0	2
9	0	0
10	0	1
11	0	2
12	0	0
13	0	1
14	0	2
15	0	0
16	0	1
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
\.
COPY public.parted_0 (id, n) FROM stdin;
17	0
18	0
23	0
25	0
26	0
27	0
28	0
30	0
32	0
34	0
39	0
42	0
43	0
44	0
45	0
47	0
48	0
49	0
50	0
51	0
52	0
53	0
54	0
59	0
60	0
1	1
2	1
12	1
13	1
14	1
16	1
\.
COPY public.parted_1 (id, n) FROM stdin;
19	0
20	0
21	0
22	0
24	0
29	0
31	0
33	0
35	0
36	0
37	0
38	0
40	0
41	0
46	0
55	0
56	0
57	0
58	0
3	1
4	1
5	1
6	1
7	1
8	1
9	1
10	1
11	1
15	1
\.
COPY public.paused (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.piped (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.plain (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.posts (id, user_id, organization_id) FROM stdin;
17	2	\N
18	0	\N
19	1	\N
20	2	\N
21	0	\N
22	1	\N
23	2	\N
24	0	\N
25	1	\N
26	2	\N
27	0	\N
28	1	\N
29	2	\N
30	0	\N
31	1	\N
32	2	\N
33	0	\N
34	1	\N
35	2	\N
36	0	\N
37	1	\N
38	2	\N
39	0	\N
40	1	\N
41	2	\N
42	0	\N
43	1	\N
44	2	\N
45	0	\N
46	1	\N
47	2	\N
48	0	\N
49	1	\N
50	2	\N
51	0	\N
52	1	\N
53	2	\N
54	0	\N
55	1	\N
56	2	\N
57	0	\N
58	1	\N
59	2	\N
60	0	\N
1	1	10
2	2	20
3	0	0
4	1	10
5	2	20
6	0	0
7	1	10
8	2	20
9	0	0
10	1	10
11	2	20
12	0	0
13	1	10
14	2	20
15	0	0
16	1	10
\.
COPY public.prisma (id, n, account) FROM stdin;
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
37	1	1
38	1	2
39	1	0
40	1	1
17	1	2
18	1	0
19	1	1
20	1	2
41	1	2
42	1	0
43	1	1
44	1	2
21	1	0
22	1	1
23	1	2
24	1	0
45	1	0
46	1	1
47	1	2
48	1	0
25	1	1
26	1	2
27	1	0
28	1	1
49	1	1
50	1	2
51	1	0
52	1	1
29	1	2
30	1	0
31	1	1
32	1	2
53	1	2
54	1	0
55	1	1
56	1	2
33	1	0
34	1	1
35	1	2
36	1	0
57	1	0
58	1	1
59	1	2
60	1	0
\.
COPY public.queued (id, n, account) FROM stdin;
1	0	1
2	0	2
3	0	0
4	0	1
5	0	2
6	0	0
7	0	1
8	0	2
9	0	0
10	0	1
11	0	2
12	0	0
13	0	1
14	0	2
15	0	0
16	0	1
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
\.
COPY public.scattered (id, n) FROM stdin;
c81e728d	0
eccbc87e	0
e4da3b7f	0
c9f0f895	0
d3d94468	0
c74d97b0	0
1679091c	1
45c48cce	1
6f4922f4	1
6512bd43	1
9bf31c7f	1
a87ff679	1
8f14e45f	1
70efdf2e	1
c4ca4238	1
c20ad4d7	1
c51ce410	1
aab32389	1
1f0e3dad	0
98f13708	0
3c59dc04	0
b6d767d2	0
37693cfc	0
1ff1de77	0
8e296a06	0
4e732ced	0
33e75ff0	0
6ea9ab1b	0
34173cb3	0
c16a5320	0
6364d3f0	0
e369853d	0
02e74f10	1
19ca14e7	1
182be0c5	1
1c383cd3	1
a5bfc9e0	0
a5771bce	0
d67d8ab4	0
d645920e	0
3416a75f	0
a1d0c6e8	0
17e62166	0
f7177163	0
6c8349cc	0
d9d4f495	0
67c6a1e7	0
642e92ef	0
f457c545	0
c0c7c76d	0
2838023a	0
9a115815	0
d82c8d16	0
a684ecee	0
b53b3a3d	0
9f61408e	0
72b32a1f	0
66f041e1	0
093f65e0	0
072b030b	0
7f39f831	0
44f683a8	0
03afdbd6	0
ea5d2f1c	0
fc490ca4	0
3295c76a	0
735b90b4	0
a3f390d8	0
14bfa6bb	0
7cbbc409	0
e2c420d9	0
32bb90e8	0
d2ddea18	0
ad61ab14	0
d09bf415	0
fbd7939d	0
28dd2c79	0
35f4a8d4	0
d1fe173d	0
f033ab37	0
43ec517d	0
9778d5d2	0
fe9fc289	0
68d30a95	0
3ef81541	0
93db85ed	0
c7e1249f	0
2a38a4a9	0
7647966b	0
8613985e	0
54229abf	0
92cc2275	0
98dce83d	0
f4b9ec30	0
812b4ba2	0
26657d5f	0
e2ef524f	0
ed3d2c21	0
ac627ab1	0
f899139d	0
38b3eff8	0
ec895663	0
6974ce5a	0
c9e1074f	0
65b9eea6	0
f0935e4c	0
a97da629	0
a3c65c29	0
2723d092	0
5f93f983	0
698d51a1	0
7f6ffaa6	0
73278a4a	0
5fd0b37c	0
2b44928a	0
c45147de	0
eb160de1	0
5ef05993	0
07e1cd7d	0
da4fb5c6	0
4c56ff4c	0
a0a080f4	0
202cb962	0
c8ffe9a5	0
3def184a	0
069059b7	0
ec5decca	0
76dc611d	0
d1f491a4	0
9b861925	0
1afa34a7	0
65ded535	0
9fc3d715	0
02522a2b	0
7f1de29e	0
42a0e188	0
3988c7f8	0
013d4071	0
e00da03b	0
1385974e	0
0f28b5d4	0
a8baa565	0
903ce922	0
0a09c884	0
2b24d495	0
a5e00132	0
8d5e957f	0
47d1e990	0
f2217062	0
7ef605fc	0
a8f15eda	0
37a749d8	0
b3e3e393	0
1d7f7abc	0
2a79ea27	0
1c9ac015	0
6c4b761a	0
06409663	0
140f6969	0
b73ce398	0
bd4c9ab7	0
82aa4b0a	0
0777d5c1	0
fa7cdfad	0
9766527f	0
7e7757b1	0
5878a7ab	0
006f52e9	0
36366388	0
149e9677	0
a4a042cf	0
1ff8a7b5	0
f7e6c855	0
bf822969	0
82161242	0
38af8613	0
96da2f59	0
8f855179	0
8f53295a	0
045117b0	0
fc221309	0
4c5bde74	0
cedebb6e	0
6cdd60ea	0
eecca5b6	0
9872ed9f	0
31fefc0e	0
9dcb88e0	0
a2557a7b	0
cfecdb27	0
0aa1883c	0
58a2fc6e	0
bd686fd6	0
a597e505	0
0336dcba	0
084b6fbb	0
85d8ce59	0
0e65972d	0
84d9ee44	0
3644a684	0
757b505c	0
854d6fae	0
e2c0be24	0
274ad478	0
eae27d77	0
7eabe3a1	0
69adc1e1	0
091d584f	0
b1d10e7b	0
6f3ef77a	0
eb163727	0
1534b76d	0
979d472a	0
ca46c1b9	0
3b8a6142	0
45fbc6d3	0
63dc7ed1	0
e96ed478	0
c0e190d8	0
ec8ce6ab	0
060ad924	0
bcbe3365	0
115f8950	0
13fe9d84	0
d1c38a09	0
9cfdf10e	0
705f2172	0
74db120f	0
57aeee35	0
6da9003b	0
9b04d152	0
be83ab3e	0
e1654211	0
289dff07	0
577ef115	0
01161aaa	0
539fd53b	0
ac1dd209	0
555d6702	0
335f5352	0
f340f1b1	0
e4a6222c	0
cb70ab37	0
9188905e	0
0266e33d	0
38db3aed	0
3cec07e9	0
621bf66d	0
077e29b1	0
6c9882bb	0
19f3cd30	0
03c6b069	0
c24cd76e	0
c52f1bd6	0
fe131d7f	0
f718499c	0
d96409bf	0
502e4a16	0
cfa0860e	0
a4f23670	0
b1a59b31	0
36660e59	0
8c19f571	0
d6baf65e	0
e56954b4	0
f7664060	0
eda80a3d	0
8f121ce0	0
06138bc5	0
39059724	0
7f100b7b	0
7a614fd0	0
4734ba6f	0
d947bf06	0
63923f49	0
db8e1af0	0
20f07591	0
07cdfd23	0
d3957710	0
92c8c96e	0
e3796ae8	0
6a9aeddf	0
0f49c89d	0
46ba9f2a	0
0e01938f	0
16a5cdae	0
918317b5	0
48aedb88	0
839ab468	0
f90f2aca	0
9c838d2e	0
17000029	0
53c3bce6	0
6883966f	0
49182f81	0
d296c101	0
9fd81843	0
26e359e8	0
ef0d3930	0
94f6d7e0	0
\.
COPY public.skipping (id, n, account) FROM stdin;
7	0	1
33	0	0
1	1	1
2	1	2
3	1	0
4	1	1
9	1	0
10	1	1
11	1	2
12	1	0
5	1	2
6	1	0
13	1	1
14	1	2
15	1	0
16	1	1
17	1	2
18	1	0
19	1	1
20	1	2
8	1	2
21	1	0
22	1	1
23	1	2
24	1	0
25	1	1
26	1	2
27	1	0
28	1	1
37	1	1
38	1	2
39	1	0
40	1	1
29	1	2
30	1	0
31	1	1
32	1	2
41	1	2
42	1	0
43	1	1
44	1	2
45	1	0
46	1	1
47	1	2
48	1	0
49	1	1
50	1	2
51	1	0
52	1	1
34	1	1
35	1	2
36	1	0
53	1	2
54	1	0
55	1	1
56	1	2
57	1	0
58	1	1
59	1	2
60	1	0
\.
COPY public.stored_keys (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.stored_part (id, n, account) FROM stdin;
17	0	2
19	0	1
20	0	2
22	0	1
23	0	2
25	0	1
26	0	2
28	0	1
29	0	2
31	0	1
32	0	2
34	0	1
35	0	2
37	0	1
38	0	2
40	0	1
41	0	2
43	0	1
44	0	2
46	0	1
47	0	2
49	0	1
50	0	2
52	0	1
53	0	2
55	0	1
56	0	2
58	0	1
59	0	2
3	1	0
6	1	0
9	1	0
12	1	0
15	1	0
39	1	0
18	1	0
42	1	0
21	1	0
24	1	0
45	1	0
48	1	0
27	1	0
51	1	0
30	1	0
54	1	0
33	1	0
36	1	0
57	1	0
60	1	0
1	1	1
2	1	2
4	1	1
5	1	2
7	1	1
8	1	2
10	1	1
11	1	2
13	1	1
14	1	2
16	1	1
\.
COPY public.stored_rows (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.striped (id, n) FROM stdin;
9	0
10	0
11	0
12	0
13	0
14	0
15	0
16	0
17	0
18	0
19	0
20	0
21	0
22	0
25	0
26	0
27	0
28	0
29	0
30	0
31	0
32	0
33	0
34	0
35	0
36	0
37	0
38	0
39	0
40	0
41	0
42	0
43	0
44	0
45	0
48	0
49	0
50	0
51	0
52	0
53	0
54	0
55	0
56	0
57	0
58	0
59	0
60	0
61	0
62	0
63	0
64	0
65	0
66	0
67	0
68	0
71	0
72	0
73	0
74	0
75	0
76	0
77	0
78	0
79	0
80	0
81	0
82	0
83	0
84	0
85	0
86	0
87	0
88	0
89	0
90	0
91	0
94	0
95	0
96	0
97	0
98	0
99	0
100	0
101	0
102	0
103	0
104	0
105	0
106	0
107	0
108	0
109	0
110	0
111	0
112	0
113	0
114	0
117	0
118	0
119	0
120	0
121	0
122	0
123	0
124	0
125	0
126	0
127	0
128	0
129	0
130	0
131	0
132	0
133	0
134	0
135	0
136	0
137	0
140	0
141	0
142	0
143	0
144	0
145	0
146	0
147	0
148	0
149	0
150	0
151	0
152	0
153	0
154	0
155	0
156	0
157	0
158	0
159	0
160	0
163	0
164	0
165	0
166	0
167	0
168	0
169	0
170	0
171	0
172	0
173	0
174	0
175	0
176	0
177	0
178	0
179	0
180	0
181	0
182	0
183	0
5	1
6	1
7	1
8	1
23	1
46	1
69	1
115	1
138	1
161	1
184	1
24	1
47	1
70	1
93	1
116	1
139	1
162	1
186	0
187	0
188	0
189	0
190	0
191	0
192	0
193	0
194	0
195	0
196	0
197	0
198	0
199	0
200	0
201	0
202	0
203	0
204	0
205	0
206	0
209	0
210	0
211	0
212	0
213	0
214	0
215	0
216	0
217	0
218	0
219	0
220	0
221	0
222	0
223	0
224	0
225	0
226	0
227	0
228	0
229	0
232	0
233	0
234	0
235	0
236	0
237	0
238	0
239	0
240	0
241	0
242	0
243	0
244	0
245	0
246	0
247	0
248	0
249	0
250	0
251	0
252	0
255	0
256	0
257	0
258	0
259	0
260	0
261	0
262	0
263	0
264	0
265	0
266	0
267	0
268	0
269	0
270	0
271	0
272	0
273	0
274	0
275	0
278	0
279	0
280	0
281	0
282	0
283	0
284	0
285	0
286	0
287	0
288	0
289	0
290	0
291	0
292	0
293	0
294	0
295	0
296	0
297	0
298	0
301	0
302	0
303	0
304	0
305	0
306	0
307	0
308	0
309	0
310	0
311	0
312	0
313	0
314	0
315	0
316	0
317	0
318	0
319	0
320	0
321	0
324	0
325	0
326	0
327	0
328	0
329	0
330	0
331	0
332	0
333	0
334	0
335	0
336	0
337	0
338	0
339	0
340	0
341	0
342	0
343	0
344	0
347	0
348	0
349	0
350	0
351	0
352	0
353	0
354	0
355	0
356	0
357	0
358	0
359	0
360	0
361	0
362	0
363	0
364	0
365	0
366	0
367	0
370	0
299	1
322	1
345	1
368	1
208	1
231	1
254	1
300	1
323	1
346	1
369	1
371	0
372	0
373	0
374	0
375	0
376	0
377	0
378	0
379	0
380	0
381	0
382	0
383	0
384	0
385	0
386	0
387	0
388	0
389	0
390	0
393	0
394	0
395	0
396	0
397	0
398	0
399	0
400	0
401	0
402	0
403	0
404	0
405	0
406	0
407	0
408	0
409	0
410	0
411	0
412	0
413	0
416	0
417	0
418	0
419	0
420	0
421	0
422	0
423	0
424	0
425	0
426	0
427	0
428	0
429	0
430	0
431	0
432	0
433	0
434	0
435	0
436	0
439	0
440	0
441	0
442	0
443	0
444	0
445	0
446	0
447	0
448	0
449	0
450	0
451	0
452	0
453	0
454	0
455	0
456	0
457	0
458	0
459	0
462	0
463	0
464	0
465	0
466	0
467	0
468	0
533	0
534	0
535	0
536	0
537	0
538	0
539	0
540	0
541	0
542	0
543	0
544	0
545	0
546	0
547	0
548	0
549	0
550	0
551	0
552	0
553	0
554	0
555	0
473	1
474	1
475	1
476	1
477	1
478	1
479	1
481	1
482	1
483	1
484	1
485	1
486	1
487	1
488	1
489	1
490	1
491	1
493	1
494	1
495	1
496	1
497	1
498	1
499	1
500	1
501	1
502	1
503	1
504	1
505	1
506	1
507	1
508	1
509	1
510	1
511	1
512	1
513	1
514	1
515	1
516	1
517	1
518	1
519	1
520	1
521	1
522	1
523	1
524	1
525	1
526	1
527	1
528	1
529	1
530	1
531	1
532	1
556	0
557	0
558	0
559	0
560	0
561	0
562	0
563	0
564	0
565	0
566	0
567	0
568	0
569	0
570	0
571	0
572	0
573	0
574	0
575	0
576	0
577	0
578	0
579	0
580	0
581	0
582	0
583	0
584	0
585	0
586	0
587	0
588	0
589	0
590	0
591	0
592	0
593	0
594	0
595	0
596	0
597	0
598	0
599	0
600	0
601	0
602	0
603	0
604	0
605	0
606	0
607	0
608	0
609	0
610	0
611	0
612	0
613	0
614	0
615	0
616	0
617	0
618	0
619	0
620	0
621	0
622	0
623	0
624	0
625	0
626	0
627	0
628	0
629	0
630	0
631	0
632	0
633	0
634	0
635	0
636	0
637	0
638	0
639	0
640	0
641	0
642	0
643	0
644	0
645	0
646	0
647	0
648	0
649	0
650	0
651	0
652	0
653	0
654	0
655	0
656	0
657	0
658	0
659	0
660	0
661	0
662	0
663	0
664	0
665	0
666	0
667	0
668	0
669	0
670	0
671	0
672	0
673	0
674	0
675	0
676	0
677	0
678	0
679	0
680	0
681	0
682	0
683	0
684	0
685	0
686	0
687	0
688	0
689	0
690	0
691	0
692	0
693	0
694	0
695	0
696	0
697	0
698	0
699	0
700	0
701	0
702	0
703	0
704	0
705	0
706	0
707	0
708	0
709	0
710	0
711	0
712	0
713	0
714	0
715	0
716	0
717	0
718	0
719	0
720	0
721	0
722	0
723	0
724	0
725	0
726	0
727	0
728	0
729	0
730	0
731	0
732	0
733	0
734	0
735	0
736	0
737	0
738	0
739	0
740	0
741	0
742	0
743	0
744	0
745	0
746	0
747	0
748	0
749	0
750	0
751	0
752	0
753	0
754	0
755	0
756	0
757	0
758	0
759	0
760	0
761	0
762	0
763	0
764	0
765	0
766	0
767	0
768	0
769	0
770	0
771	0
772	0
773	0
774	0
775	0
776	0
777	0
778	0
779	0
780	0
781	0
782	0
783	0
784	0
785	0
786	0
787	0
788	0
789	0
790	0
791	0
792	0
793	0
794	0
795	0
796	0
797	0
798	0
799	0
800	0
801	0
802	0
803	0
804	0
805	0
806	0
807	0
808	0
809	0
810	0
811	0
812	0
813	0
814	0
815	0
816	0
817	0
818	0
819	0
820	0
821	0
822	0
823	0
824	0
825	0
826	0
827	0
828	0
829	0
830	0
831	0
832	0
833	0
834	0
835	0
836	0
837	0
838	0
839	0
840	0
841	0
842	0
843	0
844	0
845	0
846	0
847	0
848	0
849	0
850	0
851	0
852	0
853	0
854	0
855	0
856	0
857	0
858	0
859	0
860	0
861	0
862	0
863	0
864	0
865	0
866	0
867	0
868	0
869	0
870	0
871	0
872	0
873	0
874	0
875	0
876	0
877	0
878	0
879	0
880	0
881	0
882	0
883	0
884	0
885	0
886	0
887	0
888	0
889	0
890	0
891	0
892	0
893	0
894	0
895	0
896	0
897	0
898	0
899	0
900	0
1	1
2	1
3	1
4	1
92	1
469	1
470	1
471	1
472	1
480	1
207	1
230	1
253	1
276	1
492	1
391	1
414	1
437	1
460	1
185	1
277	1
392	1
415	1
438	1
461	1
\.
COPY public.t (a, n, batch) FROM stdin;
17	0	\N
18	0	\N
19	0	\N
20	0	\N
21	0	\N
22	0	\N
23	0	\N
24	0	\N
25	0	\N
26	0	\N
27	0	\N
28	0	\N
29	0	\N
30	0	\N
31	0	\N
32	0	\N
33	0	\N
34	0	\N
35	0	\N
36	0	\N
37	0	\N
38	0	\N
39	0	\N
40	0	\N
41	0	\N
42	0	\N
43	0	\N
44	0	\N
45	0	\N
46	0	\N
47	0	\N
48	0	\N
49	0	\N
50	0	\N
51	0	\N
52	0	\N
53	0	\N
54	0	\N
55	0	\N
56	0	\N
57	0	\N
58	0	\N
59	0	\N
60	0	\N
1	1	1332
2	1	1332
3	1	1332
4	1	1332
5	1	1337
6	1	1337
7	1	1337
8	1	1337
9	1	1338
10	1	1338
11	1	1338
12	1	1338
13	1	1341
14	1	1341
15	1	1341
16	1	1341
\.
COPY public.tapered (id, n) FROM stdin;
101	1
102	1
103	1
104	1
105	1
106	1
107	1
108	1
109	1
110	1
111	1
112	1
113	1
114	1
115	1
116	1
117	1
118	1
119	1
120	1
121	1
122	1
123	1
124	1
125	1
126	1
127	1
128	1
129	1
130	1
131	1
132	1
133	1
134	1
135	1
136	1
137	1
138	1
139	1
140	1
141	1
142	1
143	1
144	1
145	1
146	1
147	1
148	1
149	1
150	1
151	1
152	1
153	1
154	1
155	1
156	1
157	1
158	1
159	1
160	1
161	1
162	1
163	1
164	1
165	1
166	1
167	1
168	1
169	1
170	1
171	1
172	1
173	1
174	1
175	1
176	1
177	1
178	1
179	1
180	1
181	1
182	1
183	1
184	1
185	1
1115	0
1116	0
1117	0
1118	0
1119	0
1120	0
1122	0
1124	0
1125	0
1126	0
1127	0
1128	0
1129	0
1130	0
1131	0
1132	0
1133	0
1134	0
1135	0
1137	0
1139	0
1140	0
1141	0
1142	0
1143	0
1144	0
1145	0
1146	0
1147	0
1148	0
1150	0
1152	0
1153	0
1154	0
1155	0
1156	0
1157	0
1158	0
1159	0
1160	0
1161	0
1162	0
1163	0
1165	0
1167	0
1168	0
1169	0
1170	0
1171	0
1172	0
1173	0
1174	0
1175	0
1176	0
1178	0
1180	0
1182	0
1183	0
1184	0
1185	0
1186	0
1187	0
1188	0
1189	0
1190	0
1191	0
1193	0
1195	0
1196	0
1197	0
1198	0
1199	0
1200	0
1201	0
1202	0
1203	0
1204	0
1205	0
1206	0
1208	0
1210	0
1211	0
1212	0
1213	0
1214	0
1215	0
1216	0
1217	0
1218	0
1219	0
1221	0
1223	0
1224	0
1225	0
1226	0
1227	0
1228	0
1229	0
1230	0
1231	0
1232	0
1233	0
1234	0
1236	0
1238	0
1239	0
1240	0
1241	0
1242	0
1243	0
1244	0
1245	0
1246	0
1247	0
1249	0
1251	0
1253	0
1254	0
1255	0
1256	0
1257	0
1258	0
1259	0
1260	0
1261	0
1262	0
1264	0
1266	0
1267	0
1268	0
1269	0
1270	0
1271	0
1272	0
1273	0
1274	0
1275	0
1276	0
1277	0
1279	0
1281	0
1282	0
1283	0
1284	0
1285	0
1286	0
1287	0
1288	0
1289	0
1290	0
1292	0
1294	0
1296	0
1297	0
1298	0
1299	0
1300	0
1301	0
1302	0
1303	0
1304	0
1305	0
1307	0
1309	0
1310	0
1311	0
1312	0
1313	0
1314	0
1315	0
1316	0
1317	0
1318	0
1319	0
1320	0
1322	0
1324	0
1325	0
1326	0
1327	0
1328	0
1329	0
1330	0
1331	0
1332	0
1333	0
1335	0
1337	0
1338	0
1339	0
1340	0
1341	0
1342	0
1343	0
1344	0
1345	0
1346	0
1347	0
1348	0
1350	0
1352	0
1353	0
1354	0
1355	0
1356	0
1357	0
1358	0
1359	0
1360	0
1361	0
1363	0
1365	0
1367	0
1368	0
1369	0
1370	0
1371	0
1372	0
1373	0
1374	0
1375	0
1376	0
1378	0
1380	0
1381	0
1382	0
1383	0
1384	0
1385	0
1386	0
1387	0
1388	0
1389	0
1390	0
1391	0
1393	0
1395	0
1396	0
1397	0
1398	0
1399	0
1400	0
1401	0
1402	0
1403	0
1404	0
1406	0
1408	0
1409	0
1410	0
1411	0
1412	0
1413	0
1414	0
1415	0
1416	0
1417	0
1418	0
1419	0
1421	0
1423	0
1424	0
1425	0
1426	0
1427	0
1428	0
1429	0
1430	0
1431	0
1432	0
1434	0
1436	0
1438	0
1439	0
1440	0
1441	0
1442	0
1443	0
1444	0
1445	0
1446	0
1447	0
1449	0
1451	0
1452	0
1453	0
1454	0
1455	0
1456	0
1457	0
1458	0
1459	0
1460	0
1461	0
1462	0
1464	0
1466	0
1467	0
1468	0
1469	0
1470	0
1471	0
1472	0
1473	0
1474	0
1475	0
1477	0
1479	0
1481	0
1482	0
1483	0
1484	0
1485	0
1486	0
1487	0
1488	0
1489	0
1490	0
1492	0
1494	0
1495	0
1496	0
1497	0
1498	0
1499	0
1500	0
1501	0
1502	0
1503	0
1504	0
1505	0
1507	0
1509	0
1510	0
1511	0
1512	0
1513	0
1514	0
1515	0
1516	0
1517	0
1518	0
1520	0
1522	0
1523	0
1524	0
1525	0
1526	0
1527	0
1528	0
1529	0
1530	0
1531	0
1532	0
1533	0
1535	0
1537	0
1538	0
1539	0
1540	0
1541	0
1542	0
1543	0
1544	0
1545	0
1546	0
1548	0
1550	0
1552	0
1553	0
1554	0
1555	0
1556	0
1557	0
1558	0
1559	0
1560	0
1561	0
1563	0
1565	0
1566	0
1567	0
1568	0
1569	0
1570	0
1571	0
1572	0
1573	0
1574	0
1575	0
1576	0
1578	0
1580	0
1581	0
1582	0
1583	0
1584	0
1585	0
1586	0
1587	0
1588	0
1589	0
1591	0
1593	0
1594	0
1595	0
1596	0
1597	0
1598	0
1599	0
1600	0
1601	0
1602	0
1603	0
1604	0
1606	0
1608	0
1609	0
1610	0
1611	0
1612	0
1613	0
1614	0
1615	0
1616	0
1617	0
1619	0
1621	0
1623	0
1624	0
1625	0
1626	0
1627	0
1628	0
1629	0
1630	0
1631	0
1632	0
1634	0
1636	0
1637	0
1638	0
1639	0
1640	0
1641	0
1642	0
1643	0
1644	0
1645	0
1646	0
1647	0
1649	0
1651	0
1652	0
1653	0
1654	0
1655	0
1656	0
1657	0
1658	0
1659	0
1660	0
1662	0
1664	0
1666	0
1667	0
1668	0
1669	0
1670	0
1671	0
1672	0
1673	0
1674	0
1675	0
1677	0
1679	0
1680	0
1681	0
1682	0
1683	0
1684	0
1685	0
1686	0
1687	0
1688	0
1689	0
1690	0
1692	0
1694	0
1695	0
1696	0
1697	0
1698	0
1699	0
1700	0
1701	0
1702	0
1703	0
1705	0
1707	0
1708	0
1709	0
1710	0
1711	0
1712	0
1713	0
1714	0
1715	0
1716	0
1717	0
1718	0
1720	0
1722	0
1723	0
1724	0
1725	0
1726	0
1727	0
1728	0
1729	0
1730	0
1731	0
1733	0
1735	0
1737	0
1738	0
1739	0
1740	0
1741	0
1742	0
1743	0
1744	0
1745	0
1746	0
1748	0
1750	0
1751	0
1752	0
1753	0
1754	0
1755	0
1756	0
1757	0
1758	0
1759	0
1760	0
1761	0
1763	0
1765	0
1766	0
1767	0
1768	0
1769	0
1770	0
1771	0
1772	0
1773	0
1774	0
1776	0
1778	0
1779	0
1780	0
1781	0
1782	0
1783	0
1784	0
1785	0
1786	0
1787	0
1788	0
1789	0
1791	0
1793	0
1794	0
1795	0
1796	0
1797	0
1798	0
1799	0
1800	0
1801	0
1802	0
1804	0
1806	0
1808	0
1809	0
1810	0
1811	0
1812	0
1813	0
1814	0
1815	0
1816	0
1817	0
1819	0
1821	0
1822	0
1823	0
1824	0
1825	0
1826	0
1827	0
1828	0
1829	0
1830	0
1831	0
1832	0
1834	0
1836	0
1837	0
1838	0
1839	0
1840	0
1841	0
1842	0
1843	0
1844	0
1845	0
1847	0
1849	0
1851	0
1852	0
1853	0
1854	0
1855	0
1856	0
1857	0
1858	0
1859	0
1860	0
1862	0
1864	0
1865	0
1866	0
1867	0
1868	0
1869	0
1870	0
1871	0
1872	0
1873	0
1874	0
1875	0
1877	0
1879	0
1880	0
1881	0
1882	0
1883	0
1884	0
1885	0
1886	0
1887	0
1888	0
1890	0
1892	0
1893	0
1894	0
1895	0
1896	0
1897	0
1898	0
1899	0
1900	0
1901	0
1902	0
1903	0
1905	0
1907	0
1908	0
1909	0
1910	0
1911	0
1912	0
1913	0
1914	0
1915	0
1916	0
1918	0
1920	0
1922	0
1923	0
1924	0
1925	0
1926	0
1927	0
1928	0
1929	0
1930	0
1931	0
1933	0
1935	0
1936	0
1937	0
1938	0
1939	0
1940	0
1941	0
1942	0
1943	0
1944	0
1945	0
1946	0
1948	0
1950	0
1951	0
1952	0
1953	0
1954	0
1955	0
1956	0
1957	0
1958	0
1959	0
1961	0
1963	0
1964	0
1965	0
1966	0
1967	0
1968	0
1969	0
1970	0
1971	0
1972	0
1973	0
1974	0
1976	0
1978	0
1979	0
1980	0
1981	0
1982	0
1983	0
1984	0
1985	0
1986	0
1987	0
1989	0
1991	0
1993	0
1994	0
1995	0
1996	0
1997	0
1998	0
1999	0
2000	0
2001	0
2002	0
2004	0
2006	0
2007	0
2008	0
2009	0
2010	0
2011	0
2012	0
2013	0
2014	0
2015	0
2016	0
2017	0
2019	0
2021	0
2022	0
2023	0
2024	0
2025	0
2026	0
2027	0
2028	0
2029	0
2030	0
2032	0
2034	0
2036	0
2037	0
2038	0
2039	0
2040	0
2041	0
2042	0
2043	0
2044	0
2045	0
2047	0
2049	0
2050	0
2051	0
2052	0
2053	0
2054	0
2055	0
2056	0
2057	0
2058	0
2059	0
2060	0
2062	0
2064	0
2065	0
2066	0
2067	0
2068	0
2069	0
2070	0
2071	0
2072	0
2073	0
2075	0
2077	0
2078	0
2079	0
2080	0
2081	0
2082	0
2083	0
2084	0
2085	0
2086	0
2087	0
2088	0
2090	0
2092	0
2093	0
2094	0
2095	0
2096	0
2097	0
2098	0
2099	0
2100	0
2101	0
2103	0
2105	0
2107	0
2108	0
2109	0
2110	0
2111	0
2112	0
2113	0
2114	0
2115	0
2116	0
2118	0
2120	0
2121	0
2122	0
2123	0
2124	0
2125	0
2126	0
2127	0
2128	0
2129	0
2130	0
2131	0
2133	0
2135	0
2136	0
2137	0
2138	0
2139	0
2140	0
2141	0
2142	0
2143	0
2144	0
2146	0
2148	0
2149	0
2150	0
2151	0
2152	0
2153	0
2154	0
2155	0
2156	0
2157	0
2158	0
2159	0
2161	0
2163	0
2164	0
2165	0
2166	0
2167	0
2168	0
2169	0
2170	0
2171	0
2172	0
2174	0
2176	0
2178	0
2179	0
2180	0
2181	0
2182	0
2183	0
2184	0
2185	0
2186	0
2187	0
2189	0
2191	0
2192	0
2193	0
2194	0
2195	0
2196	0
2197	0
2198	0
2199	0
2200	0
2201	0
2202	0
2204	0
2206	0
2207	0
2208	0
2209	0
2210	0
2211	0
2212	0
2213	0
2214	0
2215	0
2217	0
2219	0
2221	0
2222	0
2223	0
2224	0
2225	0
2226	0
2227	0
2228	0
2229	0
2230	0
2232	0
2234	0
2235	0
2236	0
2237	0
2238	0
2239	0
2240	0
2241	0
2242	0
2243	0
2244	0
2245	0
2247	0
2249	0
2250	0
2251	0
2252	0
2253	0
2254	0
2255	0
2256	0
2257	0
2258	0
2260	0
2262	0
2263	0
2264	0
2265	0
2266	0
2267	0
2268	0
2269	0
2270	0
2271	0
2272	0
2273	0
2275	0
2277	0
2278	0
2279	0
2280	0
2281	0
2282	0
2283	0
2284	0
2285	0
2286	0
2288	0
2290	0
2292	0
2293	0
2294	0
2295	0
2296	0
2297	0
2298	0
2299	0
2300	0
2301	0
2303	0
2305	0
2306	0
2307	0
2308	0
2309	0
2310	0
2311	0
2312	0
2313	0
2314	0
2315	0
2316	0
2318	0
2320	0
2321	0
2322	0
2323	0
2324	0
2325	0
2326	0
2327	0
2328	0
2329	0
2331	0
2333	0
2334	0
2335	0
2336	0
2337	0
2338	0
2339	0
2340	0
2341	0
2342	0
2343	0
2344	0
2346	0
2348	0
2349	0
2350	0
2351	0
2352	0
2353	0
2354	0
2355	0
2356	0
2357	0
2359	0
2361	0
2363	0
2364	0
2365	0
2366	0
2367	0
2368	0
2369	0
2370	0
2371	0
2372	0
2374	0
2376	0
2377	0
2378	0
2379	0
2380	0
2381	0
2382	0
2383	0
2384	0
2385	0
2386	0
2387	0
2389	0
2391	0
2392	0
2393	0
2394	0
2395	0
2396	0
2397	0
2398	0
2399	0
2400	0
2402	0
2404	0
2406	0
2407	0
2408	0
2409	0
2410	0
2411	0
2412	0
2413	0
2414	0
2415	0
2417	0
2419	0
2420	0
2421	0
2422	0
2423	0
2424	0
2425	0
2426	0
2427	0
2428	0
2429	0
2430	0
2432	0
2434	0
2435	0
2436	0
2437	0
2438	0
2439	0
2440	0
2441	0
2442	0
2443	0
2445	0
2447	0
2448	0
2449	0
2450	0
2451	0
2452	0
2453	0
2454	0
2455	0
2456	0
2457	0
2458	0
2460	0
2462	0
2463	0
2464	0
2465	0
2466	0
2467	0
2468	0
2469	0
2470	0
2471	0
2473	0
2475	0
2477	0
2478	0
2479	0
2480	0
2481	0
2482	0
2483	0
2484	0
2485	0
2486	0
2488	0
2490	0
2491	0
2492	0
2493	0
2494	0
2495	0
2496	0
2497	0
2498	0
2499	0
2500	0
2501	0
2503	0
2505	0
2506	0
2507	0
2508	0
2509	0
2510	0
2511	0
2512	0
2513	0
2514	0
2516	0
2518	0
2519	0
2520	0
2521	0
2522	0
2523	0
2524	0
2525	0
2526	0
2527	0
2528	0
2529	0
2531	0
2533	0
2534	0
2535	0
2536	0
2537	0
2538	0
2539	0
2540	0
2541	0
2542	0
2544	0
2546	0
2548	0
2549	0
2550	0
2551	0
2552	0
2553	0
2554	0
2555	0
2556	0
2557	0
2559	0
2561	0
2562	0
2563	0
2564	0
2565	0
2566	0
2567	0
2568	0
2569	0
2570	0
2571	0
2572	0
2574	0
2576	0
2577	0
2578	0
2579	0
2580	0
2581	0
2582	0
2583	0
2584	0
2585	0
2587	0
2589	0
2591	0
2592	0
2593	0
2594	0
2595	0
2596	0
2597	0
2598	0
2599	0
2600	0
2602	0
2604	0
2605	0
2606	0
2607	0
2608	0
2609	0
2610	0
2611	0
2612	0
2613	0
2614	0
2615	0
2617	0
2619	0
2620	0
2621	0
2622	0
2623	0
2624	0
2625	0
2626	0
2627	0
2628	0
2630	0
2632	0
2633	0
2634	0
2635	0
2636	0
2637	0
2638	0
2639	0
2640	0
2641	0
2642	0
2643	0
2645	0
2647	0
2648	0
2649	0
2650	0
2651	0
2652	0
2653	0
2654	0
2655	0
2656	0
2658	0
2660	0
2662	0
2663	0
2664	0
2665	0
2666	0
2667	0
2668	0
2669	0
2670	0
2671	0
2673	0
2675	0
2676	0
2677	0
2678	0
2679	0
2680	0
2681	0
2682	0
2683	0
2684	0
2685	0
2686	0
2688	0
2690	0
2691	0
2692	0
2693	0
2694	0
2695	0
2696	0
2697	0
2698	0
2699	0
2701	0
2703	0
2704	0
2705	0
2706	0
2707	0
2708	0
2709	0
2710	0
2711	0
2712	0
2713	0
2714	0
2716	0
2718	0
2719	0
2720	0
2721	0
2722	0
2723	0
2724	0
2725	0
2726	0
2727	0
2729	0
2731	0
2733	0
2734	0
2735	0
2736	0
2737	0
2738	0
2739	0
2740	0
2741	0
2742	0
2744	0
2746	0
2747	0
2748	0
2749	0
2750	0
2751	0
2752	0
2753	0
2754	0
2755	0
2756	0
2757	0
2759	0
2761	0
2762	0
2763	0
2764	0
2765	0
2766	0
2767	0
2768	0
2769	0
2770	0
2772	0
2774	0
2776	0
2777	0
2778	0
2779	0
2780	0
2781	0
2782	0
2783	0
2784	0
2785	0
2787	0
2789	0
2790	0
2791	0
2792	0
2793	0
2794	0
2795	0
2796	0
2797	0
2798	0
2799	0
2800	0
2802	0
2804	0
2805	0
2806	0
2807	0
2808	0
2809	0
2810	0
2811	0
2812	0
2813	0
2815	0
2817	0
2818	0
2819	0
2820	0
2821	0
2822	0
2823	0
2824	0
2825	0
2826	0
2827	0
2828	0
2830	0
2832	0
2833	0
2834	0
2835	0
2836	0
2837	0
2838	0
2839	0
2840	0
2841	0
2843	0
2845	0
2847	0
2848	0
2849	0
2850	0
2851	0
2852	0
2853	0
2854	0
2855	0
2856	0
2858	0
2860	0
2861	0
2862	0
2863	0
2864	0
2865	0
2866	0
2867	0
2868	0
2869	0
2870	0
2871	0
2873	0
2875	0
2876	0
2877	0
2878	0
2879	0
2880	0
2881	0
2882	0
2883	0
2884	0
2886	0
2888	0
2889	0
2890	0
2891	0
2892	0
2893	0
2894	0
2895	0
2896	0
2897	0
2898	0
2899	0
2901	0
2903	0
2904	0
2905	0
2906	0
2907	0
2908	0
2909	0
2910	0
2911	0
2912	0
2914	0
2916	0
2918	0
2919	0
2920	0
2921	0
2922	0
2923	0
2924	0
2925	0
2926	0
2927	0
2929	0
2931	0
2932	0
2933	0
2934	0
2935	0
2936	0
2937	0
2938	0
2939	0
2940	0
2941	0
2942	0
2944	0
2946	0
2947	0
2948	0
2949	0
2950	0
2951	0
2952	0
2953	0
2954	0
2955	0
2957	0
2959	0
2961	0
2962	0
2963	0
2964	0
2965	0
2966	0
2967	0
2968	0
2969	0
2970	0
2972	0
2974	0
2975	0
2976	0
2977	0
2978	0
2979	0
2980	0
2981	0
2982	0
2983	0
2984	0
2985	0
2987	0
2989	0
2990	0
2991	0
2992	0
2993	0
2994	0
2995	0
2996	0
2997	0
2998	0
3000	0
3002	0
3003	0
3004	0
3005	0
3006	0
3007	0
3008	0
3009	0
3010	0
3011	0
3012	0
3013	0
3015	0
3017	0
3018	0
3019	0
3020	0
3021	0
3022	0
3023	0
3024	0
3025	0
3026	0
3028	0
3030	0
3032	0
3033	0
3034	0
3035	0
3036	0
3037	0
3038	0
3039	0
3040	0
3041	0
3043	0
3045	0
3046	0
3047	0
3048	0
3049	0
3050	0
3051	0
3052	0
3053	0
3054	0
3055	0
3056	0
3058	0
3060	0
3061	0
3062	0
3063	0
3064	0
3065	0
3066	0
3067	0
3068	0
3069	0
3071	0
3073	0
3074	0
3075	0
3076	0
3077	0
3078	0
3079	0
3080	0
3081	0
3082	0
3083	0
3084	0
3086	0
3088	0
3089	0
3090	0
3091	0
3092	0
3093	0
3094	0
3095	0
3096	0
3097	0
3099	0
3101	0
3103	0
3104	0
3105	0
3106	0
3107	0
3108	0
3109	0
3110	0
3111	0
3112	0
3114	0
3116	0
3117	0
3118	0
3119	0
3120	0
3121	0
3122	0
3123	0
3124	0
3125	0
3126	0
3127	0
3129	0
3131	0
3132	0
3133	0
3134	0
3135	0
3136	0
3137	0
3138	0
3139	0
3140	0
3142	0
3144	0
3146	0
3147	0
3148	0
3149	0
3150	0
3151	0
3152	0
3153	0
3154	0
3155	0
3157	0
3159	0
3160	0
3161	0
3162	0
3163	0
3164	0
3165	0
3166	0
3167	0
3168	0
3169	0
3170	0
3172	0
3174	0
3175	0
3176	0
3177	0
3178	0
3179	0
3180	0
3181	0
3182	0
3183	0
3185	0
3187	0
3188	0
3189	0
3190	0
3191	0
3192	0
3193	0
3194	0
3195	0
3196	0
3197	0
3198	0
3200	0
3202	0
3203	0
3204	0
3205	0
3206	0
3207	0
3208	0
3209	0
3210	0
3211	0
3213	0
3215	0
3217	0
3218	0
3219	0
3220	0
3221	0
3222	0
3223	0
3224	0
3225	0
3226	0
3228	0
3230	0
3231	0
3232	0
3233	0
3234	0
3235	0
3236	0
3237	0
3238	0
3239	0
3240	0
3241	0
3243	0
3245	0
3246	0
3247	0
3248	0
3249	0
3250	0
3251	0
3252	0
3253	0
3254	0
3256	0
3258	0
3259	0
3260	0
3261	0
3262	0
3263	0
3264	0
3265	0
3266	0
3267	0
3268	0
3269	0
3271	0
3273	0
3274	0
3275	0
3276	0
3277	0
3278	0
3279	0
3280	0
3281	0
3282	0
3284	0
3286	0
3288	0
3289	0
3290	0
3291	0
3292	0
3293	0
3294	0
3295	0
3296	0
3297	0
3299	0
3301	0
3302	0
3303	0
3304	0
3305	0
3306	0
3307	0
3308	0
3309	0
3310	0
3311	0
3312	0
3314	0
3316	0
3317	0
3318	0
3319	0
3320	0
3321	0
3322	0
3323	0
3324	0
3325	0
3327	0
3329	0
3331	0
3332	0
3333	0
3334	0
3335	0
3336	0
3337	0
3338	0
3339	0
3340	0
3342	0
3344	0
3345	0
3346	0
3347	0
3348	0
3349	0
3350	0
3351	0
3352	0
3353	0
3354	0
3355	0
3357	0
3359	0
3360	0
3361	0
3362	0
3363	0
3364	0
3365	0
3366	0
3367	0
3368	0
3370	0
3372	0
3373	0
3374	0
3375	0
3376	0
3377	0
3378	0
3379	0
3380	0
3381	0
3382	0
3383	0
3385	0
3387	0
3388	0
3389	0
3390	0
3391	0
3392	0
3393	0
3394	0
3395	0
3396	0
3398	0
3400	0
3402	0
3403	0
3404	0
3405	0
3406	0
3407	0
3408	0
3409	0
3410	0
3411	0
3413	0
3415	0
3416	0
3417	0
3418	0
3419	0
3420	0
3421	0
3422	0
3423	0
3424	0
3425	0
3426	0
3428	0
3430	0
3431	0
3432	0
3433	0
3434	0
3435	0
3436	0
3437	0
3438	0
3439	0
3441	0
3443	0
3444	0
3445	0
3446	0
3447	0
3448	0
3449	0
3450	0
3451	0
3452	0
3453	0
3454	0
3456	0
3458	0
3459	0
3460	0
3461	0
3462	0
3463	0
3464	0
3465	0
3466	0
3467	0
3469	0
3471	0
3473	0
3474	0
3475	0
3476	0
3477	0
3478	0
3479	0
3480	0
3481	0
3482	0
3484	0
3486	0
3487	0
3488	0
3489	0
3490	0
3491	0
3492	0
3493	0
3494	0
3495	0
3496	0
3497	0
3499	0
3501	0
3502	0
3503	0
3504	0
3505	0
3506	0
3507	0
3508	0
3509	0
3510	0
3512	0
3514	0
3516	0
3517	0
3518	0
3519	0
3520	0
3521	0
3522	0
3523	0
3524	0
3525	0
3527	0
3529	0
3530	0
3531	0
3532	0
3533	0
3534	0
3535	0
3536	0
3537	0
3538	0
3539	0
3540	0
3542	0
3544	0
3545	0
3546	0
3547	0
3548	0
3549	0
3550	0
3551	0
3552	0
3553	0
3555	0
3557	0
3558	0
3559	0
3560	0
3561	0
3562	0
3563	0
3564	0
3565	0
3566	0
3567	0
3568	0
3570	0
3572	0
3573	0
3574	0
3575	0
3576	0
3577	0
3578	0
3579	0
3580	0
3581	0
3583	0
3585	0
3587	0
3588	0
3589	0
3590	0
3591	0
3592	0
3593	0
3594	0
3595	0
3596	0
3598	0
3600	0
3601	0
3602	0
3603	0
3604	0
3605	0
3606	0
3607	0
3608	0
3609	0
3610	0
3611	0
3613	0
3615	0
3616	0
3617	0
3618	0
3619	0
3620	0
3621	0
3622	0
3623	0
3624	0
3626	0
3628	0
3629	0
3630	0
3631	0
3632	0
3633	0
3634	0
3635	0
3636	0
3637	0
3638	0
3639	0
3641	0
3643	0
3644	0
3645	0
3646	0
3647	0
3648	0
3649	0
3650	0
3651	0
3652	0
3654	0
3656	0
3658	0
3659	0
3660	0
3661	0
3662	0
3663	0
3664	0
3665	0
3666	0
3667	0
3669	0
3671	0
3672	0
3673	0
3674	0
3675	0
3676	0
3677	0
3678	0
3679	0
3680	0
3681	0
3682	0
3684	0
3686	0
3687	0
3688	0
3689	0
3690	0
3691	0
3692	0
3693	0
3694	0
3695	0
3697	0
3699	0
3701	0
3702	0
3703	0
3704	0
3705	0
3706	0
3707	0
3708	0
3709	0
3710	0
3712	0
3714	0
3715	0
3716	0
3717	0
3718	0
3719	0
3720	0
3721	0
3722	0
3723	0
3724	0
3725	0
3727	0
3729	0
3730	0
3731	0
3732	0
3733	0
3734	0
3735	0
3736	0
3737	0
3738	0
3740	0
3742	0
3743	0
3744	0
3745	0
3746	0
3747	0
3748	0
3749	0
3750	0
3751	0
3752	0
3753	0
3755	0
3757	0
3758	0
3759	0
3760	0
3761	0
3762	0
3763	0
3764	0
3765	0
3766	0
3768	0
3770	0
3772	0
3773	0
3774	0
3775	0
3776	0
3777	0
3778	0
3779	0
3780	0
3781	0
3783	0
3785	0
3786	0
3787	0
3788	0
3789	0
3790	0
3791	0
3792	0
3793	0
3794	0
3795	0
3796	0
3798	0
3800	0
3801	0
3802	0
3803	0
3804	0
3805	0
3806	0
3807	0
3808	0
3809	0
3811	0
3813	0
3814	0
3815	0
3816	0
3817	0
3818	0
3819	0
3820	0
3821	0
3822	0
3823	0
3824	0
3826	0
3828	0
3829	0
3830	0
3831	0
3832	0
3833	0
3834	0
3835	0
3836	0
3837	0
3839	0
3841	0
3843	0
3844	0
3845	0
3846	0
3847	0
3848	0
3849	0
3850	0
3851	0
3852	0
3854	0
3856	0
3857	0
3858	0
3859	0
3860	0
3861	0
3862	0
3863	0
3864	0
3865	0
3866	0
3867	0
3869	0
3871	0
3872	0
3873	0
3874	0
3875	0
3876	0
3877	0
3878	0
3879	0
3880	0
3882	0
3884	0
3886	0
3887	0
3888	0
3889	0
3890	0
3891	0
3892	0
3893	0
3894	0
3895	0
3897	0
3899	0
3900	0
3901	0
3902	0
3903	0
3904	0
3905	0
3906	0
3907	0
3908	0
3909	0
3910	0
3912	0
3914	0
3915	0
3916	0
3917	0
3918	0
3919	0
3920	0
3921	0
3922	0
3923	0
3925	0
3927	0
3928	0
3929	0
3930	0
3931	0
3932	0
3933	0
3934	0
3935	0
3936	0
3937	0
3938	0
3940	0
3942	0
3943	0
3944	0
3945	0
3946	0
3947	0
3948	0
3949	0
3950	0
3951	0
3953	0
3955	0
3957	0
3958	0
3959	0
3960	0
3961	0
3962	0
3963	0
3964	0
3965	0
3966	0
3968	0
3970	0
3971	0
3972	0
3973	0
3974	0
3975	0
3976	0
3977	0
3978	0
3979	0
3980	0
3981	0
3983	0
3985	0
3986	0
3987	0
3988	0
3989	0
3990	0
3991	0
3992	0
3993	0
3994	0
3996	0
3998	0
3999	0
4000	0
4001	0
4002	0
4003	0
4004	0
4005	0
4006	0
4007	0
4008	0
4009	0
4011	0
4013	0
4014	0
4015	0
4016	0
4017	0
4018	0
4019	0
4020	0
4021	0
4022	0
4024	0
4026	0
4028	0
4029	0
4030	0
4031	0
4032	0
4033	0
4034	0
4035	0
4036	0
4037	0
4039	0
4041	0
4042	0
4043	0
4044	0
4045	0
4046	0
4047	0
4048	0
4049	0
4050	0
4051	0
4052	0
4054	0
4056	0
4057	0
4058	0
4059	0
4060	0
4061	0
4062	0
4063	0
4064	0
4065	0
4067	0
4069	0
4071	0
4072	0
4073	0
4074	0
4075	0
4076	0
4077	0
4078	0
4079	0
4080	0
4082	0
4084	0
4085	0
4086	0
4087	0
4088	0
4089	0
4090	0
4091	0
4092	0
4093	0
4094	0
4095	0
4097	0
4099	0
4100	0
4101	0
4102	0
4103	0
4104	0
4105	0
4106	0
4107	0
4108	0
4110	0
4112	0
4113	0
4114	0
4115	0
4116	0
4117	0
4118	0
4119	0
4120	0
4121	0
4122	0
4123	0
4125	0
4127	0
4128	0
4129	0
4130	0
4131	0
4132	0
4133	0
4134	0
4135	0
4136	0
4138	0
4140	0
4142	0
4143	0
4144	0
4145	0
4146	0
4147	0
4148	0
4149	0
4150	0
4151	0
4153	0
4155	0
4156	0
4157	0
4158	0
4159	0
4160	0
4161	0
4162	0
4163	0
4164	0
4165	0
4166	0
4168	0
4170	0
4171	0
4172	0
4173	0
4174	0
4175	0
4176	0
4177	0
4178	0
4179	0
4181	0
4183	0
4184	0
4185	0
4186	0
4187	0
4188	0
4189	0
4190	0
4191	0
4192	0
4193	0
4194	0
4196	0
4198	0
4199	0
4200	0
4201	0
4202	0
4203	0
4204	0
4205	0
4206	0
4207	0
4209	0
4211	0
4213	0
4214	0
4215	0
4216	0
4217	0
4218	0
4219	0
4220	0
4221	0
4222	0
4224	0
4226	0
4227	0
4228	0
4229	0
4230	0
4231	0
4232	0
4233	0
4234	0
4235	0
4236	0
4237	0
4239	0
4241	0
4242	0
4243	0
4244	0
4245	0
4246	0
4247	0
4248	0
4249	0
4250	0
4252	0
4254	0
4256	0
4257	0
4258	0
4259	0
4260	0
4261	0
4262	0
4263	0
4264	0
4265	0
4267	0
4269	0
4270	0
4271	0
4272	0
4273	0
4274	0
4275	0
4276	0
4277	0
4278	0
4279	0
4280	0
4282	0
4284	0
4285	0
4286	0
4287	0
4288	0
4289	0
4290	0
4291	0
4292	0
4293	0
4295	0
4297	0
4298	0
4299	0
4300	0
4301	0
4302	0
4303	0
4304	0
4305	0
4306	0
4307	0
4308	0
4310	0
4312	0
4313	0
4314	0
4315	0
4316	0
4317	0
4318	0
4319	0
4320	0
4321	0
4323	0
4325	0
4327	0
4328	0
4329	0
4330	0
4331	0
4332	0
4333	0
4334	0
4335	0
4336	0
4338	0
4340	0
4341	0
4342	0
4343	0
4344	0
4345	0
4346	0
4347	0
4348	0
4349	0
4350	0
4351	0
4353	0
4355	0
4356	0
4357	0
4358	0
4359	0
4360	0
4361	0
4362	0
4363	0
4364	0
4366	0
4368	0
4369	0
4370	0
4371	0
4372	0
4373	0
4374	0
4375	0
4376	0
4377	0
4378	0
4379	0
4381	0
4383	0
4384	0
4385	0
4386	0
4387	0
4388	0
4389	0
4390	0
4391	0
4392	0
4394	0
4396	0
4398	0
4399	0
4400	0
4401	0
4402	0
4403	0
4404	0
4405	0
4406	0
4407	0
4409	0
4411	0
4412	0
4413	0
4414	0
4415	0
4416	0
4417	0
4418	0
4419	0
4420	0
4421	0
4422	0
4424	0
4426	0
4427	0
4428	0
4429	0
4430	0
4431	0
4432	0
4433	0
4434	0
4435	0
4437	0
4439	0
4441	0
4442	0
4443	0
4444	0
4445	0
4446	0
4447	0
4448	0
4449	0
4450	0
4452	0
4454	0
4455	0
4456	0
4457	0
4458	0
4459	0
4460	0
4461	0
4462	0
4463	0
4464	0
4465	0
4467	0
4469	0
4470	0
4471	0
4472	0
4473	0
4474	0
4475	0
4476	0
4477	0
4478	0
4480	0
4482	0
4483	0
4484	0
4485	0
4486	0
4487	0
4488	0
4489	0
4490	0
4491	0
4492	0
4493	0
4495	0
4497	0
4498	0
4499	0
4500	0
4501	0
4502	0
4503	0
4504	0
4505	0
4506	0
4508	0
4510	0
4512	0
4513	0
4514	0
4515	0
4516	0
4517	0
4518	0
4519	0
4520	0
4521	0
4523	0
4525	0
4526	0
4527	0
4528	0
4529	0
4530	0
4531	0
4532	0
4533	0
4534	0
4535	0
4536	0
4538	0
4540	0
4541	0
4542	0
4543	0
4544	0
4545	0
4546	0
4547	0
4548	0
4549	0
4551	0
4553	0
4554	0
4555	0
4556	0
4557	0
4558	0
4559	0
4560	0
4561	0
4562	0
4563	0
4564	0
4566	0
4568	0
4569	0
4570	0
4571	0
4572	0
4573	0
4574	0
4575	0
4576	0
4577	0
4579	0
4581	0
4583	0
4584	0
4585	0
4586	0
4587	0
4588	0
4589	0
4590	0
4591	0
4592	0
4594	0
4596	0
4597	0
4598	0
4599	0
4600	0
4601	0
4602	0
4603	0
4604	0
4605	0
4606	0
4607	0
4609	0
4611	0
4612	0
4613	0
4614	0
4615	0
4616	0
4617	0
4618	0
4619	0
4620	0
4622	0
4624	0
4626	0
4627	0
4628	0
4629	0
4630	0
4631	0
4632	0
4633	0
4634	0
4635	0
4637	0
4639	0
4640	0
4641	0
4642	0
4643	0
4644	0
4645	0
4646	0
4647	0
4648	0
4649	0
4650	0
4652	0
4654	0
4655	0
4656	0
4657	0
4658	0
4659	0
4660	0
4661	0
4662	0
4663	0
4665	0
4667	0
4668	0
4669	0
4670	0
4671	0
4672	0
4673	0
4674	0
4675	0
4676	0
4677	0
4678	0
4680	0
4682	0
4683	0
4684	0
4685	0
4686	0
4687	0
4688	0
4689	0
4690	0
4691	0
4693	0
4695	0
4697	0
4698	0
4699	0
4700	0
4701	0
4702	0
4703	0
4704	0
4705	0
4706	0
4708	0
4710	0
4711	0
4712	0
4713	0
4714	0
4715	0
4716	0
4717	0
4718	0
4719	0
4720	0
4721	0
4723	0
4725	0
4726	0
4727	0
4728	0
4729	0
4730	0
4731	0
4732	0
4733	0
4734	0
4736	0
4738	0
4739	0
4740	0
4741	0
4742	0
4743	0
4744	0
4745	0
4746	0
4747	0
4748	0
4749	0
4751	0
4753	0
4754	0
4755	0
4756	0
4757	0
4758	0
4759	0
4760	0
4761	0
4762	0
4764	0
4766	0
4768	0
4769	0
4770	0
4771	0
4772	0
4773	0
4774	0
4775	0
4776	0
4777	0
4779	0
4781	0
4782	0
4783	0
4784	0
4785	0
4786	0
4787	0
4788	0
4789	0
4790	0
4791	0
4792	0
4794	0
4796	0
4797	0
4798	0
4799	0
4800	0
4801	0
4802	0
4803	0
4804	0
4805	0
4807	0
4809	0
4811	0
4812	0
4813	0
4814	0
4815	0
4816	0
4817	0
4818	0
4819	0
4820	0
4822	0
4824	0
4825	0
4826	0
4827	0
4828	0
4829	0
4830	0
4831	0
4832	0
4833	0
4834	0
4835	0
4837	0
4839	0
4840	0
4841	0
4842	0
4843	0
4844	0
4845	0
4846	0
4847	0
4848	0
4850	0
4852	0
4853	0
4854	0
4855	0
4856	0
4857	0
4858	0
4859	0
4860	0
4861	0
4862	0
4863	0
4865	0
4867	0
4868	0
4869	0
4870	0
4871	0
4872	0
4873	0
4874	0
4875	0
4876	0
4878	0
4880	0
4882	0
4883	0
4884	0
4885	0
4886	0
4887	0
4888	0
4889	0
4890	0
4891	0
4893	0
4895	0
4896	0
4897	0
4898	0
4899	0
4900	0
4901	0
4902	0
4903	0
4904	0
4905	0
4906	0
4908	0
4910	0
4911	0
4912	0
4913	0
4914	0
4915	0
4916	0
4917	0
4918	0
4919	0
4921	0
4923	0
4924	0
4925	0
4926	0
4927	0
4928	0
4929	0
4930	0
4931	0
4932	0
4933	0
4934	0
4936	0
4938	0
4939	0
4940	0
4941	0
4942	0
4943	0
4944	0
4945	0
4946	0
4947	0
4949	0
4951	0
4953	0
4954	0
4955	0
4956	0
4957	0
4958	0
4959	0
4960	0
4961	0
4962	0
4964	0
4966	0
4967	0
4968	0
4969	0
4970	0
4971	0
4972	0
4973	0
4974	0
4975	0
4976	0
4977	0
4979	0
4981	0
4982	0
4983	0
4984	0
4985	0
4986	0
4987	0
4988	0
4989	0
4990	0
4992	0
4994	0
4996	0
4997	0
4998	0
4999	0
5000	0
5001	0
5002	0
5003	0
5004	0
5005	0
5007	0
5009	0
5010	0
5011	0
5012	0
5013	0
5014	0
5015	0
5016	0
5017	0
5018	0
5019	0
5020	0
5022	0
5024	0
5025	0
5026	0
5027	0
5028	0
5029	0
5030	0
5031	0
5032	0
5033	0
5035	0
5037	0
5038	0
5039	0
5040	0
5041	0
5042	0
5043	0
5044	0
5045	0
5046	0
5047	0
5048	0
5050	0
5052	0
5053	0
5054	0
5055	0
5056	0
5057	0
5058	0
5059	0
5060	0
5061	0
5063	0
5065	0
5067	0
5068	0
5069	0
5070	0
5071	0
5072	0
5073	0
5074	0
5075	0
5076	0
5078	0
5080	0
5081	0
5082	0
5083	0
5084	0
5085	0
5086	0
5087	0
5088	0
5089	0
5090	0
5091	0
5093	0
5095	0
5096	0
5097	0
5098	0
5099	0
5100	0
5101	0
5102	0
5103	0
5104	0
5106	0
5108	0
5109	0
5110	0
5111	0
5112	0
5113	0
5114	0
5115	0
5116	0
5117	0
5118	0
5119	0
5121	0
5123	0
5124	0
5125	0
5126	0
5127	0
5128	0
5129	0
5130	0
5131	0
5132	0
5134	0
5136	0
5138	0
5139	0
5140	0
5141	0
5142	0
5143	0
5144	0
5145	0
5146	0
5147	0
5149	0
5151	0
5152	0
5153	0
5154	0
5155	0
5156	0
5157	0
5158	0
5159	0
5160	0
5161	0
5162	0
5164	0
5166	0
5167	0
5168	0
5169	0
5170	0
5171	0
5172	0
5173	0
5174	0
5175	0
5177	0
5179	0
5181	0
5182	0
5183	0
5184	0
5185	0
5186	0
5187	0
5188	0
5189	0
5190	0
5192	0
5194	0
5195	0
5196	0
5197	0
5198	0
5199	0
5200	0
5201	0
5202	0
5203	0
5204	0
5205	0
5207	0
5209	0
5210	0
5211	0
5212	0
5213	0
5214	0
5215	0
5216	0
5217	0
5218	0
5220	0
5222	0
5223	0
5224	0
5225	0
5226	0
5227	0
5228	0
5229	0
5230	0
5231	0
5232	0
5233	0
5235	0
5237	0
5238	0
5239	0
5240	0
5241	0
5242	0
5243	0
5244	0
5245	0
5246	0
5248	0
5250	0
5252	0
5253	0
5254	0
5255	0
5256	0
5257	0
5258	0
5259	0
5260	0
5261	0
5263	0
5265	0
5266	0
5267	0
5268	0
5269	0
5270	0
5271	0
5272	0
5273	0
5274	0
5275	0
5276	0
5278	0
5280	0
5281	0
5282	0
5283	0
5284	0
5285	0
5286	0
5287	0
5288	0
5289	0
5291	0
5293	0
5294	0
5295	0
5296	0
5297	0
5298	0
5299	0
5300	0
5301	0
5302	0
5303	0
5304	0
5306	0
5308	0
5309	0
5310	0
5311	0
5312	0
5313	0
5314	0
5315	0
5316	0
5317	0
5319	0
5321	0
5323	0
5324	0
5325	0
5326	0
5327	0
5328	0
5329	0
5330	0
5331	0
5332	0
5334	0
5336	0
5337	0
5338	0
5339	0
5340	0
5341	0
5342	0
5343	0
5344	0
5345	0
5346	0
5347	0
5349	0
5351	0
5352	0
5353	0
5354	0
5355	0
5356	0
5357	0
5358	0
5359	0
5360	0
5362	0
5364	0
5366	0
5367	0
5368	0
5369	0
5370	0
5371	0
5372	0
5373	0
5374	0
5375	0
5377	0
5379	0
5380	0
5381	0
5382	0
5383	0
5384	0
5385	0
5386	0
5387	0
5388	0
5389	0
5390	0
5392	0
5394	0
5395	0
5396	0
5397	0
5398	0
5399	0
5400	0
5401	0
5402	0
5403	0
5405	0
5407	0
5408	0
5409	0
5410	0
5411	0
5412	0
5413	0
5414	0
5415	0
5416	0
5417	0
5418	0
5420	0
5422	0
5423	0
5424	0
5425	0
5426	0
5427	0
5428	0
5429	0
5430	0
5431	0
5433	0
5435	0
5437	0
5438	0
5439	0
5440	0
5441	0
5442	0
5443	0
5444	0
5445	0
5446	0
5448	0
5450	0
5451	0
5452	0
5453	0
5454	0
5455	0
5456	0
5457	0
5458	0
5459	0
5460	0
5461	0
5463	0
5465	0
5466	0
5467	0
5468	0
5469	0
5470	0
5471	0
5472	0
5473	0
5474	0
5476	0
5478	0
5479	0
5480	0
5481	0
5482	0
5483	0
5484	0
5485	0
5486	0
5487	0
5488	0
5489	0
5491	0
5493	0
5494	0
5495	0
5496	0
5497	0
5498	0
5499	0
5500	0
5501	0
5502	0
5504	0
5506	0
5508	0
5509	0
5510	0
5511	0
5512	0
5513	0
5514	0
5515	0
5516	0
5517	0
5519	0
5521	0
5522	0
5523	0
5524	0
5525	0
5526	0
5527	0
5528	0
5529	0
5530	0
5531	0
5532	0
5534	0
5536	0
5537	0
5538	0
5539	0
5540	0
5541	0
5542	0
5543	0
5544	0
5545	0
5547	0
5549	0
5551	0
5552	0
5553	0
5554	0
5555	0
5556	0
5557	0
5558	0
5559	0
5560	0
5562	0
5564	0
5565	0
5566	0
5567	0
5568	0
5569	0
5570	0
5571	0
5572	0
5573	0
5574	0
5575	0
5577	0
5579	0
5580	0
5581	0
5582	0
5583	0
5584	0
5585	0
5586	0
5587	0
5588	0
5590	0
5592	0
5593	0
5594	0
5595	0
5596	0
5597	0
5598	0
5599	0
5600	0
5601	0
5602	0
5603	0
5605	0
5607	0
5608	0
5609	0
5610	0
5611	0
5612	0
5613	0
5614	0
5615	0
5616	0
5618	0
5620	0
5622	0
5623	0
5624	0
5625	0
5626	0
5627	0
5628	0
5629	0
5630	0
5631	0
5633	0
5635	0
5636	0
5637	0
5638	0
5639	0
5640	0
5641	0
5642	0
5643	0
5644	0
5645	0
5646	0
5648	0
5650	0
5651	0
5652	0
5653	0
5654	0
5655	0
5656	0
5657	0
5658	0
5659	0
5661	0
5663	0
5664	0
5665	0
5666	0
5667	0
5668	0
5669	0
5670	0
5671	0
5672	0
5673	0
5674	0
5676	0
5678	0
5679	0
5680	0
5681	0
5682	0
5683	0
5684	0
5685	0
5686	0
5687	0
5689	0
5691	0
5693	0
5694	0
5695	0
5696	0
5697	0
5698	0
5699	0
5700	0
5701	0
5702	0
5704	0
5706	0
5707	0
5708	0
5709	0
5710	0
5711	0
5712	0
5713	0
5714	0
5715	0
5716	0
5717	0
5719	0
5721	0
5722	0
5723	0
5724	0
5725	0
5726	0
5727	0
5728	0
5729	0
5730	0
5732	0
5734	0
5736	0
5737	0
5738	0
5739	0
5740	0
5741	0
5742	0
5743	0
5744	0
5745	0
5747	0
5749	0
5750	0
5751	0
5752	0
5753	0
5754	0
5755	0
5756	0
5757	0
5758	0
5759	0
5760	0
5762	0
5764	0
5765	0
5766	0
5767	0
5768	0
5769	0
5770	0
5771	0
5772	0
5773	0
5775	0
5777	0
5778	0
5779	0
5780	0
5781	0
5782	0
5783	0
5784	0
5785	0
5786	0
5787	0
5788	0
5790	0
5792	0
5793	0
5794	0
5795	0
5796	0
5797	0
5798	0
5799	0
5800	0
5801	0
5803	0
5805	0
5807	0
5808	0
5809	0
5810	0
5811	0
5812	0
5813	0
5814	0
5815	0
5816	0
5818	0
5820	0
5821	0
5822	0
5823	0
5824	0
5825	0
5826	0
5827	0
5828	0
5829	0
5830	0
5831	0
5833	0
5835	0
5836	0
5837	0
5838	0
5839	0
5840	0
5841	0
5842	0
5843	0
5844	0
5846	0
5848	0
5849	0
5850	0
5851	0
5852	0
5853	0
5854	0
5855	0
5856	0
5857	0
5858	0
5859	0
5861	0
5863	0
5864	0
5865	0
5866	0
5867	0
5868	0
5869	0
5870	0
5871	0
5872	0
5874	0
5876	0
5878	0
5879	0
5880	0
5881	0
5882	0
5883	0
5884	0
5885	0
5886	0
5887	0
5889	0
5891	0
5892	0
5893	0
5894	0
5895	0
5896	0
5897	0
5898	0
5899	0
5900	0
5901	0
5902	0
5904	0
5906	0
5907	0
5908	0
5909	0
5910	0
5911	0
5912	0
5913	0
5914	0
5915	0
5917	0
5919	0
5921	0
5922	0
5923	0
5924	0
5925	0
5926	0
5927	0
5928	0
5929	0
5930	0
5932	0
5934	0
5935	0
5936	0
5937	0
5938	0
5939	0
5940	0
5941	0
5942	0
5943	0
5944	0
5945	0
5947	0
5949	0
5950	0
5951	0
5952	0
5953	0
5954	0
5955	0
5956	0
5957	0
5958	0
5960	0
5962	0
5963	0
5964	0
5965	0
5966	0
5967	0
5968	0
5969	0
5970	0
5971	0
5972	0
5973	0
5975	0
5977	0
5978	0
5979	0
5980	0
5981	0
5982	0
5983	0
5984	0
5985	0
5986	0
5988	0
5990	0
5992	0
5993	0
5994	0
5995	0
5996	0
5997	0
5998	0
5999	0
6000	0
6001	0
6003	0
6005	0
6006	0
6007	0
6008	0
6009	0
6010	0
6011	0
6012	0
6013	0
6014	0
6015	0
6016	0
6018	0
6020	0
6021	0
6022	0
6023	0
6024	0
6025	0
6026	0
6027	0
6028	0
6029	0
6031	0
6033	0
6034	0
6035	0
6036	0
6037	0
6038	0
6039	0
6040	0
6041	0
6042	0
6043	0
6044	0
6046	0
6048	0
6049	0
6050	0
6051	0
6052	0
6053	0
6054	0
6055	0
6056	0
6057	0
6059	0
6061	0
6063	0
6064	0
6065	0
6066	0
6067	0
6068	0
6069	0
6070	0
6071	0
6072	0
6074	0
6076	0
6077	0
6078	0
6079	0
6080	0
6081	0
6082	0
6083	0
6084	0
6085	0
6086	0
6087	0
6089	0
6091	0
6092	0
6093	0
6094	0
6095	0
6096	0
6097	0
6098	0
6099	0
6100	0
6102	0
6104	0
6106	0
6107	0
6108	0
6109	0
6110	0
6111	0
6112	0
6113	0
6114	0
6115	0
6117	0
6119	0
6120	0
6121	0
6122	0
6123	0
6124	0
6125	0
6126	0
6127	0
6128	0
6129	0
6130	0
6132	0
6134	0
6135	0
6136	0
6137	0
6138	0
6139	0
6140	0
6141	0
6142	0
6143	0
6145	0
6147	0
6148	0
6149	0
6150	0
6151	0
6152	0
6153	0
6154	0
6155	0
6156	0
6157	0
6158	0
6160	0
6162	0
6163	0
6164	0
6165	0
6166	0
6167	0
6168	0
6169	0
6170	0
6171	0
6173	0
6175	0
6177	0
6178	0
6179	0
6180	0
6181	0
6182	0
6183	0
6184	0
6185	0
6186	0
6188	0
6190	0
6191	0
6192	0
6193	0
6194	0
6195	0
6196	0
6197	0
6198	0
6199	0
6200	0
6201	0
6203	0
6205	0
6206	0
6207	0
6208	0
6209	0
6210	0
6211	0
6212	0
6213	0
6214	0
6216	0
6218	0
6219	0
6220	0
6221	0
6222	0
6223	0
6224	0
6225	0
6226	0
6227	0
6228	0
6229	0
6231	0
6233	0
6234	0
6235	0
6236	0
6237	0
6238	0
6239	0
6240	0
6241	0
6242	0
6244	0
6246	0
6248	0
6249	0
6250	0
6251	0
6252	0
6253	0
6254	0
6255	0
6256	0
6257	0
6259	0
6261	0
6262	0
6263	0
6264	0
6265	0
6266	0
6267	0
6268	0
6269	0
6270	0
6271	0
6272	0
6274	0
6276	0
6277	0
6278	0
6279	0
6280	0
6281	0
6282	0
6283	0
6284	0
6285	0
6287	0
6289	0
6291	0
6292	0
6293	0
6294	0
6295	0
6296	0
6297	0
6298	0
6299	0
6300	0
6302	0
6304	0
6305	0
6306	0
6307	0
6308	0
6309	0
6310	0
6311	0
6312	0
6313	0
6314	0
6315	0
6317	0
6319	0
6320	0
6321	0
6322	0
6323	0
6324	0
6325	0
6326	0
6327	0
6328	0
6330	0
6332	0
6333	0
6334	0
6335	0
6336	0
6337	0
6338	0
6339	0
6340	0
6341	0
6342	0
6343	0
6345	0
6347	0
6348	0
6349	0
6350	0
6351	0
6352	0
6353	0
6354	0
6355	0
6356	0
6358	0
6360	0
6362	0
6363	0
6364	0
6365	0
6366	0
6367	0
6368	0
6369	0
6370	0
6371	0
6373	0
6375	0
6376	0
6377	0
6378	0
6379	0
6380	0
6381	0
6382	0
6383	0
6384	0
6385	0
6386	0
6388	0
6390	0
6391	0
6392	0
6393	0
6394	0
6395	0
6396	0
6397	0
6398	0
6399	0
6401	0
6403	0
6404	0
6405	0
6406	0
6407	0
6408	0
6409	0
6410	0
6411	0
6412	0
6413	0
6414	0
6416	0
6418	0
6419	0
6420	0
6421	0
6422	0
6423	0
6424	0
6425	0
6426	0
6427	0
6429	0
6431	0
6433	0
6434	0
6435	0
6436	0
6437	0
6438	0
6439	0
6440	0
6441	0
6442	0
6444	0
6446	0
6447	0
6448	0
6449	0
6450	0
6451	0
6452	0
6453	0
6454	0
6455	0
6456	0
6457	0
6459	0
6461	0
6462	0
6463	0
6464	0
6465	0
6466	0
6467	0
6468	0
6469	0
6470	0
6472	0
6474	0
6476	0
6477	0
6478	0
6479	0
6480	0
6481	0
6482	0
6483	0
6484	0
6485	0
6487	0
6489	0
6490	0
6491	0
6492	0
6493	0
6494	0
6495	0
6496	0
6497	0
6498	0
6499	0
6500	0
6502	0
6504	0
6505	0
6506	0
6507	0
6508	0
6509	0
6510	0
6511	0
6512	0
6513	0
6515	0
6517	0
6518	0
6519	0
6520	0
6521	0
6522	0
6523	0
6524	0
6525	0
6526	0
6527	0
6528	0
6530	0
6532	0
6533	0
6534	0
6535	0
6536	0
6537	0
6538	0
6539	0
6540	0
6541	0
6543	0
6545	0
6547	0
6548	0
6549	0
6550	0
6551	0
6552	0
6553	0
6554	0
6555	0
6556	0
6558	0
6560	0
6561	0
6562	0
6563	0
6564	0
6565	0
6566	0
6567	0
6568	0
6569	0
6570	0
6571	0
6573	0
6575	0
6576	0
6577	0
6578	0
6579	0
6580	0
6581	0
6582	0
6583	0
6584	0
6586	0
6588	0
6589	0
6590	0
6591	0
6592	0
6593	0
6594	0
6595	0
6596	0
6597	0
6598	0
6599	0
6601	0
6603	0
6604	0
6605	0
6606	0
6607	0
6608	0
6609	0
6610	0
6611	0
6612	0
6614	0
6616	0
6618	0
6619	0
6620	0
6621	0
6622	0
6623	0
6624	0
6625	0
6626	0
6627	0
6629	0
6631	0
6632	0
6633	0
6634	0
6635	0
6636	0
6637	0
6638	0
6639	0
6640	0
6641	0
6642	0
6644	0
6646	0
6647	0
6648	0
6649	0
6650	0
6651	0
6652	0
6653	0
6654	0
6655	0
6657	0
6659	0
6661	0
6662	0
6663	0
6664	0
6665	0
6666	0
6667	0
6668	0
6669	0
6670	0
6672	0
6674	0
6675	0
6676	0
6677	0
6678	0
6679	0
6680	0
6681	0
6682	0
6683	0
6684	0
6685	0
6687	0
6689	0
6690	0
6691	0
6692	0
6693	0
6694	0
6695	0
6696	0
6697	0
6698	0
6700	0
6702	0
6703	0
6704	0
6705	0
6706	0
6707	0
6708	0
6709	0
6710	0
6711	0
6712	0
6713	0
6715	0
6717	0
6718	0
6719	0
6720	0
6721	0
6722	0
6723	0
6724	0
6725	0
6726	0
6728	0
6730	0
6732	0
6733	0
6734	0
6735	0
6736	0
6737	0
6738	0
6739	0
6740	0
6741	0
6743	0
6745	0
6746	0
6747	0
6748	0
6749	0
6750	0
6751	0
6752	0
6753	0
6754	0
6755	0
6756	0
6758	0
6760	0
6761	0
6762	0
6763	0
6764	0
6765	0
6766	0
6767	0
6768	0
6769	0
6771	0
6773	0
6774	0
6775	0
6776	0
6777	0
6778	0
6779	0
6780	0
6781	0
6782	0
6783	0
6784	0
6786	0
6788	0
6789	0
6790	0
6791	0
6792	0
6793	0
6794	0
6795	0
6796	0
6797	0
6799	0
6801	0
6803	0
6804	0
6805	0
6806	0
6807	0
6808	0
6809	0
6810	0
6811	0
6812	0
6814	0
6816	0
6817	0
6818	0
6819	0
6820	0
6821	0
6822	0
6823	0
6824	0
6825	0
6826	0
6827	0
6829	0
6831	0
6832	0
6833	0
6834	0
6835	0
6836	0
6837	0
6838	0
6839	0
6840	0
6842	0
6844	0
6727	1
6742	1
6757	1
6770	1
6785	1
6798	1
6800	1
6813	1
6828	1
6841	1
6846	0
6847	0
6848	0
6849	0
6850	0
6851	0
6852	0
6853	0
6854	0
6855	0
6857	0
6859	0
6860	0
6861	0
6862	0
6863	0
6864	0
6865	0
6866	0
6867	0
6868	0
6869	0
6870	0
6872	0
6874	0
6875	0
6876	0
6877	0
6878	0
6879	0
6880	0
6881	0
6882	0
6883	0
6885	0
6887	0
6888	0
6889	0
6890	0
6891	0
6892	0
6893	0
6894	0
6895	0
6896	0
6897	0
6898	0
6900	0
6902	0
6903	0
6904	0
6905	0
6906	0
6907	0
6908	0
6909	0
6910	0
6911	0
6913	0
6915	0
6917	0
6918	0
6919	0
6920	0
6921	0
6922	0
6923	0
6924	0
6925	0
6926	0
6928	0
6930	0
6931	0
6932	0
6933	0
6934	0
6935	0
6936	0
6937	0
6938	0
6939	0
6940	0
6941	0
6943	0
6945	0
6946	0
6947	0
6948	0
6949	0
6950	0
6951	0
6952	0
6953	0
6954	0
6956	0
6958	0
6959	0
6960	0
6961	0
6962	0
6963	0
6964	0
6965	0
6966	0
6967	0
6968	0
6969	0
6971	0
6973	0
6974	0
6975	0
6976	0
6977	0
6978	0
6979	0
6980	0
6981	0
6982	0
6984	0
6986	0
6988	0
6989	0
6990	0
6991	0
6992	0
6993	0
6994	0
6995	0
6996	0
6997	0
6999	0
7001	0
7002	0
7003	0
7004	0
7005	0
7006	0
7007	0
7008	0
7009	0
7010	0
7011	0
7012	0
7014	0
7016	0
7017	0
7018	0
7019	0
7020	0
7021	0
7022	0
7023	0
7024	0
7025	0
7027	0
7029	0
6856	1
6871	1
6884	1
6899	1
6912	1
6927	1
6942	1
6955	1
6970	1
6983	1
6985	1
6998	1
7013	1
7026	1
7031	0
7032	0
7033	0
7034	0
7035	0
7036	0
7037	0
7038	0
7039	0
7040	0
7042	0
7044	0
7045	0
7046	0
7047	0
7048	0
7049	0
7050	0
7051	0
7052	0
7053	0
7054	0
7055	0
7057	0
7059	0
7060	0
7061	0
7062	0
7063	0
7064	0
7065	0
7066	0
7067	0
7068	0
7070	0
7072	0
7073	0
7074	0
7075	0
7076	0
7077	0
7078	0
7079	0
7080	0
7081	0
7082	0
7083	0
7085	0
7087	0
7088	0
7089	0
7090	0
7091	0
7092	0
7093	0
7094	0
7095	0
7096	0
7098	0
7100	0
7102	0
7103	0
7104	0
7105	0
7106	0
7107	0
7108	0
7109	0
7110	0
7111	0
7113	0
7115	0
7116	0
7117	0
7118	0
7119	0
7120	0
7121	0
7122	0
7123	0
7124	0
7125	0
7126	0
7128	0
7130	0
7131	0
7132	0
7133	0
7134	0
7135	0
7136	0
7137	0
7138	0
7139	0
7141	0
7143	0
7144	0
7145	0
7146	0
7147	0
7148	0
7149	0
7150	0
7151	0
7152	0
7153	0
7154	0
7156	0
7158	0
7159	0
7160	0
7161	0
7162	0
7163	0
7164	0
7165	0
7166	0
7167	0
7169	0
7171	0
7173	0
7174	0
7175	0
7176	0
7177	0
7178	0
7179	0
7180	0
7181	0
7182	0
7184	0
7186	0
7187	0
7188	0
7189	0
7190	0
7191	0
7192	0
7193	0
7194	0
7195	0
7196	0
7197	0
7199	0
7201	0
7202	0
7203	0
7204	0
7205	0
7206	0
7207	0
7208	0
7209	0
7210	0
7212	0
7214	0
7041	1
7056	1
7069	1
7084	1
7097	1
7112	1
7127	1
7140	1
7155	1
7168	1
7170	1
7183	1
7198	1
7211	1
7216	0
7217	0
7218	0
7219	0
7220	0
7221	0
7222	0
7223	0
7224	0
7225	0
7227	0
7229	0
7230	0
7231	0
7232	0
7233	0
7234	0
7235	0
7236	0
7237	0
7238	0
7239	0
7240	0
7242	0
7244	0
7245	0
7246	0
7247	0
7248	0
7249	0
7250	0
7251	0
7252	0
7253	0
7255	0
7257	0
7258	0
7259	0
7260	0
7261	0
7262	0
7263	0
7264	0
7265	0
7266	0
7267	0
7268	0
7270	0
7272	0
7273	0
7274	0
7275	0
7276	0
7277	0
7278	0
7279	0
7280	0
7281	0
7283	0
7285	0
7287	0
7288	0
7289	0
7290	0
7291	0
7292	0
7293	0
7294	0
7295	0
7296	0
7298	0
7300	0
7301	0
7302	0
7303	0
7304	0
7305	0
7306	0
7307	0
7308	0
7309	0
7310	0
7311	0
7313	0
7315	0
7316	0
7317	0
7318	0
7319	0
7320	0
7321	0
7322	0
7323	0
7324	0
7326	0
7328	0
7329	0
7330	0
7331	0
7332	0
7333	0
7334	0
7335	0
7336	0
7337	0
7338	0
7339	0
7341	0
7343	0
7344	0
7345	0
7346	0
7347	0
7348	0
7349	0
7350	0
7351	0
7352	0
7354	0
7356	0
7358	0
7359	0
7360	0
7361	0
7362	0
7363	0
7364	0
7365	0
7366	0
7367	0
7369	0
7371	0
7372	0
7373	0
7374	0
7375	0
7376	0
7377	0
7378	0
7379	0
7380	0
7381	0
7382	0
7384	0
7386	0
7387	0
7388	0
7389	0
7390	0
7391	0
7392	0
7393	0
7394	0
7395	0
7397	0
7399	0
7226	1
7241	1
7254	1
7269	1
7282	1
7297	1
7312	1
7325	1
7340	1
7353	1
7355	1
7368	1
7383	1
7396	1
7401	0
7402	0
7403	0
7404	0
7405	0
7406	0
7407	0
7408	0
7409	0
7410	0
7412	0
7414	0
7415	0
7416	0
7417	0
7418	0
7419	0
7420	0
7421	0
7422	0
7423	0
7424	0
7425	0
7427	0
7429	0
7430	0
7431	0
7432	0
7433	0
7434	0
7435	0
7436	0
7437	0
7438	0
7440	0
7442	0
7443	0
7444	0
7445	0
7446	0
7447	0
7448	0
7449	0
7450	0
7451	0
7452	0
7453	0
7455	0
7457	0
7458	0
7459	0
7460	0
7461	0
7462	0
7463	0
7464	0
7465	0
7466	0
7468	0
7470	0
7472	0
7473	0
7474	0
7475	0
7476	0
7477	0
7478	0
7479	0
7480	0
7481	0
7483	0
7485	0
7486	0
7487	0
7488	0
7489	0
7490	0
7491	0
7492	0
7493	0
7494	0
7495	0
7496	0
7498	0
7500	0
7501	0
7502	0
7503	0
7504	0
7505	0
7506	0
7507	0
7508	0
7509	0
7511	0
7513	0
7514	0
7515	0
7516	0
7517	0
7518	0
7519	0
7520	0
7521	0
7522	0
7523	0
7524	0
7526	0
7528	0
7529	0
7530	0
7531	0
7532	0
7533	0
7534	0
7535	0
7536	0
7537	0
7539	0
7541	0
7543	0
7544	0
7545	0
7546	0
7547	0
7548	0
7549	0
7550	0
7551	0
7552	0
7554	0
7556	0
7557	0
7558	0
7559	0
7560	0
7561	0
7562	0
7563	0
7564	0
7565	0
7566	0
7567	0
7569	0
7571	0
7572	0
7573	0
7574	0
7575	0
7576	0
7577	0
7578	0
7579	0
7580	0
7582	0
7584	0
7411	1
7426	1
7439	1
7454	1
7467	1
7482	1
7497	1
7510	1
7525	1
7538	1
7540	1
7553	1
7568	1
7581	1
7586	0
7587	0
7588	0
7589	0
7590	0
7591	0
7592	0
7593	0
7594	0
7595	0
7597	0
7599	0
7600	0
7601	0
7602	0
7603	0
7604	0
7605	0
7606	0
7607	0
7608	0
7609	0
7610	0
7612	0
7614	0
7615	0
7616	0
7617	0
7618	0
7619	0
7620	0
7621	0
7622	0
7623	0
7625	0
7627	0
7628	0
7629	0
7630	0
7631	0
7632	0
7633	0
7634	0
7635	0
7636	0
7637	0
7638	0
7640	0
7642	0
7643	0
7644	0
7645	0
7646	0
7647	0
7648	0
7649	0
7650	0
7651	0
7653	0
7655	0
7657	0
7658	0
7659	0
7660	0
7661	0
7662	0
7663	0
7664	0
7665	0
7666	0
7668	0
7670	0
7671	0
7672	0
7673	0
7674	0
7675	0
7676	0
7677	0
7678	0
7679	0
7680	0
7681	0
7683	0
7685	0
7686	0
7687	0
7688	0
7689	0
7690	0
7691	0
7692	0
7693	0
7694	0
7696	0
7698	0
7699	0
7700	0
7701	0
7702	0
7703	0
7704	0
7705	0
7706	0
7707	0
7708	0
7709	0
7711	0
7713	0
7714	0
7715	0
7716	0
7717	0
7718	0
7719	0
7720	0
7721	0
7722	0
7724	0
7726	0
7728	0
7729	0
7730	0
7731	0
7732	0
7733	0
7734	0
7735	0
7736	0
7737	0
7739	0
7741	0
7742	0
7743	0
7744	0
7745	0
7746	0
7747	0
7748	0
7749	0
7750	0
7751	0
7752	0
7754	0
7756	0
7757	0
7758	0
7759	0
7760	0
7761	0
7762	0
7763	0
7764	0
7765	0
7767	0
7769	0
7596	1
7611	1
7624	1
7639	1
7652	1
7667	1
7682	1
7695	1
7710	1
7723	1
7725	1
7738	1
7753	1
7766	1
7771	0
7772	0
7773	0
7774	0
7775	0
7776	0
7777	0
7778	0
7779	0
7780	0
7782	0
7784	0
7785	0
7786	0
7787	0
7788	0
7789	0
7790	0
7791	0
7792	0
7793	0
7794	0
7795	0
7797	0
7799	0
7800	0
7801	0
7802	0
7803	0
7804	0
7805	0
7806	0
7807	0
7808	0
7810	0
7812	0
7813	0
7814	0
7815	0
7816	0
7817	0
7818	0
7819	0
7820	0
7821	0
7822	0
7823	0
7825	0
7827	0
7828	0
7829	0
7830	0
7831	0
7832	0
7833	0
7834	0
7835	0
7836	0
7838	0
7840	0
7842	0
7843	0
7844	0
7845	0
7846	0
7847	0
7848	0
7849	0
7850	0
7851	0
7853	0
7855	0
7856	0
7857	0
7858	0
7859	0
7860	0
7861	0
7862	0
7863	0
7864	0
7865	0
7866	0
7868	0
7870	0
7871	0
7872	0
7873	0
7874	0
7875	0
7876	0
7877	0
7878	0
7879	0
7881	0
7883	0
7884	0
7885	0
7886	0
7887	0
7888	0
7889	0
7890	0
7891	0
7892	0
7893	0
7894	0
7896	0
7898	0
7899	0
7900	0
7901	0
7902	0
7903	0
7904	0
7905	0
7906	0
7907	0
7909	0
7911	0
7913	0
7914	0
7915	0
7916	0
7917	0
7918	0
7919	0
7920	0
7921	0
7922	0
7924	0
7926	0
7927	0
7928	0
7929	0
7930	0
7931	0
7932	0
7933	0
7934	0
7935	0
7936	0
7937	0
7939	0
7941	0
7942	0
7943	0
7944	0
7945	0
7946	0
7947	0
7948	0
7949	0
7950	0
7952	0
7954	0
7781	1
7796	1
7809	1
7824	1
7837	1
7852	1
7867	1
7880	1
7895	1
7908	1
7910	1
7923	1
7938	1
7951	1
7956	0
7957	0
7958	0
7959	0
7960	0
7961	0
7962	0
7963	0
7964	0
7965	0
7967	0
7969	0
7970	0
7971	0
7972	0
7973	0
7974	0
7975	0
7976	0
7977	0
7978	0
7979	0
7980	0
7982	0
7984	0
7985	0
7986	0
7987	0
7988	0
7989	0
7990	0
7991	0
7992	0
7993	0
7995	0
7997	0
7998	0
7999	0
8000	0
8001	0
8002	0
8003	0
8004	0
8005	0
8006	0
8007	0
8008	0
8010	0
8012	0
8013	0
8014	0
8015	0
8016	0
8017	0
8018	0
8019	0
8020	0
8021	0
8023	0
8025	0
8027	0
8028	0
8029	0
8030	0
8031	0
8032	0
8033	0
8034	0
8035	0
8036	0
8038	0
8040	0
8041	0
8042	0
8043	0
8044	0
8045	0
8046	0
8047	0
8048	0
8049	0
8050	0
8051	0
8053	0
8055	0
8056	0
8057	0
8058	0
8059	0
8060	0
8061	0
8062	0
8063	0
8064	0
8066	0
8068	0
8069	0
8070	0
8071	0
8072	0
8073	0
8074	0
8075	0
8076	0
8077	0
8078	0
8079	0
8081	0
8083	0
8084	0
8085	0
8086	0
8087	0
8088	0
8089	0
8090	0
8091	0
8092	0
8094	0
8096	0
8098	0
8099	0
8100	0
8101	0
8102	0
8103	0
8104	0
8105	0
8106	0
8107	0
8109	0
8111	0
8112	0
8113	0
8114	0
8115	0
8116	0
8117	0
8118	0
8119	0
8120	0
8121	0
8122	0
8124	0
8126	0
8127	0
8128	0
8129	0
8130	0
8131	0
8132	0
8133	0
8134	0
8135	0
8137	0
8139	0
7966	1
7981	1
7994	1
8009	1
8022	1
8037	1
8052	1
8065	1
8080	1
8093	1
8095	1
8108	1
8123	1
8136	1
8141	0
8142	0
8143	0
8144	0
8145	0
8146	0
8147	0
8148	0
8149	0
8150	0
8152	0
8154	0
8155	0
8156	0
8157	0
8158	0
8159	0
8160	0
8161	0
8162	0
8163	0
8164	0
8165	0
8167	0
8169	0
8170	0
8171	0
8172	0
8173	0
8174	0
8175	0
8176	0
8177	0
8178	0
8180	0
8182	0
8183	0
8184	0
8185	0
8186	0
8187	0
8188	0
8189	0
8190	0
8191	0
8192	0
8193	0
8195	0
8197	0
8198	0
8199	0
8200	0
8201	0
8202	0
8203	0
8204	0
8205	0
8206	0
8208	0
8210	0
8212	0
8213	0
8214	0
8215	0
8216	0
8217	0
8218	0
8219	0
8220	0
8221	0
8223	0
8225	0
8226	0
8227	0
8228	0
8229	0
8230	0
8231	0
8232	0
8233	0
8234	0
8235	0
8236	0
8238	0
8240	0
8241	0
8242	0
8243	0
8244	0
8245	0
8246	0
8247	0
8248	0
8249	0
8251	0
8253	0
8254	0
8255	0
8256	0
8257	0
8258	0
8259	0
8260	0
8261	0
8262	0
8263	0
8264	0
8266	0
8268	0
8269	0
8270	0
8271	0
8272	0
8273	0
8274	0
8275	0
8276	0
8277	0
8279	0
8281	0
8283	0
8284	0
8285	0
8286	0
8287	0
8288	0
8289	0
8290	0
8291	0
8292	0
8294	0
8296	0
8297	0
8298	0
8299	0
8300	0
8301	0
8302	0
8303	0
8304	0
8305	0
8306	0
8307	0
8309	0
8311	0
8312	0
8313	0
8314	0
8315	0
8316	0
8317	0
8318	0
8319	0
8320	0
8322	0
8324	0
8151	1
8166	1
8179	1
8194	1
8207	1
8222	1
8237	1
8250	1
8265	1
8278	1
8280	1
8293	1
8308	1
8321	1
8326	0
8327	0
8328	0
8329	0
8330	0
8331	0
8332	0
8333	0
8334	0
8335	0
8337	0
8339	0
8340	0
8341	0
8342	0
8343	0
8344	0
8345	0
8346	0
8347	0
8348	0
8349	0
8350	0
8352	0
8354	0
8355	0
8356	0
8357	0
8358	0
8359	0
8360	0
8361	0
8362	0
8363	0
8365	0
8367	0
8368	0
8369	0
8370	0
8371	0
8372	0
8373	0
8374	0
8375	0
8376	0
8377	0
8378	0
8380	0
8382	0
8383	0
8384	0
8385	0
8386	0
8387	0
8388	0
8389	0
8390	0
8391	0
8393	0
8395	0
8397	0
8398	0
8399	0
8400	0
8401	0
8402	0
8403	0
8404	0
8405	0
8406	0
8408	0
8410	0
8411	0
8412	0
8413	0
8414	0
8415	0
8416	0
8417	0
8418	0
8419	0
8420	0
8421	0
8423	0
8425	0
8426	0
8427	0
8428	0
8429	0
8430	0
8431	0
8432	0
8433	0
8434	0
8436	0
8438	0
8439	0
8440	0
8441	0
8442	0
8443	0
8444	0
8445	0
8446	0
8447	0
8448	0
8449	0
8451	0
8453	0
8454	0
8455	0
8456	0
8457	0
8458	0
8459	0
8460	0
8461	0
8462	0
8464	0
8466	0
8468	0
8469	0
8470	0
8471	0
8472	0
8473	0
8474	0
8475	0
8476	0
8477	0
8479	0
8481	0
8482	0
8483	0
8484	0
8485	0
8486	0
8487	0
8488	0
8489	0
8490	0
8491	0
8492	0
8494	0
8496	0
8497	0
8498	0
8499	0
8500	0
8501	0
8502	0
8503	0
8504	0
8505	0
8507	0
8509	0
8336	1
8351	1
8364	1
8379	1
8392	1
8407	1
8422	1
8435	1
8450	1
8463	1
8465	1
8478	1
8493	1
8506	1
8511	0
8512	0
8513	0
8514	0
8515	0
8516	0
8517	0
8518	0
8519	0
8520	0
8522	0
8524	0
8525	0
8526	0
8527	0
8528	0
8529	0
8530	0
8531	0
8532	0
8533	0
8534	0
8535	0
8537	0
8539	0
8540	0
8541	0
8542	0
8543	0
8544	0
8545	0
8546	0
8547	0
8548	0
8550	0
8552	0
8553	0
8554	0
8555	0
8556	0
8557	0
8558	0
8559	0
8560	0
8561	0
8562	0
8563	0
8565	0
8567	0
8568	0
8569	0
8570	0
8571	0
8572	0
8573	0
8574	0
8575	0
8576	0
8578	0
8580	0
8582	0
8583	0
8584	0
8585	0
8586	0
8587	0
8588	0
8589	0
8590	0
8591	0
8593	0
8595	0
8596	0
8597	0
8598	0
8599	0
8600	0
8601	0
8602	0
8603	0
8604	0
8605	0
8606	0
8608	0
8610	0
8611	0
8612	0
8613	0
8614	0
8615	0
8616	0
8617	0
8618	0
8619	0
8621	0
8623	0
8624	0
8625	0
8626	0
8627	0
8628	0
8629	0
8630	0
8631	0
8632	0
8633	0
8634	0
8636	0
8638	0
8639	0
8640	0
8641	0
8642	0
8643	0
8644	0
8645	0
8646	0
8647	0
8649	0
8651	0
8653	0
8654	0
8655	0
8656	0
8657	0
8658	0
8659	0
8660	0
8661	0
8662	0
8664	0
8666	0
8667	0
8668	0
8669	0
8670	0
8671	0
8672	0
8673	0
8674	0
8675	0
8676	0
8677	0
8679	0
8681	0
8682	0
8683	0
8684	0
8685	0
8686	0
8687	0
8688	0
8689	0
8690	0
8692	0
8694	0
8521	1
8536	1
8549	1
8564	1
8577	1
8592	1
8607	1
8620	1
8635	1
8648	1
8650	1
8663	1
8678	1
8691	1
8696	0
8697	0
8698	0
8699	0
8700	0
8701	0
8702	0
8703	0
8704	0
8705	0
8707	0
8709	0
8710	0
8711	0
8712	0
8713	0
8714	0
8715	0
8716	0
8717	0
8718	0
8719	0
8720	0
8722	0
8724	0
8725	0
8726	0
8727	0
8728	0
8729	0
8730	0
8731	0
8732	0
8733	0
8735	0
8737	0
8738	0
8739	0
8740	0
8741	0
8742	0
8743	0
8744	0
8745	0
8746	0
8747	0
8748	0
8750	0
8752	0
8753	0
8754	0
8755	0
8756	0
8757	0
8758	0
8759	0
8760	0
8761	0
8763	0
8765	0
8767	0
8768	0
8769	0
8770	0
8771	0
8772	0
8773	0
8774	0
8775	0
8776	0
8778	0
8780	0
8781	0
8782	0
8783	0
8784	0
8785	0
8786	0
8787	0
8788	0
8789	0
8790	0
8791	0
8793	0
8795	0
8796	0
8797	0
8798	0
8799	0
8800	0
8801	0
8802	0
8803	0
8804	0
8806	0
8808	0
8809	0
8810	0
8811	0
8812	0
8813	0
8814	0
8815	0
8816	0
8817	0
8818	0
8819	0
8821	0
8823	0
8824	0
8825	0
8826	0
8827	0
8828	0
8829	0
8830	0
8831	0
8832	0
8834	0
8836	0
8838	0
8839	0
8840	0
8841	0
8842	0
8843	0
8844	0
8845	0
8846	0
8847	0
8849	0
8851	0
8852	0
8853	0
8854	0
8855	0
8856	0
8857	0
8858	0
8859	0
8860	0
8861	0
8862	0
8864	0
8866	0
8867	0
8868	0
8869	0
8870	0
8871	0
8872	0
8873	0
8874	0
8875	0
8877	0
8879	0
8706	1
8721	1
8734	1
8749	1
8762	1
8777	1
8792	1
8805	1
8820	1
8833	1
8835	1
8848	1
8863	1
8876	1
8881	0
8882	0
8883	0
8884	0
8885	0
8886	0
8887	0
8888	0
8889	0
8890	0
8892	0
8894	0
8895	0
8896	0
8897	0
8898	0
8899	0
8900	0
8901	0
8902	0
8903	0
8904	0
8905	0
8907	0
8909	0
8910	0
8911	0
8912	0
8913	0
8914	0
8915	0
8916	0
8917	0
8918	0
8920	0
8922	0
8923	0
8924	0
8925	0
8926	0
8927	0
8928	0
8929	0
8930	0
8931	0
8932	0
8933	0
8935	0
8937	0
8938	0
8939	0
8940	0
8941	0
8942	0
8943	0
8944	0
8945	0
8946	0
8948	0
8950	0
8952	0
8953	0
8954	0
8955	0
8956	0
8957	0
8958	0
8959	0
8960	0
8961	0
8963	0
8965	0
8966	0
8967	0
8968	0
8969	0
8970	0
8971	0
8972	0
8973	0
8974	0
8975	0
8976	0
8978	0
8980	0
8981	0
8982	0
8983	0
8984	0
8985	0
8986	0
8987	0
8988	0
8989	0
8991	0
8993	0
8994	0
8995	0
8996	0
8997	0
8998	0
8999	0
9000	0
9001	0
9002	0
9003	0
9004	0
9006	0
9008	0
9009	0
9010	0
9011	0
9012	0
9013	0
9014	0
9015	0
9016	0
9017	0
9019	0
9021	0
9023	0
9024	0
9025	0
9026	0
9027	0
9028	0
9029	0
9030	0
9031	0
9032	0
9034	0
9036	0
9037	0
9038	0
9039	0
9040	0
9041	0
9042	0
9043	0
9044	0
9045	0
9046	0
9047	0
9049	0
9051	0
9052	0
9053	0
9054	0
9055	0
9056	0
9057	0
9058	0
9059	0
9060	0
9062	0
9064	0
8891	1
8906	1
8919	1
8934	1
8947	1
8962	1
8977	1
8990	1
9005	1
9018	1
9020	1
9033	1
9048	1
9061	1
9066	0
9067	0
9068	0
9069	0
9070	0
9071	0
9072	0
9073	0
9074	0
9075	0
9077	0
9079	0
9080	0
9081	0
9082	0
9083	0
9084	0
9085	0
9086	0
9087	0
9088	0
9089	0
9090	0
9092	0
9094	0
9095	0
9096	0
9097	0
9098	0
9099	0
9100	0
9101	0
9102	0
9103	0
9105	0
9107	0
9108	0
9109	0
9110	0
9111	0
9112	0
9113	0
9114	0
9115	0
9116	0
9117	0
9118	0
9120	0
9122	0
9123	0
9124	0
9125	0
9126	0
9127	0
9128	0
9129	0
9130	0
9131	0
9133	0
9135	0
9137	0
9138	0
9139	0
9140	0
9141	0
9142	0
9143	0
9144	0
9145	0
9146	0
9148	0
9150	0
9151	0
9152	0
9153	0
9154	0
9155	0
9156	0
9157	0
9158	0
9159	0
9160	0
9161	0
9163	0
9165	0
9166	0
9167	0
9168	0
9169	0
9170	0
9171	0
9172	0
9173	0
9174	0
9176	0
9178	0
9179	0
9180	0
9181	0
9182	0
9183	0
9184	0
9185	0
9186	0
9187	0
9188	0
9189	0
9191	0
9193	0
9194	0
9195	0
9196	0
9197	0
9198	0
9199	0
9200	0
9201	0
9202	0
9204	0
9206	0
9208	0
9209	0
9210	0
9211	0
9212	0
9213	0
9214	0
9215	0
9216	0
9217	0
9219	0
9221	0
9222	0
9223	0
9224	0
9225	0
9226	0
9227	0
9228	0
9229	0
9230	0
9231	0
9232	0
9234	0
9236	0
9237	0
9238	0
9239	0
9240	0
9241	0
9242	0
9243	0
9244	0
9245	0
9247	0
9249	0
9076	1
9091	1
9104	1
9119	1
9132	1
9147	1
9162	1
9175	1
9190	1
9203	1
9205	1
9218	1
9233	1
9246	1
9251	0
9252	0
9253	0
9254	0
9255	0
9256	0
9257	0
9258	0
9259	0
9260	0
9262	0
9264	0
9265	0
9266	0
9267	0
9268	0
9269	0
9270	0
9271	0
9272	0
9273	0
9274	0
9275	0
9277	0
9279	0
9280	0
9281	0
9282	0
9283	0
9284	0
9285	0
9286	0
9287	0
9288	0
9290	0
9292	0
9293	0
9294	0
9295	0
9296	0
9297	0
9298	0
9299	0
9300	0
9301	0
9302	0
9303	0
9305	0
9307	0
9308	0
9309	0
9310	0
9311	0
9312	0
9313	0
9314	0
9315	0
9316	0
9318	0
9320	0
9322	0
9323	0
9324	0
9325	0
9326	0
9327	0
9328	0
9329	0
9330	0
9331	0
9333	0
9335	0
9336	0
9337	0
9338	0
9339	0
9340	0
9341	0
9342	0
9343	0
9344	0
9345	0
9346	0
9348	0
9350	0
9351	0
9352	0
9353	0
9354	0
9355	0
9356	0
9357	0
9358	0
9359	0
9361	0
9363	0
9364	0
9365	0
9366	0
9367	0
9368	0
9369	0
9370	0
9371	0
9372	0
9373	0
9374	0
9376	0
9378	0
9379	0
9380	0
9381	0
9382	0
9383	0
9384	0
9385	0
9386	0
9387	0
9389	0
9391	0
9393	0
9394	0
9395	0
9396	0
9397	0
9398	0
9399	0
9400	0
9401	0
9402	0
9404	0
9406	0
9407	0
9408	0
9409	0
9410	0
9411	0
9412	0
9413	0
9414	0
9415	0
9416	0
9417	0
9419	0
9421	0
9422	0
9423	0
9424	0
9425	0
9426	0
9427	0
9428	0
9429	0
9430	0
9432	0
9434	0
9261	1
9276	1
9289	1
9304	1
9317	1
9332	1
9347	1
9360	1
9375	1
9388	1
9390	1
9403	1
9418	1
9431	1
9436	0
9437	0
9438	0
9439	0
9440	0
9441	0
9442	0
9443	0
9444	0
9445	0
9447	0
9449	0
9450	0
9451	0
9452	0
9453	0
9454	0
9455	0
9456	0
9457	0
9458	0
9459	0
9460	0
9462	0
9464	0
9465	0
9466	0
9467	0
9468	0
9469	0
9470	0
9471	0
9472	0
9473	0
9475	0
9477	0
9478	0
9479	0
9480	0
9481	0
9482	0
9483	0
9484	0
9485	0
9486	0
9487	0
9488	0
9490	0
9492	0
9493	0
9494	0
9495	0
9496	0
9497	0
9498	0
9499	0
9500	0
9501	0
9503	0
9505	0
9507	0
9508	0
9509	0
9510	0
9511	0
9512	0
9513	0
9514	0
9515	0
9516	0
9518	0
9520	0
9521	0
9522	0
9523	0
9524	0
9525	0
9526	0
9527	0
9528	0
9529	0
9530	0
9531	0
9533	0
9535	0
9536	0
9537	0
9538	0
9539	0
9540	0
9541	0
9542	0
9543	0
9544	0
9546	0
9548	0
9549	0
9550	0
9551	0
9552	0
9553	0
9554	0
9555	0
9556	0
9557	0
9558	0
9559	0
9561	0
9563	0
9564	0
9565	0
9566	0
9567	0
9568	0
9569	0
9570	0
9571	0
9572	0
9574	0
9576	0
9578	0
9579	0
9580	0
9581	0
9582	0
9583	0
9584	0
9585	0
9586	0
9587	0
9589	0
9591	0
9592	0
9593	0
9594	0
9595	0
9596	0
9597	0
9598	0
9599	0
9600	0
9601	0
9602	0
9604	0
9606	0
9607	0
9608	0
9609	0
9610	0
9611	0
9612	0
9613	0
9614	0
9615	0
9617	0
9619	0
9446	1
9461	1
9474	1
9489	1
9502	1
9517	1
9532	1
9545	1
9560	1
9573	1
9575	1
9588	1
9603	1
9616	1
9621	0
9622	0
9623	0
9624	0
9625	0
9626	0
9627	0
9628	0
9629	0
9630	0
9632	0
9634	0
9635	0
9636	0
9637	0
9638	0
9639	0
9640	0
9641	0
9642	0
9643	0
9644	0
9645	0
9647	0
9649	0
9650	0
9651	0
9652	0
9653	0
9654	0
9655	0
9656	0
9657	0
9658	0
9660	0
9662	0
9663	0
9664	0
9665	0
9666	0
9667	0
9668	0
9669	0
9670	0
9671	0
9672	0
9673	0
9675	0
9677	0
9678	0
9679	0
9680	0
9681	0
9682	0
9683	0
9684	0
9685	0
9686	0
9688	0
9690	0
9692	0
9693	0
9694	0
9695	0
9696	0
9697	0
9698	0
9699	0
9700	0
9701	0
9703	0
9705	0
9706	0
9707	0
9708	0
9709	0
9710	0
9711	0
9712	0
9713	0
9714	0
9715	0
9716	0
9718	0
9720	0
9721	0
9722	0
9723	0
9724	0
9725	0
9726	0
9727	0
9728	0
9729	0
9731	0
9733	0
9734	0
9735	0
9736	0
9737	0
9738	0
9739	0
9740	0
9741	0
9742	0
9743	0
9744	0
9746	0
9748	0
9749	0
9750	0
9751	0
9752	0
9753	0
9754	0
9755	0
9756	0
9757	0
9759	0
9761	0
9763	0
9764	0
9765	0
9766	0
9767	0
9768	0
9769	0
9770	0
9771	0
9772	0
9774	0
9776	0
9777	0
9778	0
9779	0
9780	0
9781	0
9782	0
9783	0
9784	0
9785	0
9786	0
9787	0
9789	0
9791	0
9792	0
9793	0
9794	0
9795	0
9796	0
9797	0
9798	0
9799	0
9800	0
9802	0
9804	0
9631	1
9646	1
9659	1
9674	1
9687	1
9702	1
9717	1
9730	1
9745	1
9758	1
9760	1
9773	1
9788	1
9801	1
9806	0
9807	0
9808	0
9809	0
9810	0
9811	0
9812	0
9813	0
9814	0
9815	0
9817	0
9819	0
9820	0
9821	0
9822	0
9823	0
9824	0
9825	0
9826	0
9827	0
9828	0
9829	0
9830	0
9832	0
9834	0
9835	0
9836	0
9837	0
9838	0
9839	0
9840	0
9841	0
9842	0
9843	0
9845	0
9847	0
9848	0
9849	0
9850	0
9851	0
9852	0
9853	0
9854	0
9855	0
9856	0
9857	0
9858	0
9860	0
9862	0
9863	0
9864	0
9865	0
9866	0
9867	0
9868	0
9869	0
9870	0
9871	0
9873	0
9875	0
9877	0
9878	0
9879	0
9880	0
9881	0
9882	0
9883	0
9884	0
9885	0
9886	0
9888	0
9890	0
9891	0
9892	0
9893	0
9894	0
9895	0
9896	0
9897	0
9898	0
9899	0
9900	0
9901	0
9903	0
9905	0
9906	0
9907	0
9908	0
9909	0
9910	0
9911	0
9912	0
9913	0
9914	0
9916	0
9918	0
9919	0
9920	0
9921	0
9922	0
9923	0
9924	0
9925	0
9926	0
9927	0
9928	0
9929	0
9931	0
9933	0
9934	0
9935	0
9936	0
9937	0
9938	0
9939	0
9940	0
9941	0
9942	0
9944	0
9946	0
9948	0
9949	0
9950	0
9951	0
9952	0
9953	0
9954	0
9955	0
9956	0
9957	0
9959	0
9961	0
9962	0
9963	0
9964	0
9965	0
9966	0
9967	0
9968	0
9969	0
9970	0
9971	0
9972	0
9974	0
9976	0
9977	0
9978	0
9979	0
9980	0
9981	0
9982	0
9983	0
9984	0
9985	0
9987	0
9989	0
9816	1
9831	1
9844	1
9859	1
9872	1
9887	1
9902	1
9915	1
9930	1
9943	1
9945	1
9958	1
9973	1
9986	1
9991	0
9992	0
9993	0
9994	0
9995	0
9996	0
9997	0
9998	0
9999	0
10000	0
10002	0
10004	0
10005	0
10006	0
10007	0
10008	0
10009	0
10010	0
10011	0
10012	0
10013	0
10014	0
10015	0
10017	0
10019	0
10020	0
10021	0
10022	0
10023	0
10024	0
10025	0
10026	0
10027	0
10028	0
10030	0
10032	0
10033	0
10034	0
10035	0
10036	0
10037	0
10038	0
10039	0
10040	0
10041	0
10042	0
10043	0
10045	0
10047	0
10048	0
10049	0
10050	0
10051	0
10052	0
10053	0
10054	0
10055	0
10056	0
10058	0
10060	0
10062	0
10063	0
10064	0
10065	0
10066	0
10067	0
10068	0
10069	0
10070	0
10071	0
10073	0
10075	0
10076	0
10077	0
10078	0
10079	0
10080	0
10081	0
10082	0
10083	0
10084	0
10085	0
10086	0
10088	0
10090	0
10091	0
10092	0
10093	0
10094	0
10095	0
10096	0
10097	0
10098	0
10099	0
10101	0
10103	0
10104	0
10105	0
10106	0
10107	0
10108	0
10109	0
10110	0
10111	0
10112	0
10113	0
10114	0
10116	0
10118	0
10119	0
10120	0
10121	0
10122	0
10123	0
10124	0
10125	0
10126	0
10127	0
10129	0
10131	0
10133	0
10134	0
10135	0
10136	0
10137	0
10138	0
10139	0
10140	0
10141	0
10142	0
10144	0
10146	0
10147	0
10148	0
10149	0
10150	0
10151	0
10152	0
10153	0
10154	0
10155	0
10156	0
10157	0
10159	0
10161	0
10162	0
10163	0
10164	0
10165	0
10166	0
10167	0
10168	0
10169	0
10170	0
10172	0
10174	0
10001	1
10016	1
10029	1
10044	1
10057	1
10072	1
10087	1
10100	1
10115	1
10128	1
10130	1
10143	1
10158	1
10171	1
10176	0
10177	0
10178	0
10179	0
10180	0
10181	0
10182	0
10183	0
10184	0
10185	0
10187	0
10189	0
10190	0
10191	0
10192	0
10193	0
10194	0
10195	0
10196	0
10197	0
10198	0
10199	0
10200	0
10202	0
10204	0
10205	0
10206	0
10207	0
10208	0
10209	0
10210	0
10211	0
10212	0
10213	0
10215	0
10217	0
10218	0
10219	0
10220	0
10221	0
10222	0
10223	0
10224	0
10225	0
10226	0
10227	0
10228	0
10230	0
10232	0
10233	0
10234	0
10235	0
10236	0
10237	0
10238	0
10239	0
10240	0
10241	0
10243	0
10245	0
10247	0
10248	0
10249	0
10250	0
10251	0
10252	0
10253	0
10254	0
10255	0
10256	0
10258	0
10260	0
10261	0
10262	0
10263	0
10264	0
10265	0
10266	0
10267	0
10268	0
10269	0
10270	0
10271	0
10273	0
10275	0
10276	0
10277	0
10278	0
10279	0
10280	0
10281	0
10282	0
10283	0
10284	0
10286	0
10288	0
10289	0
10290	0
10291	0
10292	0
10293	0
10294	0
10295	0
10296	0
10297	0
10298	0
10299	0
10301	0
10303	0
10304	0
10305	0
10306	0
10307	0
10308	0
10309	0
10310	0
10311	0
10312	0
10314	0
10316	0
10318	0
10319	0
10320	0
10321	0
10322	0
10323	0
10324	0
10325	0
10326	0
10327	0
10329	0
10331	0
10332	0
10333	0
10334	0
10335	0
10336	0
10337	0
10338	0
10339	0
10340	0
10341	0
10342	0
10344	0
10346	0
10347	0
10348	0
10349	0
10350	0
10351	0
10352	0
10353	0
10354	0
10355	0
10357	0
10359	0
10186	1
10201	1
10214	1
10229	1
10242	1
10257	1
10272	1
10285	1
10300	1
10313	1
10315	1
10328	1
10343	1
10356	1
10361	0
10362	0
10363	0
10364	0
10365	0
10366	0
10367	0
10368	0
10369	0
10370	0
10372	0
10374	0
10375	0
10376	0
10377	0
10378	0
10379	0
10380	0
10381	0
10382	0
10383	0
10384	0
10385	0
10387	0
10389	0
10390	0
10391	0
10392	0
10393	0
10394	0
10395	0
10396	0
10397	0
10398	0
10400	0
10402	0
10403	0
10404	0
10405	0
10406	0
10407	0
10408	0
10409	0
10410	0
10411	0
10412	0
10413	0
10415	0
10417	0
10418	0
10419	0
10420	0
10421	0
10422	0
10423	0
10424	0
10425	0
10426	0
10428	0
10430	0
10432	0
10433	0
10434	0
10435	0
10436	0
10437	0
10438	0
10439	0
10440	0
10441	0
10443	0
10445	0
10446	0
10447	0
10448	0
10449	0
10450	0
10451	0
10452	0
10453	0
10454	0
10455	0
10456	0
10458	0
10460	0
10461	0
10462	0
10463	0
10464	0
10465	0
10466	0
10467	0
10468	0
10469	0
10471	0
10473	0
10474	0
10475	0
10476	0
10477	0
10478	0
10479	0
10480	0
10481	0
10482	0
10483	0
10484	0
10486	0
10488	0
10489	0
10490	0
10491	0
10492	0
10493	0
10494	0
10495	0
10496	0
10497	0
10499	0
10501	0
10503	0
10504	0
10505	0
10506	0
10507	0
10508	0
10509	0
10510	0
10511	0
10512	0
10514	0
10516	0
10517	0
10518	0
10519	0
10520	0
10521	0
10522	0
10523	0
10524	0
10525	0
10526	0
10527	0
10529	0
10531	0
10532	0
10533	0
10534	0
10535	0
10536	0
10537	0
10538	0
10539	0
10540	0
10542	0
10544	0
10371	1
10386	1
10399	1
10414	1
10427	1
10442	1
10457	1
10470	1
10485	1
10498	1
10500	1
10513	1
10528	1
10541	1
10546	0
10547	0
10548	0
10549	0
10550	0
10551	0
10552	0
10553	0
10554	0
10555	0
10557	0
10559	0
10560	0
10561	0
10562	0
10563	0
10564	0
10565	0
10566	0
10567	0
10568	0
10569	0
10570	0
10572	0
10574	0
10575	0
10576	0
10577	0
10578	0
10579	0
10580	0
10581	0
10582	0
10583	0
10585	0
10587	0
10588	0
10589	0
10590	0
10591	0
10592	0
10593	0
10594	0
10595	0
10596	0
10597	0
10598	0
10600	0
10602	0
10603	0
10604	0
10605	0
10606	0
10607	0
10608	0
10609	0
10610	0
10611	0
10613	0
10615	0
10617	0
10618	0
10619	0
10620	0
10621	0
10622	0
10623	0
10624	0
10625	0
10626	0
10628	0
10630	0
10631	0
10632	0
10633	0
10634	0
10635	0
10636	0
10637	0
10638	0
10639	0
10640	0
10641	0
10643	0
10645	0
10646	0
10647	0
10648	0
10649	0
10650	0
10651	0
10652	0
10653	0
10654	0
10656	0
10658	0
10659	0
10660	0
10661	0
10662	0
10663	0
10664	0
10665	0
10666	0
10667	0
10668	0
10669	0
10671	0
10673	0
10674	0
10675	0
10676	0
10677	0
10678	0
10679	0
10680	0
10681	0
10682	0
10684	0
10686	0
10688	0
10689	0
10690	0
10691	0
10692	0
10693	0
10694	0
10695	0
10696	0
10697	0
10699	0
10701	0
10702	0
10703	0
10704	0
10705	0
10706	0
10707	0
10708	0
10709	0
10710	0
10711	0
10712	0
10714	0
10716	0
10717	0
10718	0
10719	0
10720	0
10721	0
10722	0
10723	0
10724	0
10725	0
10727	0
10729	0
10556	1
10571	1
10584	1
10599	1
10612	1
10627	1
10642	1
10655	1
10670	1
10683	1
10685	1
10698	1
10713	1
10726	1
10731	0
10732	0
10733	0
10734	0
10735	0
10736	0
10737	0
10738	0
10739	0
10740	0
10742	0
10744	0
10745	0
10746	0
10747	0
10748	0
10749	0
10750	0
10751	0
10752	0
10753	0
10754	0
10755	0
10757	0
10759	0
10760	0
10761	0
10762	0
10763	0
10764	0
10765	0
10766	0
10767	0
10768	0
10770	0
10772	0
10773	0
10774	0
10775	0
10776	0
10777	0
10778	0
10779	0
10780	0
10781	0
10782	0
10783	0
10785	0
10787	0
10788	0
10789	0
10790	0
10791	0
10792	0
10793	0
10794	0
10795	0
10796	0
10798	0
10800	0
10802	0
10803	0
10804	0
10805	0
10806	0
10807	0
10808	0
10809	0
10810	0
10811	0
10813	0
10815	0
10816	0
10817	0
10818	0
10819	0
10820	0
10821	0
10822	0
10823	0
10824	0
10825	0
10826	0
10828	0
10830	0
10831	0
10832	0
10833	0
10834	0
10835	0
10836	0
10837	0
10838	0
10839	0
10841	0
10843	0
10844	0
10845	0
10846	0
10847	0
10848	0
10849	0
10850	0
10851	0
10852	0
10853	0
10854	0
10856	0
10858	0
10859	0
10860	0
10861	0
10862	0
10863	0
10864	0
10865	0
10866	0
10867	0
10869	0
10871	0
10873	0
10874	0
10875	0
10876	0
10877	0
10878	0
10879	0
10880	0
10881	0
10882	0
10884	0
10886	0
10887	0
10888	0
10889	0
10890	0
10891	0
10892	0
10893	0
10894	0
10895	0
10896	0
10897	0
10899	0
10901	0
10902	0
10903	0
10904	0
10905	0
10906	0
10907	0
10908	0
10909	0
10910	0
10912	0
10914	0
10741	1
10756	1
10769	1
10784	1
10797	1
10812	1
10827	1
10840	1
10855	1
10868	1
10870	1
10883	1
10898	1
10911	1
10916	0
10917	0
10918	0
10919	0
10920	0
10921	0
10922	0
10923	0
10924	0
10925	0
10927	0
10929	0
10930	0
10931	0
10932	0
10933	0
10934	0
10935	0
10936	0
10937	0
10938	0
10939	0
10940	0
10942	0
10944	0
10945	0
10946	0
10947	0
10948	0
10949	0
10950	0
10951	0
10952	0
10953	0
10955	0
10957	0
10958	0
10959	0
10960	0
10961	0
10962	0
10963	0
10964	0
10965	0
10966	0
10967	0
10968	0
10970	0
10972	0
10973	0
10974	0
10975	0
10976	0
10977	0
10978	0
10979	0
10980	0
10981	0
10983	0
10985	0
10987	0
10988	0
10989	0
10990	0
10991	0
10992	0
10993	0
10994	0
10995	0
10996	0
10998	0
11000	0
11001	0
11002	0
11003	0
11004	0
11005	0
11006	0
11007	0
11008	0
11009	0
11010	0
11011	0
11013	0
11015	0
11016	0
11017	0
11018	0
11019	0
11020	0
11021	0
11022	0
11023	0
11024	0
11026	0
11028	0
11029	0
11030	0
11031	0
11032	0
11033	0
11034	0
11035	0
11036	0
11037	0
11038	0
11039	0
11041	0
11043	0
11044	0
11045	0
11046	0
11047	0
11048	0
11049	0
11050	0
11051	0
11052	0
11054	0
11056	0
11058	0
11059	0
11060	0
11061	0
11062	0
11063	0
11064	0
11065	0
11066	0
11067	0
11069	0
11071	0
11072	0
11073	0
11074	0
11075	0
11076	0
11077	0
11078	0
11079	0
11080	0
11081	0
11082	0
11084	0
11086	0
11087	0
11088	0
11089	0
11090	0
11091	0
11092	0
11093	0
11094	0
11095	0
11097	0
11099	0
10926	1
10941	1
10954	1
10969	1
10982	1
10997	1
11012	1
11025	1
11040	1
11053	1
11055	1
11068	1
11083	1
11096	1
11101	0
11102	0
11103	0
11104	0
11105	0
11106	0
11107	0
11108	0
11109	0
11110	0
11112	0
11114	0
11115	0
11116	0
11117	0
11118	0
11119	0
11120	0
11121	0
11122	0
11123	0
11124	0
11125	0
11127	0
11129	0
11130	0
11131	0
11132	0
11133	0
11134	0
11135	0
11136	0
11137	0
11138	0
11140	0
11142	0
11143	0
11144	0
11145	0
11146	0
11147	0
11148	0
11149	0
11150	0
11151	0
11152	0
11153	0
11155	0
11157	0
11158	0
11159	0
11160	0
11161	0
11162	0
11163	0
11164	0
11165	0
11166	0
11168	0
11170	0
11172	0
11173	0
11174	0
11175	0
11176	0
11177	0
11178	0
11179	0
11180	0
11181	0
11183	0
11185	0
11186	0
11187	0
11188	0
11189	0
11190	0
11191	0
11192	0
11193	0
11194	0
11195	0
11196	0
11198	0
11200	0
11201	0
11202	0
11203	0
11204	0
11205	0
11206	0
11207	0
11208	0
11209	0
11211	0
11213	0
11214	0
11215	0
11216	0
11217	0
11218	0
11219	0
11220	0
11221	0
11222	0
11223	0
11224	0
11226	0
11228	0
11229	0
11230	0
11231	0
11232	0
11233	0
11234	0
11235	0
11236	0
11237	0
11239	0
11241	0
11243	0
11244	0
11245	0
11246	0
11247	0
11248	0
11249	0
11250	0
11251	0
11252	0
11254	0
11256	0
11257	0
11258	0
11259	0
11260	0
11261	0
11262	0
11263	0
11264	0
11265	0
11266	0
11267	0
11269	0
11271	0
11272	0
11273	0
11274	0
11275	0
11276	0
11277	0
11278	0
11279	0
11280	0
11282	0
11284	0
11111	1
11126	1
11139	1
11154	1
11167	1
11182	1
11197	1
11210	1
11225	1
11238	1
11240	1
11253	1
11268	1
11281	1
11286	0
11287	0
11288	0
11289	0
11290	0
11291	0
11292	0
11293	0
11294	0
11295	0
11297	0
11299	0
11300	0
11301	0
11302	0
11303	0
11304	0
11305	0
11306	0
11307	0
11308	0
11309	0
11310	0
11312	0
11314	0
11315	0
11316	0
11317	0
11318	0
11319	0
11320	0
11321	0
11322	0
11323	0
11325	0
11327	0
11328	0
11329	0
11330	0
11331	0
11332	0
11333	0
11334	0
11335	0
11336	0
11337	0
11338	0
11340	0
11342	0
11343	0
11344	0
11345	0
11346	0
11347	0
11348	0
11349	0
11350	0
11351	0
11353	0
11355	0
11357	0
11358	0
11359	0
11360	0
11361	0
11362	0
11363	0
11364	0
11365	0
11366	0
11368	0
11370	0
11371	0
11372	0
11373	0
11374	0
11375	0
11376	0
11377	0
11378	0
11379	0
11380	0
11381	0
11383	0
11385	0
11386	0
11387	0
11388	0
11389	0
11390	0
11391	0
11392	0
11393	0
11394	0
11396	0
11398	0
11399	0
11400	0
11401	0
11402	0
11403	0
11404	0
11405	0
11406	0
11407	0
11408	0
11409	0
11411	0
11413	0
11414	0
11415	0
11416	0
11417	0
11418	0
11419	0
11420	0
11421	0
11422	0
11424	0
11426	0
11428	0
11429	0
11430	0
11431	0
11432	0
11433	0
11434	0
11435	0
11436	0
11437	0
11439	0
11441	0
11442	0
11443	0
11444	0
11445	0
11446	0
11447	0
11448	0
11449	0
11450	0
11451	0
11452	0
11454	0
11456	0
11457	0
11458	0
11459	0
11460	0
11461	0
11462	0
11463	0
11464	0
11465	0
11467	0
11469	0
11296	1
11311	1
11324	1
11339	1
11352	1
11367	1
11382	1
11395	1
11410	1
11423	1
11425	1
11438	1
11453	1
11466	1
11471	0
11472	0
11473	0
11474	0
11475	0
11476	0
11477	0
11478	0
11479	0
11480	0
11482	0
11484	0
11485	0
11486	0
11487	0
11488	0
11489	0
11490	0
11491	0
11492	0
11493	0
11494	0
11495	0
11497	0
11499	0
11500	0
11501	0
11502	0
11503	0
11504	0
11505	0
11506	0
11507	0
11508	0
11510	0
11512	0
11513	0
11514	0
11515	0
11516	0
11517	0
11518	0
11519	0
11520	0
11521	0
11522	0
11523	0
11525	0
11527	0
11528	0
11529	0
11530	0
11531	0
11532	0
11533	0
11534	0
11535	0
11536	0
11538	0
11540	0
11542	0
11543	0
11544	0
11545	0
11546	0
11547	0
11548	0
11549	0
11550	0
11551	0
11553	0
11555	0
11556	0
11557	0
11558	0
11559	0
11560	0
11561	0
11562	0
11563	0
11564	0
11565	0
11566	0
11568	0
11570	0
11571	0
11572	0
11573	0
11574	0
11575	0
11576	0
11577	0
11578	0
11579	0
11581	0
11583	0
11584	0
11585	0
11586	0
11587	0
11588	0
11589	0
11590	0
11591	0
11592	0
11593	0
11594	0
11596	0
11598	0
11599	0
11600	0
11601	0
11602	0
11603	0
11604	0
11605	0
11606	0
11607	0
11609	0
11611	0
11613	0
11614	0
11615	0
11616	0
11617	0
11618	0
11619	0
11620	0
11621	0
11622	0
11624	0
11626	0
11627	0
11628	0
11629	0
11630	0
11631	0
11632	0
11633	0
11634	0
11635	0
11636	0
11637	0
11639	0
11641	0
11642	0
11643	0
11644	0
11645	0
11646	0
11647	0
11648	0
11649	0
11650	0
11652	0
11654	0
11481	1
11496	1
11509	1
11524	1
11537	1
11552	1
11567	1
11580	1
11595	1
11608	1
11610	1
11623	1
11638	1
11651	1
11656	0
11657	0
11658	0
11659	0
11660	0
11661	0
11662	0
11663	0
11664	0
11665	0
11667	0
11669	0
11670	0
11671	0
11672	0
11673	0
11674	0
11675	0
11676	0
11677	0
11678	0
11679	0
11680	0
11682	0
11684	0
11685	0
11686	0
11687	0
11688	0
11689	0
11690	0
11691	0
11692	0
11693	0
11695	0
11697	0
11698	0
11699	0
11700	0
11701	0
11702	0
11703	0
11704	0
11705	0
11706	0
11707	0
11708	0
11710	0
11712	0
11713	0
11714	0
11715	0
11716	0
11717	0
11718	0
11719	0
11720	0
11721	0
11723	0
11725	0
11727	0
11728	0
11729	0
11730	0
11731	0
11732	0
11733	0
11734	0
11735	0
11736	0
11738	0
11740	0
11741	0
11742	0
11743	0
11744	0
11745	0
11746	0
11747	0
11748	0
11749	0
11750	0
11751	0
11753	0
11755	0
11756	0
11757	0
11758	0
11759	0
11760	0
11761	0
11762	0
11763	0
11764	0
11766	0
11768	0
11769	0
11770	0
11771	0
11772	0
11773	0
11774	0
11775	0
11776	0
11777	0
11778	0
11779	0
11781	0
11783	0
11784	0
11785	0
11786	0
11787	0
11788	0
11789	0
11790	0
11791	0
11792	0
11794	0
11796	0
11798	0
11799	0
11800	0
11801	0
11802	0
11803	0
11804	0
11805	0
11806	0
11807	0
11809	0
11811	0
11812	0
11813	0
11814	0
11815	0
11816	0
11817	0
11818	0
11819	0
11820	0
11821	0
11822	0
11824	0
11826	0
11827	0
11828	0
11829	0
11830	0
11831	0
11832	0
11833	0
11834	0
11835	0
11837	0
11839	0
11666	1
11681	1
11694	1
11709	1
11722	1
11737	1
11752	1
11765	1
11780	1
11793	1
11795	1
11808	1
11823	1
11836	1
11841	0
11842	0
11843	0
11844	0
11845	0
11846	0
11847	0
11848	0
11849	0
11850	0
11852	0
11854	0
11855	0
11856	0
11857	0
11858	0
11859	0
11860	0
11861	0
11862	0
11863	0
11864	0
11865	0
11867	0
11869	0
11870	0
11871	0
11872	0
11873	0
11874	0
11875	0
11876	0
11877	0
11878	0
11880	0
11882	0
11883	0
11884	0
11885	0
11886	0
11887	0
11888	0
11889	0
11890	0
11891	0
11892	0
11893	0
11895	0
11897	0
11898	0
11899	0
11900	0
11901	0
11902	0
11903	0
11904	0
11905	0
11906	0
11908	0
11910	0
11912	0
11913	0
11914	0
11915	0
11916	0
11917	0
11918	0
11919	0
11920	0
11921	0
11923	0
11925	0
11926	0
11927	0
11928	0
11929	0
11930	0
11931	0
11932	0
11933	0
11934	0
11935	0
11936	0
11938	0
11940	0
11941	0
11942	0
11943	0
11944	0
11945	0
11946	0
11947	0
11948	0
11949	0
11951	0
11953	0
11954	0
11955	0
11956	0
11957	0
11958	0
11959	0
11960	0
11961	0
11962	0
11963	0
11964	0
11966	0
11968	0
11969	0
11970	0
11971	0
11972	0
11973	0
11974	0
11975	0
11976	0
11977	0
11979	0
11981	0
11983	0
11984	0
11985	0
11986	0
11987	0
11988	0
11989	0
11990	0
11991	0
11992	0
11994	0
11996	0
11997	0
11998	0
11999	0
12000	0
12001	0
12002	0
12003	0
12004	0
12005	0
12006	0
12007	0
12009	0
12011	0
12012	0
12013	0
12014	0
12015	0
12016	0
12017	0
12018	0
12019	0
12020	0
12022	0
12024	0
11851	1
11866	1
11879	1
11894	1
11907	1
11922	1
11937	1
11950	1
11965	1
11978	1
11980	1
11993	1
12008	1
12021	1
12026	0
12027	0
12028	0
12029	0
12030	0
12031	0
12032	0
12033	0
12034	0
12035	0
12037	0
12039	0
12040	0
12041	0
12042	0
12043	0
12044	0
12045	0
12046	0
12047	0
12048	0
12049	0
12050	0
12052	0
12054	0
12055	0
12056	0
12057	0
12058	0
12059	0
12060	0
12061	0
12062	0
12063	0
12065	0
12067	0
12068	0
12069	0
12070	0
12071	0
12072	0
12073	0
12074	0
12075	0
12076	0
12077	0
12078	0
12080	0
12082	0
12083	0
12084	0
12085	0
12086	0
12087	0
12088	0
12089	0
12090	0
12091	0
12093	0
12095	0
12097	0
12098	0
12099	0
12100	0
12101	0
12102	0
12103	0
12104	0
12105	0
12106	0
12108	0
12110	0
12111	0
12112	0
12113	0
12114	0
12115	0
12116	0
12117	0
12118	0
12119	0
12120	0
12121	0
12123	0
12125	0
12126	0
12127	0
12128	0
12129	0
12130	0
12131	0
12132	0
12133	0
12134	0
12136	0
12138	0
12139	0
12140	0
12141	0
12142	0
12143	0
12144	0
12145	0
12146	0
12147	0
12148	0
12149	0
12151	0
12153	0
12154	0
12155	0
12156	0
12157	0
12158	0
12159	0
12160	0
12161	0
12162	0
12164	0
12166	0
12168	0
12169	0
12170	0
12171	0
12172	0
12173	0
12174	0
12175	0
12176	0
12177	0
12179	0
12181	0
12182	0
12183	0
12184	0
12185	0
12186	0
12187	0
12188	0
12189	0
12190	0
12191	0
12192	0
12194	0
12196	0
12197	0
12198	0
12199	0
12200	0
12201	0
12202	0
12203	0
12204	0
12205	0
12207	0
12209	0
12036	1
12051	1
12064	1
12079	1
12092	1
12107	1
12122	1
12135	1
12150	1
12163	1
12165	1
12178	1
12193	1
12206	1
12211	0
12212	0
12213	0
12214	0
12215	0
12216	0
12217	0
12218	0
12219	0
12220	0
12222	0
12224	0
12225	0
12226	0
12227	0
12228	0
12229	0
12230	0
12231	0
12232	0
12233	0
12234	0
12235	0
12237	0
12239	0
12240	0
12241	0
12242	0
12243	0
12244	0
12245	0
12246	0
12247	0
12248	0
12250	0
12252	0
12253	0
12254	0
12255	0
12256	0
12257	0
12258	0
12259	0
12260	0
12261	0
12262	0
12263	0
12265	0
12267	0
12268	0
12269	0
12270	0
12271	0
12272	0
12273	0
12274	0
12275	0
12276	0
12278	0
12280	0
12282	0
12283	0
12284	0
12285	0
12286	0
12287	0
12288	0
12289	0
12290	0
12291	0
12293	0
12295	0
12296	0
12297	0
12298	0
12299	0
12300	0
12301	0
12302	0
12303	0
12304	0
12305	0
12306	0
12308	0
12310	0
12311	0
12312	0
12313	0
12314	0
12315	0
12316	0
12317	0
12318	0
12319	0
12321	0
12323	0
12324	0
12325	0
12326	0
12327	0
12328	0
12329	0
12330	0
12331	0
12332	0
12333	0
12334	0
12336	0
12338	0
12339	0
12340	0
12341	0
12342	0
12343	0
12344	0
12345	0
12346	0
12347	0
12349	0
12351	0
12353	0
12354	0
12355	0
12356	0
12357	0
12358	0
12359	0
12360	0
12361	0
12362	0
12364	0
12366	0
12367	0
12368	0
12369	0
12370	0
12371	0
12372	0
12373	0
12374	0
12375	0
12376	0
12377	0
12379	0
12381	0
12382	0
12383	0
12384	0
12385	0
12386	0
12387	0
12388	0
12389	0
12390	0
12392	0
12394	0
12221	1
12236	1
12249	1
12264	1
12277	1
12292	1
12307	1
12320	1
12335	1
12348	1
12350	1
12363	1
12378	1
12391	1
12396	0
12397	0
12398	0
12399	0
12400	0
12401	0
12402	0
12403	0
12404	0
12405	0
12407	0
12409	0
12410	0
12411	0
12412	0
12413	0
12414	0
12415	0
12416	0
12417	0
12418	0
12419	0
12420	0
12422	0
12424	0
12425	0
12426	0
12427	0
12428	0
12429	0
12430	0
12431	0
12432	0
12433	0
12435	0
12437	0
12438	0
12439	0
12440	0
12441	0
12442	0
12443	0
12444	0
12445	0
12446	0
12447	0
12448	0
12450	0
12452	0
12453	0
12454	0
12455	0
12456	0
12457	0
12458	0
12459	0
12460	0
12461	0
12463	0
12465	0
12467	0
12468	0
12469	0
12470	0
12471	0
12472	0
12473	0
12474	0
12475	0
12476	0
12478	0
12480	0
12481	0
12482	0
12483	0
12484	0
12485	0
12486	0
12487	0
12488	0
12489	0
12490	0
12491	0
12493	0
12495	0
12496	0
12497	0
12498	0
12499	0
12500	0
12501	0
12502	0
12503	0
12504	0
12506	0
12508	0
12509	0
12510	0
12511	0
12512	0
12513	0
12514	0
12515	0
12516	0
12517	0
12518	0
12519	0
12521	0
12523	0
12524	0
12525	0
12526	0
12527	0
12528	0
12529	0
12530	0
12531	0
12532	0
12534	0
12536	0
12538	0
12539	0
12540	0
12541	0
12542	0
12543	0
12544	0
12545	0
12546	0
12547	0
12549	0
12551	0
12552	0
12553	0
12554	0
12555	0
12556	0
12557	0
12558	0
12559	0
12560	0
12561	0
12562	0
12564	0
12566	0
12567	0
12568	0
12569	0
12570	0
12571	0
12572	0
12573	0
12574	0
12575	0
12577	0
12579	0
12406	1
12421	1
12434	1
12449	1
12462	1
12477	1
12492	1
12505	1
12520	1
12533	1
12535	1
12548	1
12563	1
12576	1
12581	0
12582	0
12583	0
12584	0
12585	0
12586	0
12587	0
12588	0
12589	0
12590	0
12592	0
12594	0
12595	0
12596	0
12597	0
12598	0
12599	0
12600	0
12601	0
12602	0
12603	0
12604	0
12605	0
12607	0
12609	0
12610	0
12611	0
12612	0
12613	0
12614	0
12615	0
12616	0
12617	0
12618	0
12620	0
12622	0
12623	0
12624	0
12625	0
12626	0
12627	0
12628	0
12629	0
12630	0
12631	0
12632	0
12633	0
12635	0
12637	0
12638	0
12639	0
12640	0
12641	0
12642	0
12643	0
12644	0
12645	0
12646	0
12648	0
12650	0
12652	0
12653	0
12654	0
12655	0
12656	0
12657	0
12658	0
12659	0
12660	0
12661	0
12663	0
12665	0
12666	0
12667	0
12668	0
12669	0
12670	0
12671	0
12672	0
12673	0
12674	0
12675	0
12676	0
12678	0
12680	0
12681	0
12682	0
12683	0
12684	0
12685	0
12686	0
12687	0
12688	0
12689	0
12691	0
12693	0
12694	0
12695	0
12696	0
12697	0
12698	0
12699	0
12700	0
12701	0
12702	0
12703	0
12704	0
12706	0
12708	0
12709	0
12710	0
12711	0
12712	0
12713	0
12714	0
12715	0
12716	0
12717	0
12719	0
12721	0
12723	0
12724	0
12725	0
12726	0
12727	0
12728	0
12729	0
12730	0
12731	0
12732	0
12734	0
12736	0
12737	0
12738	0
12739	0
12740	0
12741	0
12742	0
12743	0
12744	0
12745	0
12746	0
12747	0
12749	0
12751	0
12752	0
12753	0
12754	0
12755	0
12756	0
12757	0
12758	0
12759	0
12760	0
12762	0
12764	0
12591	1
12606	1
12619	1
12634	1
12647	1
12662	1
12677	1
12690	1
12705	1
12718	1
12720	1
12733	1
12748	1
12761	1
12766	0
12767	0
12768	0
12769	0
12770	0
12771	0
12772	0
12773	0
12774	0
12775	0
12777	0
12779	0
12780	0
12781	0
12782	0
12783	0
12784	0
12785	0
12786	0
12787	0
12788	0
12789	0
12790	0
12792	0
12794	0
12795	0
12796	0
12797	0
12798	0
12799	0
12800	0
12801	0
12802	0
12803	0
12805	0
12807	0
12808	0
12809	0
12810	0
12811	0
12812	0
12813	0
12814	0
12815	0
12816	0
12817	0
12818	0
12820	0
12822	0
12823	0
12824	0
12825	0
12826	0
12827	0
12828	0
12829	0
12830	0
12831	0
12833	0
12835	0
12837	0
12838	0
12839	0
12840	0
12841	0
12842	0
12843	0
12844	0
12845	0
12846	0
12848	0
12850	0
12851	0
12852	0
12853	0
12854	0
12855	0
12856	0
12857	0
12858	0
12859	0
12860	0
12861	0
12863	0
12865	0
12866	0
12867	0
12868	0
12869	0
12870	0
12871	0
12872	0
12873	0
12874	0
12876	0
12878	0
12879	0
12880	0
12881	0
12882	0
12883	0
12884	0
12885	0
12886	0
12887	0
12888	0
12889	0
12891	0
12893	0
12894	0
12895	0
12896	0
12897	0
12898	0
12899	0
12900	0
12901	0
12902	0
12904	0
12906	0
12908	0
12909	0
12910	0
12911	0
12912	0
12913	0
12914	0
12915	0
12916	0
12917	0
12919	0
12921	0
12922	0
12923	0
12924	0
12925	0
12926	0
12927	0
12928	0
12929	0
12930	0
12931	0
12932	0
12934	0
12936	0
12937	0
12938	0
12939	0
12940	0
12941	0
12942	0
12943	0
12944	0
12945	0
12947	0
12949	0
12776	1
12791	1
12804	1
12819	1
12832	1
12847	1
12862	1
12875	1
12890	1
12903	1
12905	1
12918	1
12933	1
12946	1
12951	0
12952	0
12953	0
12954	0
12955	0
12956	0
12957	0
12958	0
12959	0
12960	0
12962	0
12964	0
12965	0
12966	0
12967	0
12968	0
12969	0
12970	0
12971	0
12972	0
12973	0
12974	0
12975	0
12977	0
12979	0
12980	0
12981	0
12982	0
12983	0
12984	0
12985	0
12986	0
12987	0
12988	0
12990	0
12992	0
12993	0
12994	0
12995	0
12996	0
12997	0
12998	0
12999	0
13000	0
13001	0
13002	0
13003	0
13005	0
13007	0
13008	0
13009	0
13010	0
13011	0
13012	0
13013	0
13014	0
13015	0
13016	0
13018	0
13020	0
13022	0
13023	0
13024	0
13025	0
13026	0
13027	0
13028	0
13029	0
13030	0
13031	0
13033	0
13035	0
13036	0
13037	0
13038	0
13039	0
13040	0
13041	0
13042	0
13043	0
13044	0
13045	0
13046	0
13048	0
13050	0
13051	0
13052	0
13053	0
13054	0
13055	0
13056	0
13057	0
13058	0
13059	0
13061	0
13063	0
13064	0
13065	0
13066	0
13067	0
13068	0
13069	0
13070	0
13071	0
13072	0
13073	0
13074	0
13076	0
13078	0
13079	0
13080	0
13081	0
13082	0
13083	0
13084	0
13085	0
13086	0
13087	0
13089	0
13091	0
13093	0
13094	0
13095	0
13096	0
13097	0
13098	0
13099	0
13100	0
13101	0
13102	0
13104	0
13106	0
13107	0
13108	0
13109	0
13110	0
13111	0
13112	0
13113	0
13114	0
13115	0
13116	0
13117	0
13119	0
13121	0
13122	0
13123	0
13124	0
13125	0
13126	0
13127	0
13128	0
13129	0
13130	0
13132	0
13134	0
12961	1
12976	1
12989	1
13004	1
13017	1
13032	1
13047	1
13060	1
13075	1
13088	1
13090	1
13103	1
13118	1
13131	1
13136	0
13137	0
13138	0
13139	0
13140	0
13141	0
13142	0
13143	0
13144	0
13145	0
13147	0
13149	0
13150	0
13151	0
13152	0
13153	0
13154	0
13155	0
13156	0
13157	0
13158	0
13159	0
13160	0
13162	0
13164	0
13165	0
13166	0
13167	0
13168	0
13169	0
13170	0
13171	0
13172	0
13173	0
13175	0
13177	0
13178	0
13179	0
13180	0
13181	0
13182	0
13183	0
13184	0
13185	0
13186	0
13187	0
13188	0
13190	0
13192	0
13193	0
13194	0
13195	0
13196	0
13197	0
13198	0
13199	0
13200	0
13201	0
13203	0
13205	0
13207	0
13208	0
13209	0
13210	0
13211	0
13212	0
13213	0
13214	0
13215	0
13216	0
13218	0
13220	0
13221	0
13222	0
13223	0
13224	0
13225	0
13226	0
13227	0
13228	0
13229	0
13230	0
13231	0
13233	0
13235	0
13236	0
13237	0
13238	0
13239	0
13240	0
13241	0
13242	0
13243	0
13244	0
13246	0
13248	0
13249	0
13250	0
13251	0
13252	0
13253	0
13254	0
13255	0
13256	0
13257	0
13258	0
13259	0
13261	0
13263	0
13264	0
13265	0
13266	0
13267	0
13268	0
13269	0
13270	0
13271	0
13272	0
13274	0
13276	0
13278	0
13279	0
13280	0
13281	0
13282	0
13283	0
13284	0
13285	0
13286	0
13287	0
13289	0
13291	0
13292	0
13293	0
13294	0
13295	0
13296	0
13297	0
13298	0
13299	0
13300	0
13301	0
13302	0
13304	0
13306	0
13307	0
13308	0
13309	0
13310	0
13311	0
13312	0
13313	0
13314	0
13315	0
13317	0
13319	0
13146	1
13161	1
13174	1
13189	1
13202	1
13217	1
13232	1
13245	1
13260	1
13273	1
13275	1
13288	1
13303	1
13316	1
13321	0
13322	0
13323	0
13324	0
13325	0
13326	0
13327	0
13328	0
13329	0
13330	0
13332	0
13334	0
13335	0
13336	0
13337	0
13338	0
13339	0
13340	0
13341	0
13342	0
13343	0
13344	0
13345	0
13347	0
13349	0
13350	0
13351	0
13352	0
13353	0
13354	0
13355	0
13356	0
13357	0
13358	0
13360	0
13362	0
13363	0
13364	0
13365	0
13366	0
13367	0
13368	0
13369	0
13370	0
13371	0
13372	0
13373	0
13375	0
13377	0
13378	0
13379	0
13380	0
13381	0
13382	0
13383	0
13384	0
13385	0
13386	0
13388	0
13390	0
13392	0
13393	0
13394	0
13395	0
13396	0
13397	0
13398	0
13399	0
13400	0
13401	0
13403	0
13405	0
13406	0
13407	0
13408	0
13409	0
13410	0
13411	0
13412	0
13413	0
13414	0
13415	0
13416	0
13418	0
13420	0
13421	0
13422	0
13423	0
13424	0
13425	0
13426	0
13427	0
13428	0
13429	0
13431	0
13433	0
13434	0
13435	0
13436	0
13437	0
13438	0
13439	0
13440	0
13441	0
13442	0
13443	0
13444	0
13446	0
13448	0
13449	0
13450	0
13451	0
13452	0
13453	0
13454	0
13455	0
13456	0
13457	0
13459	0
13461	0
13463	0
13464	0
13465	0
13466	0
13467	0
13468	0
13469	0
13470	0
13471	0
13472	0
13474	0
13476	0
13477	0
13478	0
13479	0
13480	0
13481	0
13482	0
13483	0
13484	0
13485	0
13486	0
13487	0
13489	0
13491	0
13492	0
13493	0
13494	0
13495	0
13496	0
13497	0
13498	0
13499	0
13500	0
13502	0
13504	0
13331	1
13346	1
13359	1
13374	1
13387	1
13402	1
13417	1
13430	1
13445	1
13458	1
13460	1
13473	1
13488	1
13501	1
13506	0
13507	0
13508	0
13509	0
13510	0
13511	0
13512	0
13513	0
13514	0
13515	0
13517	0
13519	0
13520	0
13521	0
13522	0
13523	0
13524	0
13525	0
13526	0
13527	0
13528	0
13529	0
13530	0
13532	0
13534	0
13535	0
13536	0
13537	0
13538	0
13539	0
13540	0
13541	0
13542	0
13543	0
13545	0
13547	0
13548	0
13549	0
13550	0
13551	0
13552	0
13553	0
13554	0
13555	0
13556	0
13557	0
13558	0
13560	0
13562	0
13563	0
13564	0
13565	0
13566	0
13567	0
13568	0
13569	0
13570	0
13571	0
13573	0
13575	0
13577	0
13578	0
13579	0
13580	0
13581	0
13582	0
13583	0
13584	0
13585	0
13586	0
13588	0
13590	0
13591	0
13592	0
13593	0
13594	0
13595	0
13596	0
13597	0
13598	0
13599	0
13600	0
13601	0
13603	0
13605	0
13606	0
13607	0
13608	0
13609	0
13610	0
13611	0
13612	0
13613	0
13614	0
13616	0
13618	0
13619	0
13620	0
13621	0
13622	0
13623	0
13624	0
13625	0
13626	0
13627	0
13628	0
13629	0
13631	0
13633	0
13634	0
13635	0
13636	0
13637	0
13638	0
13639	0
13640	0
13641	0
13642	0
13644	0
13646	0
13648	0
13649	0
13650	0
13651	0
13652	0
13653	0
13654	0
13655	0
13656	0
13657	0
13659	0
13661	0
13662	0
13663	0
13664	0
13665	0
13666	0
13667	0
13668	0
13669	0
13670	0
13671	0
13672	0
13674	0
13676	0
13677	0
13678	0
13679	0
13680	0
13681	0
13682	0
13683	0
13684	0
13685	0
13687	0
13689	0
13516	1
13531	1
13544	1
13559	1
13572	1
13587	1
13602	1
13615	1
13630	1
13643	1
13645	1
13658	1
13673	1
13686	1
13691	0
13692	0
13693	0
13694	0
13695	0
13696	0
13697	0
13698	0
13699	0
13700	0
13702	0
13704	0
13705	0
13706	0
13707	0
13708	0
13709	0
13710	0
13711	0
13712	0
13713	0
13714	0
13715	0
13717	0
13719	0
13720	0
13721	0
13722	0
13723	0
13724	0
13725	0
13726	0
13727	0
13728	0
13730	0
13732	0
13733	0
13734	0
13735	0
13736	0
13737	0
13738	0
13739	0
13740	0
13741	0
13742	0
13743	0
13745	0
13747	0
13748	0
13749	0
13750	0
13751	0
13752	0
13753	0
13754	0
13755	0
13756	0
13758	0
13760	0
13762	0
13763	0
13764	0
13765	0
13766	0
13767	0
13768	0
13769	0
13770	0
13771	0
13773	0
13775	0
13776	0
13777	0
13778	0
13779	0
13780	0
13781	0
13782	0
13783	0
13784	0
13785	0
13786	0
13788	0
13790	0
13791	0
13792	0
13793	0
13794	0
13795	0
13796	0
13797	0
13798	0
13799	0
13801	0
13803	0
13804	0
13805	0
13806	0
13807	0
13808	0
13809	0
13810	0
13811	0
13812	0
13813	0
13814	0
13816	0
13818	0
13819	0
13820	0
13821	0
13822	0
13823	0
13824	0
13825	0
13826	0
13827	0
13829	0
13831	0
13833	0
13834	0
13835	0
13836	0
13837	0
13838	0
13839	0
13840	0
13841	0
13842	0
13844	0
13846	0
13847	0
13848	0
13849	0
13850	0
13851	0
13852	0
13853	0
13854	0
13855	0
13856	0
13857	0
13859	0
13861	0
13862	0
13863	0
13864	0
13865	0
13866	0
13867	0
13868	0
13869	0
13870	0
13872	0
13874	0
13701	1
13716	1
13729	1
13744	1
13757	1
13772	1
13787	1
13800	1
13815	1
13828	1
13830	1
13843	1
13858	1
13871	1
13876	0
13877	0
13878	0
13879	0
13880	0
13881	0
13882	0
13883	0
13884	0
13885	0
13887	0
13889	0
13890	0
13891	0
13892	0
13893	0
13894	0
13895	0
13896	0
13897	0
13898	0
13899	0
13900	0
13902	0
13904	0
13905	0
13906	0
13907	0
13908	0
13909	0
13910	0
13911	0
13912	0
13913	0
13915	0
13917	0
13918	0
13919	0
13920	0
13921	0
13922	0
13923	0
13924	0
13925	0
13926	0
13927	0
13928	0
13930	0
13932	0
13933	0
13934	0
13935	0
13936	0
13937	0
13938	0
13939	0
13940	0
13941	0
13943	0
13945	0
13947	0
13948	0
13949	0
13950	0
13951	0
13952	0
13953	0
13954	0
13955	0
13956	0
13958	0
13960	0
13961	0
13962	0
13963	0
13964	0
13965	0
13966	0
13967	0
13968	0
13969	0
13970	0
13971	0
13973	0
13975	0
13976	0
13977	0
13978	0
13979	0
13980	0
13981	0
13982	0
13983	0
13984	0
13986	0
13988	0
13989	0
13990	0
13991	0
13992	0
13993	0
13994	0
13995	0
13996	0
13997	0
13998	0
13999	0
14001	0
14003	0
14004	0
14005	0
14006	0
14007	0
14008	0
14009	0
14010	0
14011	0
14012	0
14014	0
14016	0
14018	0
14019	0
14020	0
14021	0
14022	0
14023	0
14024	0
14025	0
14026	0
14027	0
14029	0
14031	0
14032	0
14033	0
14034	0
14035	0
14036	0
14037	0
14038	0
14039	0
14040	0
14041	0
14042	0
14044	0
14046	0
14047	0
14048	0
14049	0
14050	0
14051	0
14052	0
14053	0
14054	0
14055	0
14057	0
14059	0
13886	1
13901	1
13914	1
13929	1
13942	1
13957	1
13972	1
13985	1
14000	1
14013	1
14015	1
14028	1
14043	1
14056	1
14061	0
14062	0
14063	0
14064	0
14065	0
14066	0
14067	0
14068	0
14069	0
14070	0
14072	0
14074	0
14075	0
14076	0
14077	0
14078	0
14079	0
14080	0
14081	0
14082	0
14083	0
14084	0
14085	0
14087	0
14089	0
14090	0
14091	0
14092	0
14093	0
14094	0
14095	0
14096	0
14097	0
14098	0
14100	0
14102	0
14103	0
14104	0
14105	0
14106	0
14107	0
14108	0
14109	0
14110	0
14111	0
14112	0
14113	0
14115	0
14117	0
14118	0
14119	0
14120	0
14121	0
14122	0
14123	0
14124	0
14125	0
14126	0
14128	0
14130	0
14132	0
14133	0
14134	0
14135	0
14136	0
14137	0
14138	0
14139	0
14140	0
14141	0
14143	0
14145	0
14146	0
14147	0
14148	0
14149	0
14150	0
14151	0
14152	0
14153	0
14154	0
14155	0
14156	0
14158	0
14160	0
14161	0
14162	0
14163	0
14164	0
14165	0
14166	0
14167	0
14168	0
14169	0
14171	0
14173	0
14174	0
14175	0
14176	0
14177	0
14178	0
14179	0
14180	0
14181	0
14182	0
14183	0
14184	0
14186	0
14188	0
14189	0
14190	0
14191	0
14192	0
14193	0
14194	0
14195	0
14196	0
14197	0
14199	0
14201	0
14203	0
14204	0
14205	0
14206	0
14207	0
14208	0
14209	0
14210	0
14211	0
14212	0
14214	0
14216	0
14217	0
14218	0
14219	0
14220	0
14221	0
14222	0
14223	0
14224	0
14225	0
14226	0
14227	0
14229	0
14231	0
14232	0
14233	0
14234	0
14235	0
14236	0
14237	0
14238	0
14239	0
14240	0
14242	0
14244	0
14071	1
14086	1
14099	1
14114	1
14127	1
14142	1
14157	1
14170	1
14185	1
14198	1
14200	1
14213	1
14228	1
14241	1
14246	0
14247	0
14248	0
14249	0
14250	0
14251	0
14252	0
14253	0
14254	0
14255	0
14257	0
14259	0
14260	0
14261	0
14262	0
14263	0
14264	0
14265	0
14266	0
14267	0
14268	0
14269	0
14270	0
14272	0
14274	0
14275	0
14276	0
14277	0
14278	0
14279	0
14280	0
14281	0
14282	0
14283	0
14285	0
14287	0
14288	0
14289	0
14290	0
14291	0
14292	0
14293	0
14294	0
14295	0
14296	0
14297	0
14298	0
14300	0
14302	0
14303	0
14304	0
14305	0
14306	0
14307	0
14308	0
14309	0
14310	0
14311	0
14313	0
14315	0
14317	0
14318	0
14319	0
14320	0
14321	0
14322	0
14323	0
14324	0
14325	0
14326	0
14328	0
14330	0
14331	0
14332	0
14333	0
14334	0
14335	0
14336	0
14337	0
14338	0
14339	0
14340	0
14341	0
14343	0
14345	0
14346	0
14347	0
14348	0
14349	0
14350	0
14351	0
14352	0
14353	0
14354	0
14356	0
14358	0
14359	0
14360	0
14361	0
14362	0
14363	0
14364	0
14365	0
14366	0
14367	0
14368	0
14369	0
14371	0
14373	0
14374	0
14375	0
14376	0
14377	0
14378	0
14379	0
14380	0
14381	0
14382	0
14384	0
14386	0
14388	0
14389	0
14390	0
14391	0
14392	0
14393	0
14394	0
14395	0
14396	0
14397	0
14399	0
14401	0
14402	0
14403	0
14404	0
14405	0
14406	0
14407	0
14408	0
14409	0
14410	0
14411	0
14412	0
14414	0
14416	0
14417	0
14418	0
14419	0
14420	0
14421	0
14422	0
14423	0
14424	0
14425	0
14427	0
14429	0
14256	1
14271	1
14284	1
14299	1
14312	1
14327	1
14342	1
14355	1
14370	1
14383	1
14385	1
14398	1
14413	1
14426	1
14431	0
14432	0
14433	0
14434	0
14435	0
14436	0
14437	0
14438	0
14439	0
14440	0
14442	0
14444	0
14445	0
14446	0
14447	0
14448	0
14449	0
14450	0
14451	0
14452	0
14453	0
14454	0
14455	0
14457	0
14459	0
14460	0
14461	0
14462	0
14463	0
14464	0
14465	0
14466	0
14467	0
14468	0
14470	0
14472	0
14473	0
14474	0
14475	0
14476	0
14477	0
14478	0
14479	0
14480	0
14481	0
14482	0
14483	0
14485	0
14487	0
14488	0
14489	0
14490	0
14491	0
14492	0
14493	0
14494	0
14495	0
14496	0
14498	0
14500	0
14502	0
14503	0
14504	0
14505	0
14506	0
14507	0
14508	0
14509	0
14510	0
14511	0
14513	0
14515	0
14516	0
14517	0
14518	0
14519	0
14520	0
14521	0
14522	0
14523	0
14524	0
14525	0
14526	0
14528	0
14530	0
14531	0
14532	0
14533	0
14534	0
14535	0
14536	0
14537	0
14538	0
14539	0
14541	0
14543	0
14544	0
14545	0
14546	0
14547	0
14548	0
14549	0
14550	0
14551	0
14552	0
14553	0
14554	0
14556	0
14558	0
14559	0
14560	0
14561	0
14562	0
14563	0
14564	0
14565	0
14566	0
14567	0
14569	0
14571	0
14573	0
14574	0
14575	0
14576	0
14577	0
14578	0
14579	0
14580	0
14581	0
14582	0
14584	0
14586	0
14587	0
14588	0
14589	0
14590	0
14591	0
14592	0
14593	0
14594	0
14595	0
14596	0
14597	0
14599	0
14601	0
14602	0
14603	0
14604	0
14605	0
14606	0
14607	0
14608	0
14609	0
14610	0
14612	0
14614	0
14441	1
14456	1
14469	1
14484	1
14497	1
14512	1
14527	1
14540	1
14555	1
14568	1
14570	1
14583	1
14598	1
14611	1
14616	0
14617	0
14618	0
14619	0
14620	0
14621	0
14622	0
14623	0
14624	0
14625	0
14627	0
14629	0
14630	0
14631	0
14632	0
14633	0
14634	0
14635	0
14636	0
14637	0
14638	0
14639	0
14640	0
14642	0
14644	0
14645	0
14646	0
14647	0
14648	0
14649	0
14650	0
14651	0
14652	0
14653	0
14655	0
14657	0
14658	0
14659	0
14660	0
14661	0
14662	0
14663	0
14664	0
14665	0
14666	0
14667	0
14668	0
14670	0
14672	0
14673	0
14674	0
14675	0
14676	0
14677	0
14678	0
14679	0
14680	0
14681	0
14683	0
14685	0
14687	0
14688	0
14689	0
14690	0
14691	0
14692	0
14693	0
14694	0
14695	0
14696	0
14698	0
14700	0
14701	0
14702	0
14703	0
14704	0
14705	0
14706	0
14707	0
14708	0
14709	0
14710	0
14711	0
14713	0
14715	0
14716	0
14717	0
14718	0
14719	0
14720	0
14721	0
14722	0
14723	0
14724	0
14726	0
14728	0
14729	0
14730	0
14731	0
14732	0
14733	0
14734	0
14735	0
14736	0
14737	0
14738	0
14739	0
14741	0
14743	0
14744	0
14745	0
14746	0
14747	0
14748	0
14749	0
14750	0
14751	0
14752	0
14754	0
14756	0
14758	0
14759	0
14760	0
14761	0
14762	0
14763	0
14764	0
14765	0
14766	0
14767	0
14769	0
14771	0
14772	0
14773	0
14774	0
14775	0
14776	0
14777	0
14778	0
14779	0
14780	0
14781	0
14782	0
14784	0
14786	0
14787	0
14788	0
14789	0
14790	0
14791	0
14792	0
14793	0
14794	0
14795	0
14797	0
14799	0
14626	1
14641	1
14654	1
14669	1
14682	1
14697	1
14712	1
14725	1
14740	1
14753	1
14755	1
14768	1
14783	1
14796	1
14801	0
14802	0
14803	0
14804	0
14805	0
14806	0
14807	0
14808	0
14809	0
14810	0
14812	0
14814	0
14815	0
14816	0
14817	0
14818	0
14819	0
14820	0
14821	0
14822	0
14823	0
14824	0
14825	0
14827	0
14829	0
14830	0
14831	0
14832	0
14833	0
14834	0
14835	0
14836	0
14837	0
14838	0
14840	0
14842	0
14843	0
14844	0
14845	0
14846	0
14847	0
14848	0
14849	0
14850	0
14851	0
14852	0
14853	0
14855	0
14857	0
14858	0
14859	0
14860	0
14861	0
14862	0
14863	0
14864	0
14865	0
14866	0
14868	0
14870	0
14872	0
14873	0
14874	0
14875	0
14876	0
14877	0
14878	0
14879	0
14880	0
14881	0
14883	0
14885	0
14886	0
14887	0
14888	0
14889	0
14890	0
14891	0
14892	0
14893	0
14894	0
14895	0
14896	0
14898	0
14900	0
14901	0
14902	0
14903	0
14904	0
14905	0
14906	0
14907	0
14908	0
14909	0
14911	0
14913	0
14914	0
14915	0
14916	0
14917	0
14918	0
14919	0
14920	0
14921	0
14922	0
14923	0
14924	0
14926	0
14928	0
14929	0
14930	0
14931	0
14932	0
14933	0
14934	0
14935	0
14936	0
14937	0
14939	0
14941	0
14943	0
14944	0
14945	0
14946	0
14947	0
14948	0
14949	0
14950	0
14951	0
14952	0
14954	0
14956	0
14957	0
14958	0
14959	0
14960	0
14961	0
14962	0
14963	0
14964	0
14965	0
14966	0
14967	0
14969	0
14971	0
14972	0
14973	0
14974	0
14975	0
14976	0
14977	0
14978	0
14979	0
14980	0
14982	0
14984	0
14811	1
14826	1
14839	1
14854	1
14867	1
14882	1
14897	1
14910	1
14925	1
14938	1
14940	1
14953	1
14968	1
14981	1
14986	0
14987	0
14988	0
14989	0
14990	0
14991	0
14992	0
14993	0
14994	0
14995	0
14997	0
14999	0
15000	0
15001	0
15002	0
15003	0
15004	0
15005	0
15006	0
15007	0
15008	0
15009	0
15010	0
15012	0
15014	0
15015	0
15016	0
15017	0
15018	0
15019	0
15020	0
15021	0
15022	0
15023	0
15025	0
15027	0
15028	0
15029	0
15030	0
15031	0
15032	0
15033	0
15034	0
15035	0
15036	0
15037	0
15038	0
15040	0
15042	0
15043	0
15044	0
15045	0
15046	0
15047	0
15048	0
15049	0
15050	0
15051	0
15053	0
15055	0
15057	0
15058	0
15059	0
15060	0
15061	0
15062	0
15063	0
15064	0
15065	0
15066	0
15068	0
15070	0
15071	0
15072	0
15073	0
15074	0
15075	0
15076	0
15077	0
15078	0
15079	0
15080	0
15081	0
15083	0
15085	0
15086	0
15087	0
15088	0
15089	0
15090	0
15091	0
15092	0
15093	0
15094	0
15096	0
15098	0
15099	0
15100	0
15101	0
15102	0
15103	0
15104	0
15105	0
15106	0
15107	0
15108	0
15109	0
15111	0
15113	0
15114	0
15115	0
15116	0
15117	0
15118	0
15119	0
15120	0
15121	0
15122	0
15124	0
15126	0
15128	0
15129	0
15130	0
15131	0
15132	0
15133	0
15134	0
15135	0
15136	0
15137	0
15139	0
15141	0
15142	0
15143	0
15144	0
15145	0
15146	0
15147	0
15148	0
15149	0
15150	0
15151	0
15152	0
15154	0
15156	0
15157	0
15158	0
15159	0
15160	0
15161	0
15162	0
15163	0
15164	0
15165	0
15167	0
15169	0
14996	1
15011	1
15024	1
15039	1
15052	1
15067	1
15082	1
15095	1
15110	1
15123	1
15125	1
15138	1
15153	1
15166	1
15171	0
15172	0
15173	0
15174	0
15175	0
15176	0
15177	0
15178	0
15179	0
15180	0
15182	0
15184	0
15185	0
15186	0
15187	0
15188	0
15189	0
15190	0
15191	0
15192	0
15193	0
15194	0
15195	0
15197	0
15199	0
15200	0
15201	0
15202	0
15203	0
15204	0
15205	0
15206	0
15207	0
15208	0
15210	0
15212	0
15213	0
15214	0
15215	0
15216	0
15217	0
15218	0
15219	0
15220	0
15221	0
15222	0
15223	0
15225	0
15227	0
15228	0
15229	0
15230	0
15231	0
15232	0
15233	0
15234	0
15235	0
15236	0
15238	0
15240	0
15242	0
15243	0
15244	0
15245	0
15246	0
15247	0
15248	0
15249	0
15250	0
15251	0
15253	0
15255	0
15256	0
15257	0
15258	0
15259	0
15260	0
15261	0
15262	0
15263	0
15264	0
15265	0
15266	0
15268	0
15270	0
15271	0
15272	0
15273	0
15274	0
15275	0
15276	0
15277	0
15278	0
15279	0
15281	0
15283	0
15284	0
15285	0
15286	0
15287	0
15288	0
15289	0
15290	0
15291	0
15292	0
15293	0
15294	0
15296	0
15298	0
15299	0
15300	0
15301	0
15302	0
15303	0
15304	0
15305	0
15306	0
15307	0
15309	0
15311	0
15313	0
15314	0
15315	0
15316	0
15317	0
15318	0
15319	0
15320	0
15321	0
15322	0
15324	0
15326	0
15327	0
15328	0
15329	0
15330	0
15331	0
15332	0
15333	0
15334	0
15335	0
15336	0
15337	0
15339	0
15341	0
15342	0
15343	0
15344	0
15345	0
15346	0
15347	0
15348	0
15349	0
15350	0
15352	0
15354	0
15181	1
15196	1
15209	1
15224	1
15237	1
15252	1
15267	1
15280	1
15295	1
15308	1
15310	1
15323	1
15338	1
15351	1
15356	0
15357	0
15358	0
15359	0
15360	0
15361	0
15362	0
15363	0
15364	0
15365	0
15367	0
15369	0
15370	0
15371	0
15372	0
15373	0
15374	0
15375	0
15376	0
15377	0
15378	0
15379	0
15380	0
15382	0
15384	0
15385	0
15386	0
15387	0
15388	0
15389	0
15390	0
15391	0
15392	0
15393	0
15395	0
15397	0
15398	0
15399	0
15400	0
15401	0
15402	0
15403	0
15404	0
15405	0
15406	0
15407	0
15408	0
15410	0
15412	0
15413	0
15414	0
15415	0
15416	0
15417	0
15418	0
15419	0
15420	0
15421	0
15423	0
15425	0
15427	0
15428	0
15429	0
15430	0
15431	0
15432	0
15433	0
15434	0
15435	0
15436	0
15438	0
15440	0
15441	0
15442	0
15443	0
15444	0
15445	0
15446	0
15447	0
15448	0
15449	0
15450	0
15451	0
15453	0
15455	0
15456	0
15457	0
15458	0
15459	0
15460	0
15461	0
15462	0
15463	0
15464	0
15466	0
15468	0
15469	0
15470	0
15471	0
15472	0
15473	0
15474	0
15475	0
15476	0
15477	0
15478	0
15479	0
15481	0
15483	0
15484	0
15485	0
15486	0
15487	0
15488	0
15489	0
15490	0
15491	0
15492	0
15494	0
15496	0
15498	0
15499	0
15500	0
15501	0
15502	0
15503	0
15504	0
15505	0
15506	0
15507	0
15509	0
15511	0
15512	0
15513	0
15514	0
15515	0
15516	0
15517	0
15518	0
15519	0
15520	0
15521	0
15522	0
15524	0
15526	0
15527	0
15528	0
15529	0
15530	0
15531	0
15532	0
15533	0
15534	0
15535	0
15537	0
15539	0
15366	1
15381	1
15394	1
15409	1
15422	1
15437	1
15452	1
15465	1
15480	1
15493	1
15495	1
15508	1
15523	1
15536	1
15541	0
15542	0
15543	0
15544	0
15545	0
15546	0
15547	0
15548	0
15549	0
15550	0
15552	0
15554	0
15555	0
15556	0
15557	0
15558	0
15559	0
15560	0
15561	0
15562	0
15563	0
15564	0
15565	0
15567	0
15569	0
15570	0
15571	0
15572	0
15573	0
15574	0
15575	0
15576	0
15577	0
15578	0
15580	0
15582	0
15583	0
15584	0
15585	0
15586	0
15587	0
15588	0
15589	0
15590	0
15591	0
15592	0
15593	0
15595	0
15597	0
15598	0
15599	0
15600	0
15601	0
15602	0
15603	0
15604	0
15605	0
15606	0
15608	0
15610	0
15612	0
15613	0
15614	0
15615	0
15616	0
15617	0
15618	0
15619	0
15620	0
15621	0
15623	0
15625	0
15626	0
15627	0
15628	0
15629	0
15630	0
15631	0
15632	0
15633	0
15634	0
15635	0
15636	0
15638	0
15640	0
15641	0
15642	0
15643	0
15644	0
15645	0
15646	0
15647	0
15648	0
15649	0
15651	0
15653	0
15654	0
15655	0
15656	0
15657	0
15658	0
15659	0
15660	0
15661	0
15662	0
15663	0
15664	0
15666	0
15668	0
15669	0
15670	0
15671	0
15672	0
15673	0
15674	0
15675	0
15676	0
15677	0
15679	0
15681	0
15683	0
15684	0
15685	0
15686	0
15687	0
15688	0
15689	0
15690	0
15691	0
15692	0
15694	0
15696	0
15697	0
15698	0
15699	0
15700	0
15701	0
15702	0
15703	0
15704	0
15705	0
15706	0
15707	0
15709	0
15711	0
15712	0
15713	0
15714	0
15715	0
15716	0
15717	0
15718	0
15719	0
15720	0
15722	0
15724	0
15551	1
15566	1
15579	1
15594	1
15607	1
15622	1
15637	1
15650	1
15665	1
15678	1
15680	1
15693	1
15708	1
15721	1
15726	0
15727	0
15728	0
15729	0
15730	0
15731	0
15732	0
15733	0
15734	0
15735	0
15737	0
15739	0
15740	0
15741	0
15742	0
15743	0
15744	0
15745	0
15746	0
15747	0
15748	0
15749	0
15750	0
15752	0
15754	0
15755	0
15756	0
15757	0
15758	0
15759	0
15760	0
15761	0
15762	0
15763	0
15765	0
15767	0
15768	0
15769	0
15770	0
15771	0
15772	0
15773	0
15774	0
15775	0
15776	0
15777	0
15778	0
15780	0
15782	0
15783	0
15784	0
15785	0
15786	0
15787	0
15788	0
15789	0
15790	0
15791	0
15793	0
15795	0
15797	0
15798	0
15799	0
15800	0
15801	0
15802	0
15803	0
15804	0
15805	0
15806	0
15808	0
15810	0
15811	0
15812	0
15813	0
15814	0
15815	0
15816	0
15817	0
15818	0
15819	0
15820	0
15821	0
15823	0
15825	0
15826	0
15827	0
15828	0
15829	0
15830	0
15831	0
15832	0
15833	0
15834	0
15836	0
15838	0
15839	0
15840	0
15841	0
15842	0
15843	0
15844	0
15845	0
15846	0
15847	0
15848	0
15849	0
15851	0
15853	0
15854	0
15855	0
15856	0
15857	0
15858	0
15859	0
15860	0
15861	0
15862	0
15864	0
15866	0
15868	0
15869	0
15870	0
15871	0
15872	0
15873	0
15874	0
15875	0
15876	0
15877	0
15879	0
15881	0
15882	0
15883	0
15884	0
15885	0
15886	0
15887	0
15888	0
15889	0
15890	0
15891	0
15892	0
15894	0
15896	0
15897	0
15898	0
15899	0
15900	0
15901	0
15902	0
15903	0
15904	0
15905	0
15907	0
15909	0
15736	1
15751	1
15764	1
15779	1
15792	1
15807	1
15822	1
15835	1
15850	1
15863	1
15865	1
15878	1
15893	1
15906	1
15911	0
15912	0
15913	0
15914	0
15915	0
15916	0
15917	0
15918	0
15919	0
15920	0
15922	0
15924	0
15925	0
15926	0
15927	0
15928	0
15929	0
15930	0
15931	0
15932	0
15933	0
15934	0
15935	0
15937	0
15939	0
15940	0
15941	0
15942	0
15943	0
15944	0
15945	0
15946	0
15947	0
15948	0
15950	0
15952	0
15953	0
15954	0
15955	0
15956	0
15957	0
15958	0
15959	0
15960	0
15961	0
15962	0
15963	0
15965	0
15967	0
15968	0
15969	0
15970	0
15971	0
15972	0
15973	0
15974	0
15975	0
15976	0
15978	0
15980	0
15982	0
15983	0
15984	0
15985	0
15986	0
15987	0
15988	0
15989	0
15990	0
15991	0
15993	0
15995	0
15996	0
15997	0
15998	0
15999	0
16000	0
16001	0
16002	0
16003	0
16004	0
16005	0
16006	0
16008	0
16010	0
16011	0
16012	0
16013	0
16014	0
16015	0
16016	0
16017	0
16018	0
16019	0
16021	0
16023	0
16024	0
16025	0
16026	0
16027	0
16028	0
16029	0
16030	0
16031	0
16032	0
16033	0
16034	0
16036	0
16038	0
16039	0
16040	0
16041	0
16042	0
16043	0
16044	0
16045	0
16046	0
16047	0
16049	0
16051	0
16053	0
16054	0
16055	0
16056	0
16057	0
16058	0
16059	0
16060	0
16061	0
16062	0
16064	0
16066	0
16067	0
16068	0
16069	0
16070	0
16071	0
16072	0
16073	0
16074	0
16075	0
16076	0
16077	0
16079	0
16081	0
16082	0
16083	0
16084	0
16085	0
16086	0
16087	0
16088	0
16089	0
16090	0
16092	0
16094	0
15921	1
15936	1
15949	1
15964	1
15977	1
15992	1
16007	1
16020	1
16035	1
16048	1
16050	1
16063	1
16078	1
16091	1
16096	0
16097	0
16098	0
16099	0
16100	0
16101	0
16102	0
16103	0
16104	0
16105	0
16107	0
16109	0
16110	0
16111	0
16112	0
16113	0
16114	0
16115	0
16116	0
16117	0
16118	0
16119	0
16120	0
16122	0
16124	0
16125	0
16126	0
16127	0
16128	0
16129	0
16130	0
16131	0
16132	0
16133	0
16135	0
16137	0
16138	0
16139	0
16140	0
16141	0
16142	0
16143	0
16144	0
16145	0
16146	0
16147	0
16148	0
16150	0
16152	0
16153	0
16154	0
16155	0
16156	0
16157	0
16158	0
16159	0
16160	0
16161	0
16163	0
16165	0
16167	0
16168	0
16169	0
16170	0
16171	0
16172	0
16173	0
16174	0
16175	0
16176	0
16178	0
16180	0
16181	0
16182	0
16183	0
16184	0
16185	0
16186	0
16187	0
16188	0
16189	0
16190	0
16191	0
16193	0
16195	0
16196	0
16197	0
16198	0
16199	0
16200	0
16201	0
16202	0
16203	0
16204	0
16206	0
16208	0
16209	0
16210	0
16211	0
16212	0
16213	0
16214	0
16215	0
16216	0
16217	0
16218	0
16219	0
16221	0
16223	0
16224	0
16225	0
16226	0
16227	0
16228	0
16229	0
16230	0
16231	0
16232	0
16234	0
16236	0
16238	0
16239	0
16240	0
16241	0
16242	0
16243	0
16244	0
16245	0
16246	0
16247	0
16249	0
16251	0
16252	0
16253	0
16254	0
16255	0
16256	0
16257	0
16258	0
16259	0
16260	0
16261	0
16262	0
16264	0
16266	0
16267	0
16268	0
16269	0
16270	0
16271	0
16272	0
16273	0
16274	0
16275	0
16277	0
16279	0
16106	1
16121	1
16134	1
16149	1
16162	1
16177	1
16192	1
16205	1
16220	1
16233	1
16235	1
16248	1
16263	1
16276	1
16281	0
16282	0
16283	0
16284	0
16285	0
16286	0
16287	0
16288	0
16289	0
16290	0
16292	0
16294	0
16295	0
16296	0
16297	0
16298	0
16299	0
16300	0
16301	0
16302	0
16303	0
16304	0
16305	0
16307	0
16309	0
16310	0
16311	0
16312	0
16313	0
16314	0
16315	0
16316	0
16317	0
16318	0
16320	0
16322	0
16323	0
16324	0
16325	0
16326	0
16327	0
16328	0
16329	0
16330	0
16331	0
16332	0
16333	0
16335	0
16337	0
16338	0
16339	0
16340	0
16341	0
16342	0
16343	0
16344	0
16345	0
16346	0
16348	0
16350	0
16352	0
16353	0
16354	0
16355	0
16356	0
16357	0
16358	0
16359	0
16360	0
16361	0
16363	0
16365	0
16366	0
16367	0
16368	0
16369	0
16370	0
16371	0
16372	0
16373	0
16374	0
16375	0
16376	0
16378	0
16380	0
16381	0
16382	0
16383	0
16384	0
16385	0
16386	0
16387	0
16388	0
16389	0
16391	0
16393	0
16394	0
16395	0
16396	0
16397	0
16398	0
16399	0
16400	0
16401	0
16402	0
16403	0
16404	0
16406	0
16408	0
16409	0
16410	0
16411	0
16412	0
16413	0
16414	0
16415	0
16416	0
16417	0
16419	0
16421	0
16423	0
16424	0
16425	0
16426	0
16427	0
16428	0
16429	0
16430	0
16431	0
16432	0
16434	0
16436	0
16437	0
16438	0
16439	0
16440	0
16441	0
16442	0
16443	0
16444	0
16445	0
16446	0
16447	0
16449	0
16451	0
16452	0
16453	0
16454	0
16455	0
16456	0
16457	0
16458	0
16459	0
16460	0
16462	0
16464	0
16291	1
16306	1
16319	1
16334	1
16347	1
16362	1
16377	1
16390	1
16405	1
16418	1
16420	1
16433	1
16448	1
16461	1
16466	0
16467	0
16468	0
16469	0
16470	0
16471	0
16472	0
16473	0
16474	0
16475	0
16477	0
16479	0
16480	0
16481	0
16482	0
16483	0
16484	0
16485	0
16486	0
16487	0
16488	0
16489	0
16490	0
16492	0
16494	0
16495	0
16496	0
16497	0
16498	0
16499	0
16500	0
16501	0
16502	0
16503	0
16505	0
16507	0
16508	0
16509	0
16510	0
16511	0
16512	0
16513	0
16514	0
16515	0
16516	0
16517	0
16518	0
16520	0
16522	0
16523	0
16524	0
16525	0
16526	0
16527	0
16528	0
16529	0
16530	0
16531	0
16533	0
16535	0
16537	0
16538	0
16539	0
16540	0
16541	0
16542	0
16543	0
16544	0
16545	0
16546	0
16548	0
16550	0
16551	0
16552	0
16553	0
16554	0
16555	0
16556	0
16557	0
16558	0
16559	0
16560	0
16561	0
16563	0
16565	0
16566	0
16567	0
16568	0
16569	0
16570	0
16571	0
16572	0
16573	0
16574	0
16576	0
16578	0
16579	0
16580	0
16581	0
16582	0
16583	0
16584	0
16585	0
16586	0
16587	0
16588	0
16589	0
16591	0
16593	0
16594	0
16595	0
16596	0
16597	0
16598	0
16599	0
16600	0
16601	0
16602	0
16604	0
16606	0
16608	0
16609	0
16610	0
16611	0
16612	0
16613	0
16614	0
16615	0
16616	0
16617	0
16619	0
16621	0
16622	0
16623	0
16624	0
16625	0
16626	0
16627	0
16628	0
16629	0
16630	0
16631	0
16632	0
16634	0
16636	0
16637	0
16638	0
16639	0
16640	0
16641	0
16642	0
16643	0
16644	0
16645	0
16647	0
16649	0
16476	1
16491	1
16504	1
16519	1
16532	1
16547	1
16562	1
16575	1
16590	1
16603	1
16605	1
16618	1
16633	1
16646	1
16651	0
16652	0
16653	0
16654	0
16655	0
16656	0
16657	0
16658	0
16659	0
16660	0
16662	0
16664	0
16665	0
16666	0
16667	0
16668	0
16669	0
16670	0
16671	0
16672	0
16673	0
16674	0
16675	0
16677	0
16679	0
16680	0
16681	0
16682	0
16683	0
16684	0
16685	0
16686	0
16687	0
16688	0
16690	0
16692	0
16693	0
16694	0
16695	0
16696	0
16697	0
16698	0
16699	0
16700	0
16701	0
16702	0
16703	0
16705	0
16707	0
16708	0
16709	0
16710	0
16711	0
16712	0
16713	0
16714	0
16715	0
16716	0
16718	0
16720	0
16722	0
16723	0
16724	0
16725	0
16726	0
16727	0
16728	0
16729	0
16730	0
16731	0
16733	0
16735	0
16736	0
16737	0
16738	0
16739	0
16740	0
16741	0
16742	0
16743	0
16744	0
16745	0
16746	0
16748	0
16750	0
16751	0
16752	0
16753	0
16754	0
16755	0
16756	0
16757	0
16758	0
16759	0
16761	0
16763	0
16764	0
16765	0
16766	0
16767	0
16768	0
16769	0
16770	0
16771	0
16772	0
16773	0
16774	0
16776	0
16778	0
16779	0
16780	0
16781	0
16782	0
16783	0
16784	0
16785	0
16786	0
16787	0
16789	0
16791	0
16793	0
16794	0
16795	0
16796	0
16797	0
16798	0
16799	0
16800	0
16801	0
16802	0
16804	0
16806	0
16807	0
16808	0
16809	0
16810	0
16811	0
16812	0
16813	0
16814	0
16815	0
16816	0
16817	0
16819	0
16821	0
16822	0
16823	0
16824	0
16825	0
16826	0
16827	0
16828	0
16829	0
16830	0
16832	0
16834	0
16661	1
16676	1
16689	1
16704	1
16717	1
16732	1
16747	1
16760	1
16775	1
16788	1
16790	1
16803	1
16818	1
16831	1
16836	0
16837	0
16838	0
16839	0
16840	0
16841	0
16842	0
16843	0
16844	0
16845	0
16847	0
16849	0
16850	0
16851	0
16852	0
16853	0
16854	0
16855	0
16856	0
16857	0
16858	0
16859	0
16860	0
16862	0
16864	0
16865	0
16866	0
16867	0
16868	0
16869	0
16870	0
16871	0
16872	0
16873	0
16875	0
16877	0
16878	0
16879	0
16880	0
16881	0
16882	0
16883	0
16884	0
16885	0
16886	0
16887	0
16888	0
16890	0
16892	0
16893	0
16894	0
16895	0
16896	0
16897	0
16898	0
16899	0
16900	0
16901	0
16903	0
16905	0
16907	0
16908	0
16909	0
16910	0
16911	0
16912	0
16913	0
16914	0
16915	0
16916	0
16918	0
16920	0
16921	0
16922	0
16923	0
16924	0
16925	0
16926	0
16927	0
16928	0
16929	0
16930	0
16931	0
16933	0
16935	0
16936	0
16937	0
16938	0
16939	0
16940	0
16941	0
16942	0
16943	0
16944	0
16946	0
16948	0
16949	0
16950	0
16951	0
16952	0
16953	0
16954	0
16955	0
16956	0
16957	0
16958	0
16959	0
16961	0
16963	0
16964	0
16965	0
16966	0
16967	0
16968	0
16969	0
16970	0
16971	0
16972	0
16974	0
16976	0
16978	0
16979	0
16980	0
16981	0
16982	0
16983	0
16984	0
16985	0
16986	0
16987	0
16989	0
16991	0
16992	0
16993	0
16994	0
16995	0
16996	0
16997	0
16998	0
16999	0
17000	0
17001	0
17002	0
17004	0
17006	0
17007	0
17008	0
17009	0
17010	0
17011	0
17012	0
17013	0
17014	0
17015	0
17017	0
17019	0
16846	1
16861	1
16874	1
16889	1
16902	1
16917	1
16932	1
16945	1
16960	1
16973	1
16975	1
16988	1
17003	1
17016	1
17021	0
17022	0
17023	0
17024	0
17025	0
17026	0
17027	0
17028	0
17029	0
17030	0
17032	0
17034	0
17035	0
17036	0
17037	0
17038	0
17039	0
17040	0
17041	0
17042	0
17043	0
17044	0
17045	0
17047	0
17049	0
17050	0
17051	0
17052	0
17053	0
17054	0
17055	0
17056	0
17057	0
17058	0
17060	0
17062	0
17063	0
17064	0
17065	0
17066	0
17067	0
17068	0
17069	0
17070	0
17071	0
17072	0
17073	0
17075	0
17077	0
17078	0
17079	0
17080	0
17081	0
17082	0
17083	0
17084	0
17085	0
17086	0
17088	0
17090	0
17092	0
17093	0
17094	0
17095	0
17096	0
17097	0
17098	0
17099	0
17100	0
17101	0
17103	0
17105	0
17106	0
17107	0
17108	0
17109	0
17110	0
17111	0
17112	0
17113	0
17114	0
17115	0
17116	0
17118	0
17120	0
17121	0
17122	0
17123	0
17124	0
17125	0
17126	0
17127	0
17128	0
17129	0
17131	0
17133	0
17134	0
17135	0
17136	0
17137	0
17138	0
17139	0
17140	0
17141	0
17142	0
17143	0
17144	0
17146	0
17148	0
17149	0
17150	0
17151	0
17152	0
17153	0
17154	0
17155	0
17156	0
17157	0
17159	0
17161	0
17163	0
17164	0
17165	0
17166	0
17167	0
17168	0
17169	0
17170	0
17171	0
17172	0
17174	0
17176	0
17177	0
17178	0
17179	0
17180	0
17181	0
17182	0
17183	0
17184	0
17185	0
17186	0
17187	0
17189	0
17191	0
17192	0
17193	0
17194	0
17195	0
17196	0
17197	0
17198	0
17199	0
17200	0
17202	0
17204	0
17031	1
17046	1
17059	1
17074	1
17087	1
17102	1
17117	1
17130	1
17145	1
17158	1
17160	1
17173	1
17188	1
17201	1
17206	0
17207	0
17208	0
17209	0
17210	0
17211	0
17212	0
17213	0
17214	0
17215	0
17217	0
17219	0
17220	0
17221	0
17222	0
17223	0
17224	0
17225	0
17226	0
17227	0
17228	0
17229	0
17230	0
17232	0
17234	0
17235	0
17236	0
17237	0
17238	0
17239	0
17240	0
17241	0
17242	0
17243	0
17245	0
17247	0
17248	0
17249	0
17250	0
17251	0
17252	0
17253	0
17254	0
17255	0
17256	0
17257	0
17258	0
17260	0
17262	0
17263	0
17264	0
17265	0
17266	0
17267	0
17268	0
17269	0
17270	0
17271	0
17273	0
17275	0
17277	0
17278	0
17279	0
17280	0
17281	0
17282	0
17283	0
17284	0
17285	0
17286	0
17288	0
17290	0
17291	0
17292	0
17293	0
17294	0
17295	0
17296	0
17297	0
17298	0
17299	0
17300	0
17301	0
17303	0
17305	0
17306	0
17307	0
17308	0
17309	0
17310	0
17311	0
17312	0
17313	0
17314	0
17316	0
17318	0
17319	0
17320	0
17321	0
17322	0
17323	0
17324	0
17325	0
17326	0
17327	0
17328	0
17329	0
17331	0
17333	0
17334	0
17335	0
17336	0
17337	0
17338	0
17339	0
17340	0
17341	0
17342	0
17344	0
17346	0
17348	0
17349	0
17350	0
17351	0
17352	0
17353	0
17354	0
17355	0
17356	0
17357	0
17359	0
17361	0
17362	0
17363	0
17364	0
17365	0
17366	0
17367	0
17368	0
17369	0
17370	0
17371	0
17372	0
17374	0
17376	0
17377	0
17378	0
17379	0
17380	0
17381	0
17382	0
17383	0
17384	0
17385	0
17387	0
17389	0
17216	1
17231	1
17244	1
17259	1
17272	1
17287	1
17302	1
17315	1
17330	1
17343	1
17345	1
17358	1
17373	1
17386	1
17391	0
17392	0
17393	0
17394	0
17395	0
17396	0
17397	0
17398	0
17399	0
17400	0
17402	0
17404	0
17405	0
17406	0
17407	0
17408	0
17409	0
17410	0
17411	0
17412	0
17413	0
17414	0
17415	0
17417	0
17419	0
17420	0
17421	0
17422	0
17423	0
17424	0
17425	0
17426	0
17427	0
17428	0
17430	0
17432	0
17433	0
17434	0
17435	0
17436	0
17437	0
17438	0
17439	0
17440	0
17441	0
17442	0
17443	0
17445	0
17447	0
17448	0
17449	0
17450	0
17451	0
17452	0
17453	0
17454	0
17455	0
17456	0
17458	0
17460	0
17462	0
17463	0
17464	0
17465	0
17466	0
17467	0
17468	0
17469	0
17470	0
17471	0
17473	0
17475	0
17476	0
17477	0
17478	0
17479	0
17480	0
17481	0
17482	0
17483	0
17484	0
17485	0
17486	0
17488	0
17490	0
17491	0
17492	0
17493	0
17494	0
17495	0
17496	0
17497	0
17498	0
17499	0
17501	0
17503	0
17504	0
17505	0
17506	0
17507	0
17508	0
17509	0
17510	0
17511	0
17512	0
17513	0
17514	0
17516	0
17518	0
17519	0
17520	0
17521	0
17522	0
17523	0
17524	0
17525	0
17526	0
17527	0
17529	0
17531	0
17533	0
17534	0
17535	0
17536	0
17537	0
17538	0
17539	0
17540	0
17541	0
17542	0
17544	0
17546	0
17547	0
17548	0
17549	0
17550	0
17551	0
17552	0
17553	0
17554	0
17555	0
17556	0
17557	0
17559	0
17561	0
17562	0
17563	0
17564	0
17565	0
17566	0
17567	0
17568	0
17569	0
17570	0
17572	0
17574	0
17401	1
17416	1
17429	1
17444	1
17457	1
17472	1
17487	1
17500	1
17515	1
17528	1
17530	1
17543	1
17558	1
17571	1
17576	0
17577	0
17578	0
17579	0
17580	0
17581	0
17582	0
17583	0
17584	0
17585	0
17587	0
17589	0
17590	0
17591	0
17592	0
17593	0
17594	0
17595	0
17596	0
17597	0
17598	0
17599	0
17600	0
17602	0
17604	0
17605	0
17606	0
17607	0
17608	0
17609	0
17610	0
17611	0
17612	0
17613	0
17615	0
17617	0
17618	0
17619	0
17620	0
17621	0
17622	0
17623	0
17624	0
17625	0
17626	0
17627	0
17628	0
17630	0
17632	0
17633	0
17634	0
17635	0
17636	0
17637	0
17638	0
17639	0
17640	0
17641	0
17643	0
17645	0
17647	0
17648	0
17649	0
17650	0
17651	0
17652	0
17653	0
17654	0
17655	0
17656	0
17658	0
17660	0
17661	0
17662	0
17663	0
17664	0
17665	0
17666	0
17667	0
17668	0
17669	0
17670	0
17671	0
17673	0
17675	0
17676	0
17677	0
17678	0
17679	0
17680	0
17681	0
17682	0
17683	0
17684	0
17686	0
17688	0
17689	0
17690	0
17691	0
17692	0
17693	0
17694	0
17695	0
17696	0
17697	0
17698	0
17699	0
17701	0
17703	0
17704	0
17705	0
17706	0
17707	0
17708	0
17709	0
17710	0
17711	0
17712	0
17714	0
17716	0
17718	0
17719	0
17720	0
17721	0
17722	0
17723	0
17724	0
17725	0
17726	0
17727	0
17729	0
17731	0
17732	0
17733	0
17734	0
17735	0
17736	0
17737	0
17738	0
17739	0
17740	0
17741	0
17742	0
17744	0
17746	0
17747	0
17748	0
17749	0
17750	0
17751	0
17752	0
17753	0
17754	0
17755	0
17757	0
17759	0
17586	1
17601	1
17614	1
17629	1
17642	1
17657	1
17672	1
17685	1
17700	1
17713	1
17715	1
17728	1
17743	1
17756	1
17761	0
17762	0
17763	0
17764	0
17765	0
17766	0
17767	0
17768	0
17769	0
17770	0
17772	0
17774	0
17775	0
17776	0
17777	0
17778	0
17779	0
17780	0
17781	0
17782	0
17783	0
17784	0
17785	0
17787	0
17789	0
17790	0
17791	0
17792	0
17793	0
17794	0
17795	0
17796	0
17797	0
17798	0
17800	0
17802	0
17803	0
17804	0
17805	0
17806	0
17807	0
17808	0
17809	0
17810	0
17811	0
17812	0
17813	0
17815	0
17817	0
17818	0
17819	0
17820	0
17821	0
17822	0
17823	0
17824	0
17825	0
17826	0
17828	0
17830	0
17832	0
17833	0
17834	0
17835	0
17836	0
17837	0
17838	0
17839	0
17840	0
17841	0
17843	0
17845	0
17846	0
17847	0
17848	0
17849	0
17850	0
17851	0
17852	0
17853	0
17854	0
17855	0
17856	0
17858	0
17860	0
17861	0
17862	0
17863	0
17864	0
17865	0
17866	0
17867	0
17868	0
17869	0
17871	0
17873	0
17874	0
17875	0
17876	0
17877	0
17878	0
17879	0
17880	0
17881	0
17882	0
17883	0
17884	0
17886	0
17888	0
17889	0
17890	0
17891	0
17892	0
17893	0
17894	0
17895	0
17896	0
17897	0
17899	0
17901	0
17903	0
17904	0
17905	0
17906	0
17907	0
17908	0
17909	0
17910	0
17911	0
17912	0
17914	0
17916	0
17917	0
17918	0
17919	0
17920	0
17921	0
17922	0
17923	0
17924	0
17925	0
17926	0
17927	0
17929	0
17931	0
17932	0
17933	0
17934	0
17935	0
17936	0
17937	0
17938	0
17939	0
17940	0
17942	0
17944	0
17771	1
17786	1
17799	1
17814	1
17827	1
17842	1
17857	1
17870	1
17885	1
17898	1
17900	1
17913	1
17928	1
17941	1
17946	0
17947	0
19310	1
19311	1
19312	1
19313	1
19314	1
19315	1
19316	1
19317	1
19318	1
19319	1
19320	1
19321	1
19322	1
19323	1
19324	1
19325	1
19326	1
19327	1
19328	1
19329	1
19330	1
19331	1
19332	1
19333	1
19334	1
19335	1
19336	1
19337	1
19338	1
19339	1
19340	1
19341	1
19342	1
19343	1
19344	1
19345	1
19346	1
19347	1
19348	1
19349	1
19350	1
19351	1
19352	1
19353	1
19354	1
19355	1
19356	1
19357	1
19358	1
19359	1
19360	1
19361	1
19362	1
19363	1
19364	1
19365	1
19366	1
19367	1
19368	1
19369	1
19370	1
19371	1
19372	1
19764	1
19765	1
19766	1
19767	1
19768	1
19769	1
19770	1
19771	1
19772	1
19773	1
19774	1
19775	1
19776	1
19777	1
19778	1
19779	1
19780	1
19781	1
19782	1
19783	1
19784	1
19785	1
19786	1
19787	1
19788	1
19789	1
19790	1
19791	1
19792	1
19793	1
19794	1
19795	1
1	1
2	1
3	1
4	1
5	1
6	1
7	1
8	1
9	1
10	1
11	1
12	1
13	1
14	1
15	1
16	1
17	1
18	1
19	1
20	1
21	1
22	1
23	1
24	1
25	1
26	1
27	1
28	1
29	1
30	1
31	1
32	1
33	1
34	1
35	1
36	1
37	1
38	1
39	1
40	1
41	1
42	1
43	1
44	1
45	1
46	1
47	1
48	1
49	1
50	1
51	1
52	1
53	1
54	1
55	1
56	1
57	1
58	1
59	1
60	1
61	1
62	1
63	1
64	1
65	1
66	1
67	1
68	1
69	1
70	1
71	1
72	1
73	1
74	1
75	1
76	1
77	1
78	1
79	1
80	1
81	1
82	1
83	1
84	1
85	1
86	1
87	1
88	1
89	1
90	1
91	1
92	1
93	1
94	1
95	1
96	1
97	1
98	1
99	1
100	1
186	1
187	1
188	1
189	1
190	1
191	1
192	1
193	1
194	1
195	1
196	1
197	1
198	1
199	1
200	1
201	1
202	1
203	1
204	1
205	1
206	1
207	1
208	1
209	1
210	1
211	1
212	1
213	1
214	1
215	1
216	1
217	1
218	1
219	1
220	1
221	1
222	1
223	1
224	1
225	1
226	1
227	1
228	1
229	1
230	1
231	1
232	1
233	1
234	1
235	1
236	1
237	1
238	1
239	1
240	1
241	1
242	1
243	1
244	1
245	1
246	1
247	1
248	1
249	1
250	1
251	1
252	1
253	1
254	1
255	1
256	1
257	1
258	1
259	1
260	1
261	1
262	1
263	1
264	1
265	1
266	1
267	1
268	1
269	1
270	1
271	1
272	1
273	1
274	1
275	1
276	1
277	1
278	1
279	1
280	1
281	1
282	1
283	1
284	1
285	1
286	1
287	1
288	1
289	1
290	1
291	1
292	1
293	1
294	1
295	1
296	1
297	1
298	1
299	1
300	1
301	1
302	1
303	1
304	1
305	1
306	1
307	1
308	1
309	1
310	1
311	1
312	1
313	1
314	1
315	1
316	1
317	1
318	1
319	1
320	1
321	1
322	1
323	1
324	1
325	1
326	1
327	1
328	1
329	1
330	1
331	1
332	1
333	1
334	1
335	1
336	1
337	1
338	1
339	1
340	1
341	1
342	1
343	1
344	1
345	1
346	1
347	1
348	1
349	1
350	1
351	1
352	1
353	1
354	1
355	1
356	1
357	1
358	1
359	1
360	1
361	1
362	1
363	1
364	1
365	1
366	1
367	1
368	1
369	1
370	1
371	1
372	1
373	1
374	1
375	1
376	1
377	1
378	1
379	1
380	1
381	1
382	1
383	1
384	1
385	1
386	1
387	1
388	1
389	1
390	1
391	1
392	1
393	1
394	1
395	1
396	1
397	1
398	1
399	1
400	1
401	1
402	1
403	1
404	1
405	1
406	1
407	1
408	1
409	1
410	1
411	1
412	1
413	1
414	1
415	1
416	1
417	1
418	1
419	1
420	1
421	1
422	1
423	1
424	1
425	1
426	1
427	1
428	1
429	1
430	1
431	1
432	1
433	1
434	1
435	1
436	1
437	1
438	1
439	1
440	1
441	1
442	1
443	1
444	1
445	1
446	1
447	1
448	1
449	1
450	1
451	1
452	1
453	1
454	1
455	1
456	1
457	1
458	1
459	1
460	1
461	1
462	1
463	1
464	1
465	1
466	1
467	1
468	1
469	1
470	1
471	1
472	1
473	1
474	1
475	1
476	1
477	1
478	1
479	1
480	1
481	1
482	1
483	1
484	1
485	1
486	1
487	1
488	1
489	1
490	1
491	1
492	1
493	1
494	1
495	1
496	1
497	1
498	1
499	1
500	1
501	1
502	1
503	1
504	1
505	1
506	1
507	1
508	1
509	1
510	1
511	1
512	1
513	1
514	1
515	1
516	1
517	1
518	1
519	1
520	1
521	1
522	1
523	1
524	1
525	1
526	1
527	1
528	1
529	1
530	1
531	1
532	1
533	1
534	1
535	1
536	1
537	1
538	1
539	1
540	1
541	1
542	1
543	1
544	1
545	1
546	1
547	1
548	1
549	1
550	1
551	1
552	1
553	1
554	1
555	1
556	1
557	1
558	1
559	1
560	1
561	1
562	1
563	1
564	1
565	1
566	1
567	1
568	1
569	1
570	1
571	1
572	1
573	1
574	1
575	1
576	1
577	1
578	1
579	1
580	1
581	1
582	1
583	1
584	1
585	1
586	1
587	1
588	1
589	1
590	1
591	1
592	1
593	1
594	1
595	1
596	1
597	1
598	1
599	1
600	1
601	1
602	1
603	1
604	1
605	1
606	1
607	1
608	1
609	1
610	1
611	1
612	1
613	1
614	1
615	1
616	1
617	1
618	1
619	1
620	1
621	1
622	1
623	1
624	1
625	1
626	1
627	1
628	1
629	1
630	1
631	1
632	1
633	1
634	1
635	1
636	1
637	1
638	1
639	1
640	1
641	1
642	1
643	1
644	1
645	1
646	1
647	1
648	1
649	1
650	1
651	1
652	1
653	1
654	1
655	1
656	1
657	1
658	1
659	1
660	1
661	1
662	1
663	1
664	1
665	1
666	1
667	1
668	1
669	1
670	1
671	1
672	1
673	1
674	1
675	1
676	1
677	1
678	1
679	1
680	1
681	1
682	1
683	1
684	1
685	1
686	1
687	1
688	1
689	1
690	1
691	1
692	1
693	1
694	1
695	1
696	1
697	1
698	1
699	1
700	1
701	1
702	1
703	1
704	1
705	1
706	1
707	1
708	1
709	1
710	1
711	1
712	1
713	1
714	1
715	1
716	1
717	1
718	1
719	1
720	1
721	1
722	1
723	1
724	1
725	1
726	1
727	1
728	1
729	1
730	1
731	1
732	1
733	1
734	1
735	1
736	1
737	1
738	1
739	1
740	1
741	1
742	1
743	1
744	1
745	1
746	1
747	1
748	1
749	1
750	1
751	1
752	1
753	1
754	1
755	1
756	1
757	1
758	1
759	1
760	1
761	1
762	1
763	1
764	1
765	1
766	1
767	1
768	1
769	1
770	1
771	1
772	1
773	1
774	1
775	1
776	1
777	1
778	1
779	1
780	1
781	1
782	1
783	1
784	1
785	1
786	1
787	1
788	1
789	1
790	1
791	1
792	1
793	1
794	1
795	1
796	1
797	1
798	1
799	1
800	1
801	1
802	1
803	1
804	1
805	1
806	1
807	1
808	1
809	1
810	1
811	1
812	1
813	1
814	1
815	1
816	1
817	1
818	1
819	1
820	1
821	1
822	1
823	1
824	1
825	1
826	1
827	1
828	1
829	1
830	1
831	1
832	1
833	1
834	1
835	1
836	1
837	1
838	1
839	1
840	1
841	1
842	1
843	1
844	1
845	1
846	1
847	1
848	1
849	1
850	1
851	1
852	1
853	1
854	1
855	1
856	1
857	1
858	1
859	1
860	1
861	1
862	1
863	1
864	1
865	1
866	1
867	1
868	1
869	1
870	1
871	1
872	1
873	1
874	1
875	1
876	1
877	1
878	1
879	1
880	1
881	1
882	1
883	1
884	1
885	1
886	1
887	1
888	1
889	1
890	1
891	1
892	1
893	1
894	1
895	1
896	1
897	1
898	1
899	1
900	1
901	1
902	1
903	1
904	1
905	1
906	1
907	1
908	1
909	1
910	1
911	1
912	1
913	1
914	1
915	1
916	1
917	1
918	1
919	1
920	1
921	1
922	1
923	1
924	1
925	1
926	1
927	1
928	1
929	1
930	1
931	1
932	1
933	1
934	1
935	1
936	1
937	1
938	1
939	1
940	1
941	1
942	1
943	1
944	1
945	1
946	1
947	1
948	1
949	1
950	1
951	1
952	1
953	1
954	1
955	1
956	1
957	1
958	1
959	1
960	1
961	1
962	1
963	1
964	1
965	1
966	1
967	1
968	1
969	1
970	1
971	1
972	1
973	1
974	1
975	1
976	1
977	1
978	1
979	1
980	1
981	1
982	1
983	1
984	1
985	1
986	1
987	1
988	1
989	1
990	1
991	1
992	1
993	1
994	1
995	1
996	1
997	1
998	1
999	1
1000	1
1001	1
1002	1
1003	1
1004	1
1005	1
1006	1
1007	1
1008	1
1009	1
1010	1
1011	1
1012	1
1013	1
1014	1
1015	1
1016	1
1017	1
1018	1
1019	1
1020	1
1021	1
1022	1
1023	1
1024	1
1025	1
1026	1
1027	1
1028	1
1029	1
1030	1
1031	1
1032	1
1033	1
1034	1
1035	1
1036	1
1037	1
1038	1
1039	1
1040	1
1041	1
1042	1
1043	1
1044	1
1045	1
1046	1
1047	1
1048	1
1049	1
1050	1
1051	1
1052	1
1053	1
1054	1
1055	1
1056	1
1057	1
1058	1
1059	1
1060	1
1061	1
1062	1
1063	1
1064	1
1065	1
1066	1
1067	1
1068	1
1069	1
1070	1
1071	1
1072	1
1073	1
1074	1
1075	1
1076	1
1077	1
1078	1
1079	1
1080	1
1081	1
1082	1
1083	1
1084	1
1085	1
1086	1
1087	1
1088	1
1089	1
1090	1
1091	1
1092	1
1093	1
1094	1
1095	1
1096	1
1097	1
1098	1
1099	1
1100	1
1101	1
1102	1
1103	1
1104	1
1105	1
1106	1
1107	1
1108	1
1109	1
1110	1
1111	1
1112	1
1113	1
1114	1
1123	1
1138	1
1151	1
1166	1
1179	1
1181	1
1194	1
1209	1
1222	1
1237	1
1252	1
1265	1
1280	1
1293	1
1295	1
1308	1
1323	1
1336	1
1351	1
1364	1
1366	1
1379	1
1394	1
1407	1
1422	1
1437	1
1450	1
1465	1
1478	1
1480	1
1493	1
1508	1
1521	1
1536	1
1549	1
1551	1
1564	1
1579	1
1592	1
1607	1
1622	1
1635	1
1650	1
1663	1
1665	1
1678	1
1693	1
1706	1
1721	1
1734	1
1736	1
1749	1
1764	1
1777	1
1792	1
1807	1
1820	1
1835	1
1848	1
1850	1
1863	1
1878	1
1891	1
1906	1
1919	1
1921	1
1934	1
1949	1
1962	1
1977	1
1992	1
2005	1
2020	1
2033	1
2035	1
2048	1
2063	1
2076	1
2091	1
2104	1
2106	1
2119	1
2134	1
2147	1
2162	1
2177	1
2190	1
2205	1
2218	1
2220	1
2233	1
2248	1
2261	1
2276	1
2289	1
2291	1
2304	1
2319	1
2332	1
2347	1
2362	1
2375	1
2390	1
2403	1
2405	1
2418	1
2433	1
2446	1
2461	1
2474	1
2476	1
2489	1
2504	1
2517	1
2532	1
2547	1
2560	1
2575	1
2588	1
2590	1
2603	1
2618	1
2631	1
2646	1
2659	1
2661	1
2674	1
2689	1
2702	1
2717	1
2732	1
2745	1
2760	1
2773	1
2775	1
2788	1
2803	1
2816	1
2831	1
2844	1
2846	1
2859	1
2874	1
2887	1
2902	1
2917	1
2930	1
2945	1
2958	1
2960	1
2973	1
2988	1
3001	1
3016	1
3029	1
3031	1
3044	1
3059	1
3072	1
3087	1
3102	1
3115	1
3130	1
3143	1
3145	1
3158	1
3173	1
3186	1
3201	1
3214	1
3216	1
3229	1
3244	1
3257	1
3272	1
3287	1
3300	1
3315	1
3328	1
3330	1
3343	1
3358	1
3371	1
3386	1
3399	1
3401	1
3414	1
3429	1
3442	1
3457	1
3472	1
3485	1
3500	1
3513	1
3515	1
3528	1
3543	1
3556	1
3571	1
3584	1
3586	1
3599	1
3614	1
3627	1
3642	1
3657	1
3670	1
3685	1
3698	1
3700	1
3713	1
3728	1
3741	1
3756	1
3769	1
3771	1
3784	1
3799	1
3812	1
3827	1
3842	1
3855	1
3870	1
3883	1
3885	1
3898	1
3913	1
3926	1
3941	1
3954	1
3956	1
3969	1
3984	1
3997	1
4012	1
4027	1
4040	1
4055	1
4068	1
4070	1
4083	1
4098	1
4111	1
4126	1
4139	1
4141	1
4154	1
4169	1
4182	1
4197	1
4212	1
4225	1
4240	1
4253	1
4255	1
4268	1
4283	1
4296	1
4311	1
4324	1
4326	1
4339	1
4354	1
4367	1
4382	1
4397	1
4410	1
4425	1
4438	1
4440	1
4453	1
4468	1
4481	1
4496	1
4509	1
4511	1
4524	1
4539	1
4552	1
4567	1
4582	1
4595	1
4610	1
4623	1
4625	1
4638	1
4653	1
4666	1
4681	1
4694	1
4696	1
4709	1
4724	1
4737	1
4752	1
4767	1
4780	1
4795	1
4808	1
4810	1
4823	1
4838	1
4851	1
4866	1
4879	1
4881	1
4894	1
4909	1
4922	1
4937	1
4952	1
4965	1
4980	1
4993	1
4995	1
5008	1
5023	1
5036	1
5051	1
5064	1
5066	1
5079	1
5094	1
5107	1
5122	1
5137	1
5150	1
5165	1
5178	1
5180	1
5193	1
5208	1
5221	1
5236	1
5249	1
5251	1
5264	1
5279	1
5292	1
5307	1
5322	1
5335	1
5350	1
5363	1
5365	1
5378	1
5393	1
5406	1
5421	1
5434	1
5436	1
5449	1
5464	1
5477	1
5492	1
5507	1
5520	1
5535	1
5548	1
5550	1
5563	1
5578	1
5591	1
5606	1
5619	1
5621	1
5634	1
5649	1
5662	1
5677	1
5692	1
5705	1
5720	1
5733	1
5735	1
5748	1
5763	1
5776	1
5791	1
5804	1
5806	1
5819	1
5834	1
5847	1
5862	1
5877	1
5890	1
5905	1
5918	1
5920	1
5933	1
5948	1
5961	1
5976	1
5989	1
5991	1
6004	1
6019	1
6032	1
6047	1
6062	1
6075	1
6090	1
6103	1
6105	1
6118	1
6133	1
6146	1
6161	1
6174	1
6176	1
6189	1
6204	1
6217	1
6232	1
6247	1
6260	1
6275	1
6288	1
6290	1
6303	1
6318	1
6331	1
6346	1
6359	1
6361	1
6374	1
6389	1
6402	1
6417	1
6432	1
6445	1
6460	1
6473	1
6475	1
6488	1
6503	1
6516	1
6531	1
6544	1
6546	1
6559	1
6574	1
6587	1
6602	1
6617	1
6630	1
6645	1
6658	1
6660	1
6673	1
6688	1
6701	1
6716	1
6729	1
6731	1
6744	1
6759	1
6772	1
6787	1
6802	1
6815	1
6830	1
6843	1
6845	1
6858	1
6873	1
6886	1
6901	1
6914	1
6916	1
6929	1
6944	1
6957	1
6972	1
6987	1
7000	1
7015	1
7028	1
7030	1
7043	1
7058	1
7071	1
7086	1
7099	1
7101	1
7114	1
7129	1
7142	1
7157	1
7172	1
7185	1
7200	1
7213	1
7215	1
7228	1
7243	1
7256	1
7271	1
7284	1
7286	1
7299	1
7314	1
7327	1
7342	1
7357	1
7370	1
7385	1
7398	1
7400	1
7413	1
7428	1
7441	1
7456	1
7469	1
7471	1
7484	1
7499	1
7512	1
7527	1
7542	1
7555	1
7570	1
7583	1
7585	1
7598	1
7613	1
7626	1
7641	1
7654	1
7656	1
7669	1
7684	1
7697	1
7712	1
7727	1
7740	1
7755	1
7768	1
7770	1
7783	1
7798	1
7811	1
7826	1
7839	1
7841	1
7854	1
7869	1
7882	1
7897	1
7912	1
7925	1
7940	1
7953	1
7955	1
7968	1
7983	1
7996	1
8011	1
8024	1
8026	1
8039	1
8054	1
8067	1
8082	1
8097	1
8110	1
8125	1
8138	1
8140	1
8153	1
8168	1
8181	1
8196	1
8209	1
8211	1
8224	1
8239	1
8252	1
8267	1
8282	1
8295	1
8310	1
8323	1
8325	1
8338	1
8353	1
8366	1
8381	1
8394	1
8396	1
8409	1
8424	1
8437	1
8452	1
8467	1
8480	1
8495	1
8508	1
8510	1
8523	1
8538	1
8551	1
8566	1
8579	1
8581	1
8594	1
8609	1
8622	1
8637	1
8652	1
8665	1
8680	1
8693	1
8695	1
8708	1
8723	1
8736	1
8751	1
8764	1
8766	1
8779	1
8794	1
8807	1
8822	1
8837	1
8850	1
8865	1
8878	1
8880	1
8893	1
8908	1
8921	1
8936	1
8949	1
8951	1
8964	1
8979	1
8992	1
9007	1
9022	1
9035	1
9050	1
9063	1
9065	1
9078	1
9093	1
9106	1
9121	1
9134	1
9136	1
9149	1
9164	1
9177	1
9192	1
9207	1
9220	1
9235	1
9248	1
9250	1
9263	1
9278	1
9291	1
9306	1
9319	1
9321	1
9334	1
9349	1
9362	1
9377	1
9392	1
9405	1
9420	1
9433	1
9435	1
9448	1
9463	1
9476	1
9491	1
9504	1
9506	1
9519	1
9534	1
9547	1
9562	1
9577	1
9590	1
9605	1
9618	1
9620	1
9633	1
9648	1
9661	1
9676	1
9689	1
9691	1
9704	1
9719	1
9732	1
9747	1
9762	1
9775	1
9790	1
9803	1
9805	1
9818	1
9833	1
9846	1
9861	1
9874	1
9876	1
9889	1
9904	1
9917	1
9932	1
9947	1
9960	1
9975	1
9988	1
9990	1
10003	1
10018	1
10031	1
10046	1
10059	1
10061	1
10074	1
10089	1
10102	1
10117	1
10132	1
10145	1
10160	1
10173	1
10175	1
10188	1
10203	1
10216	1
10231	1
10244	1
10246	1
10259	1
10274	1
10287	1
10302	1
10317	1
10330	1
10345	1
10358	1
10360	1
10373	1
10388	1
10401	1
10416	1
10429	1
10431	1
10444	1
10459	1
10472	1
10487	1
10502	1
10515	1
10530	1
10543	1
10545	1
10558	1
10573	1
10586	1
10601	1
10614	1
10616	1
10629	1
10644	1
10657	1
10672	1
10687	1
10700	1
10715	1
10728	1
10730	1
10743	1
10758	1
10771	1
10786	1
10799	1
10801	1
10814	1
10829	1
10842	1
10857	1
10872	1
10885	1
10900	1
10913	1
10915	1
10928	1
10943	1
10956	1
10971	1
10984	1
10986	1
10999	1
11014	1
11027	1
11042	1
11057	1
11070	1
11085	1
11098	1
11100	1
11113	1
11128	1
11141	1
11156	1
11169	1
11171	1
11184	1
11199	1
11212	1
11227	1
11242	1
11255	1
11270	1
11283	1
11285	1
11298	1
11313	1
11326	1
11341	1
11354	1
11356	1
11369	1
11384	1
11397	1
11412	1
11427	1
11440	1
11455	1
11468	1
11470	1
11483	1
11498	1
11511	1
11526	1
11539	1
11541	1
11554	1
11569	1
11582	1
11597	1
11612	1
11625	1
11640	1
11653	1
11655	1
11668	1
11683	1
11696	1
11711	1
11724	1
11726	1
11739	1
11754	1
11767	1
11782	1
11797	1
11810	1
11825	1
11838	1
11840	1
11853	1
11868	1
11881	1
11896	1
11909	1
11911	1
11924	1
11939	1
11952	1
11967	1
11982	1
11995	1
12010	1
12023	1
12025	1
12038	1
12053	1
12066	1
12081	1
12094	1
12096	1
12109	1
12124	1
12137	1
12152	1
12167	1
12180	1
12195	1
12208	1
12210	1
12223	1
12238	1
12251	1
12266	1
12279	1
12281	1
12294	1
12309	1
12322	1
17948	1
17949	1
17950	1
17951	1
17952	1
17953	1
17954	1
17955	1
17956	1
17957	1
17958	1
17959	1
17960	1
17961	1
17962	1
17963	1
17964	1
17965	1
17966	1
17967	1
17968	1
17969	1
17970	1
17971	1
17972	1
17973	1
17974	1
17975	1
17976	1
17977	1
17978	1
17979	1
17980	1
17981	1
17982	1
17983	1
17984	1
17985	1
17986	1
17987	1
17988	1
17989	1
17990	1
17991	1
17992	1
17993	1
17994	1
17995	1
17996	1
17997	1
17998	1
17999	1
18000	1
18001	1
18002	1
18003	1
18004	1
18005	1
18006	1
18007	1
18008	1
18009	1
18010	1
18011	1
18012	1
18013	1
18014	1
18015	1
18016	1
18017	1
18018	1
18019	1
18020	1
18021	1
18022	1
18023	1
18024	1
18025	1
18026	1
18027	1
18028	1
18029	1
18030	1
18031	1
18032	1
18033	1
18034	1
18035	1
18036	1
18037	1
18038	1
18039	1
18040	1
18041	1
18042	1
18043	1
18044	1
18045	1
18046	1
18047	1
18048	1
18049	1
18050	1
18051	1
18052	1
18053	1
18054	1
18055	1
18056	1
18057	1
18058	1
18059	1
18060	1
18061	1
18062	1
18063	1
18064	1
18065	1
18066	1
18067	1
18068	1
18069	1
18070	1
18071	1
18072	1
18073	1
18074	1
18075	1
18076	1
18077	1
18078	1
18079	1
18080	1
18081	1
18082	1
18083	1
18084	1
18085	1
18086	1
18087	1
18088	1
18089	1
18090	1
18091	1
18092	1
18093	1
18094	1
18095	1
18096	1
18097	1
18098	1
18099	1
18100	1
18101	1
18102	1
18103	1
18104	1
18105	1
18106	1
18107	1
18108	1
18109	1
18110	1
18111	1
18112	1
18113	1
18114	1
18115	1
18116	1
18117	1
18118	1
18119	1
18120	1
18121	1
18122	1
18123	1
18124	1
18125	1
18126	1
18127	1
18128	1
18129	1
18130	1
18131	1
18132	1
18133	1
18134	1
18135	1
18136	1
18137	1
18138	1
18139	1
18140	1
18141	1
18142	1
18143	1
18144	1
18145	1
18146	1
18147	1
18148	1
18149	1
18150	1
18151	1
18152	1
18153	1
18154	1
18155	1
18156	1
18157	1
18158	1
18159	1
18160	1
18161	1
18162	1
18163	1
18164	1
18165	1
18166	1
18167	1
18168	1
18169	1
18170	1
18171	1
18172	1
18173	1
18174	1
18175	1
18176	1
18177	1
18178	1
18179	1
18180	1
18181	1
18182	1
18183	1
18184	1
18185	1
18186	1
18187	1
18188	1
18189	1
18190	1
18191	1
18192	1
18193	1
18194	1
18195	1
18196	1
18197	1
18198	1
18199	1
18200	1
18201	1
18202	1
18203	1
18204	1
18205	1
18206	1
18207	1
18208	1
18209	1
18210	1
18211	1
18212	1
18213	1
18214	1
18215	1
18216	1
18217	1
18218	1
18219	1
18220	1
18221	1
18222	1
18223	1
18224	1
18225	1
18226	1
18227	1
18228	1
18229	1
18230	1
18231	1
18232	1
18233	1
18234	1
18235	1
18236	1
18237	1
18238	1
18239	1
18240	1
18241	1
18242	1
18243	1
18244	1
18245	1
18246	1
18247	1
18248	1
18249	1
18250	1
18251	1
18252	1
18253	1
18254	1
18255	1
18256	1
18257	1
18258	1
18259	1
18260	1
18261	1
18262	1
18263	1
18264	1
18265	1
18266	1
18267	1
18268	1
18269	1
18270	1
18271	1
18272	1
18273	1
18274	1
18275	1
18276	1
18277	1
18278	1
18279	1
18280	1
18281	1
18282	1
18283	1
18284	1
18285	1
18286	1
18287	1
18288	1
18289	1
18290	1
18291	1
18292	1
18293	1
18294	1
18295	1
18296	1
18297	1
18298	1
18299	1
18300	1
18301	1
18302	1
18303	1
18304	1
18305	1
18306	1
18307	1
18308	1
18309	1
18310	1
18311	1
18312	1
18313	1
18314	1
18315	1
18316	1
18317	1
18318	1
18319	1
18320	1
18321	1
18322	1
18323	1
18324	1
18325	1
18326	1
18327	1
18328	1
18329	1
18330	1
18331	1
18332	1
18333	1
18334	1
18335	1
18336	1
18337	1
18338	1
18339	1
18340	1
18341	1
18342	1
18343	1
18344	1
18345	1
18346	1
18347	1
18348	1
18349	1
18350	1
18351	1
18352	1
18353	1
18354	1
18355	1
18356	1
18357	1
18358	1
18359	1
18360	1
18361	1
18362	1
18363	1
18364	1
18365	1
18366	1
18367	1
18368	1
18369	1
18370	1
18371	1
18372	1
18373	1
18374	1
18375	1
18376	1
18377	1
18378	1
18379	1
18380	1
18381	1
18382	1
18383	1
18384	1
18385	1
18386	1
18387	1
18388	1
18389	1
18390	1
18391	1
18392	1
18393	1
18394	1
18395	1
18396	1
18397	1
18398	1
18399	1
18400	1
18401	1
12337	1
12352	1
12365	1
12380	1
12393	1
12395	1
12408	1
12423	1
12436	1
12451	1
12464	1
12466	1
12479	1
12494	1
12507	1
12522	1
12537	1
12550	1
12565	1
12578	1
12580	1
12593	1
12608	1
12621	1
12636	1
12649	1
12651	1
12664	1
12679	1
12692	1
12707	1
12722	1
12735	1
12750	1
12763	1
12765	1
12778	1
12793	1
12806	1
12821	1
12834	1
12836	1
12849	1
12864	1
12877	1
12892	1
12907	1
12920	1
12935	1
12948	1
12950	1
12963	1
12978	1
12991	1
13006	1
13019	1
13021	1
13034	1
13049	1
13062	1
13077	1
13092	1
13105	1
13120	1
13133	1
13135	1
13148	1
13163	1
13176	1
13191	1
13204	1
13206	1
13219	1
13234	1
13247	1
13262	1
13277	1
13290	1
13305	1
13318	1
13320	1
13333	1
13348	1
13361	1
13376	1
13389	1
13391	1
13404	1
13419	1
13432	1
13447	1
13462	1
13475	1
13490	1
13503	1
13505	1
13518	1
13533	1
13546	1
13561	1
13574	1
13576	1
13589	1
13604	1
13617	1
13632	1
13647	1
13660	1
13675	1
13688	1
13690	1
13703	1
13718	1
13731	1
13746	1
13759	1
13761	1
13774	1
13789	1
13802	1
13817	1
13832	1
13845	1
13860	1
13873	1
13875	1
13888	1
13903	1
13916	1
13931	1
13944	1
13946	1
13959	1
13974	1
13987	1
14002	1
14017	1
14030	1
14045	1
14058	1
14060	1
14073	1
14088	1
14101	1
14116	1
14129	1
14131	1
14144	1
14159	1
14172	1
14187	1
14202	1
14215	1
14230	1
14243	1
14245	1
14258	1
14273	1
14286	1
14301	1
14314	1
14316	1
14329	1
14344	1
14357	1
14372	1
14387	1
14400	1
14415	1
14428	1
14430	1
14443	1
14458	1
14471	1
14486	1
14499	1
14501	1
14514	1
14529	1
14542	1
14557	1
14572	1
14585	1
14600	1
14613	1
14615	1
14628	1
14643	1
14656	1
14671	1
14684	1
14686	1
14699	1
14714	1
14727	1
14742	1
14757	1
14770	1
14785	1
14798	1
14800	1
14813	1
14828	1
14841	1
14856	1
14869	1
14871	1
14884	1
14899	1
14912	1
14927	1
14942	1
14955	1
14970	1
14983	1
14985	1
14998	1
15013	1
15026	1
15041	1
15054	1
15056	1
15069	1
15084	1
15097	1
15112	1
15127	1
15140	1
15155	1
15168	1
15170	1
15183	1
15198	1
15211	1
15226	1
15239	1
15241	1
15254	1
15269	1
15282	1
15297	1
15312	1
15325	1
15340	1
15353	1
15355	1
15368	1
15383	1
15396	1
15411	1
15424	1
15426	1
15439	1
15454	1
15467	1
15482	1
15497	1
15510	1
15525	1
15538	1
15540	1
15553	1
15568	1
15581	1
15596	1
15609	1
15611	1
15624	1
15639	1
15652	1
15667	1
15682	1
15695	1
15710	1
15723	1
15725	1
15738	1
15753	1
15766	1
15781	1
15794	1
15796	1
15809	1
15824	1
15837	1
15852	1
15867	1
15880	1
15895	1
15908	1
15910	1
15923	1
15938	1
15951	1
15966	1
15979	1
15981	1
15994	1
16009	1
16022	1
16037	1
16052	1
16065	1
16080	1
16093	1
16095	1
16108	1
16123	1
16136	1
16151	1
16164	1
16166	1
16179	1
16194	1
16207	1
16222	1
16237	1
16250	1
16265	1
16278	1
16280	1
16293	1
16308	1
16321	1
16336	1
16349	1
16351	1
16364	1
16379	1
16392	1
16407	1
16422	1
16435	1
16450	1
16463	1
16465	1
16478	1
16493	1
16506	1
16521	1
16534	1
16536	1
16549	1
16564	1
16577	1
16592	1
16607	1
16620	1
16635	1
16648	1
16650	1
16663	1
16678	1
16691	1
16706	1
16719	1
16721	1
16734	1
16749	1
16762	1
16777	1
16792	1
16805	1
16820	1
16833	1
16835	1
16848	1
16863	1
16876	1
16891	1
16904	1
16906	1
16919	1
16934	1
16947	1
16962	1
16977	1
16990	1
17005	1
17018	1
17020	1
17033	1
17048	1
17061	1
17076	1
17089	1
17091	1
17104	1
17119	1
17132	1
17147	1
17162	1
17175	1
17190	1
17203	1
17205	1
17218	1
17233	1
17246	1
17261	1
17274	1
17276	1
17289	1
17304	1
17317	1
17332	1
17347	1
17360	1
17375	1
17388	1
17390	1
17403	1
17418	1
17431	1
17446	1
17459	1
17461	1
17474	1
17489	1
17502	1
17517	1
17532	1
17545	1
17560	1
17573	1
17575	1
17588	1
17603	1
17616	1
17631	1
17644	1
17646	1
17659	1
17674	1
17687	1
17702	1
17717	1
17730	1
17745	1
17758	1
17760	1
17773	1
17788	1
17801	1
17816	1
17829	1
17831	1
17844	1
17859	1
17872	1
17887	1
17902	1
17915	1
17930	1
17943	1
17945	1
18402	1
18403	1
18404	1
18405	1
18406	1
18407	1
18408	1
18409	1
18410	1
18411	1
18412	1
18413	1
18414	1
18415	1
18416	1
18417	1
18418	1
18419	1
18420	1
18421	1
18422	1
18423	1
18424	1
18425	1
18426	1
18427	1
18428	1
18429	1
18430	1
18431	1
18432	1
18433	1
18434	1
18435	1
18436	1
18437	1
18438	1
18439	1
18440	1
18441	1
18442	1
18443	1
18444	1
18445	1
18446	1
18447	1
18448	1
18449	1
18450	1
18451	1
18452	1
18453	1
18454	1
18455	1
18456	1
18457	1
18458	1
18459	1
18460	1
18461	1
18462	1
18463	1
18464	1
18465	1
18466	1
18467	1
18468	1
18469	1
18470	1
18471	1
18472	1
18473	1
18474	1
18475	1
18476	1
18477	1
18478	1
18479	1
18480	1
18481	1
18482	1
18483	1
18484	1
18485	1
18486	1
18487	1
18488	1
18489	1
18490	1
18491	1
18492	1
18493	1
18494	1
18495	1
18496	1
18497	1
18498	1
18499	1
18500	1
18501	1
18502	1
18503	1
18504	1
18505	1
18506	1
18507	1
18508	1
18509	1
18510	1
18511	1
18512	1
18513	1
18514	1
18515	1
18516	1
18517	1
18518	1
18519	1
18520	1
18521	1
18522	1
18523	1
18524	1
18525	1
18526	1
18527	1
18528	1
18529	1
18530	1
18531	1
18532	1
18533	1
18534	1
18535	1
18536	1
18537	1
18538	1
18539	1
18540	1
18541	1
18542	1
18543	1
18544	1
18545	1
18546	1
18547	1
18548	1
18549	1
18550	1
18551	1
18552	1
18553	1
18554	1
18555	1
18556	1
18557	1
18558	1
18559	1
18560	1
18561	1
18562	1
18563	1
18564	1
18565	1
18566	1
18567	1
18568	1
18569	1
18570	1
18571	1
18572	1
18573	1
18574	1
18575	1
18576	1
18577	1
18578	1
18579	1
18580	1
18581	1
18582	1
18583	1
18584	1
18585	1
18586	1
18587	1
18588	1
18589	1
18590	1
18591	1
18592	1
18593	1
18594	1
18595	1
18596	1
18597	1
18598	1
18599	1
18600	1
18601	1
18602	1
18603	1
18604	1
18605	1
18606	1
18607	1
18608	1
18609	1
18610	1
18611	1
18612	1
18613	1
18614	1
18615	1
18616	1
18617	1
18618	1
18619	1
18620	1
18621	1
18622	1
18623	1
18624	1
18625	1
18626	1
18627	1
18628	1
18629	1
18630	1
18631	1
18632	1
18633	1
18634	1
18635	1
18636	1
18637	1
18638	1
18639	1
18640	1
18641	1
18642	1
18643	1
18644	1
18645	1
18646	1
18647	1
18648	1
18649	1
18650	1
18651	1
18652	1
18653	1
18654	1
18655	1
18656	1
18657	1
18658	1
18659	1
18660	1
18661	1
18662	1
18663	1
18664	1
18665	1
18666	1
18667	1
18668	1
18669	1
18670	1
18671	1
18672	1
18673	1
18674	1
18675	1
18676	1
18677	1
18678	1
18679	1
18680	1
18681	1
18682	1
18683	1
18684	1
18685	1
18686	1
18687	1
18688	1
18689	1
18690	1
18691	1
18692	1
18693	1
18694	1
18695	1
18696	1
18697	1
18698	1
18699	1
18700	1
18701	1
18702	1
18703	1
18704	1
18705	1
18706	1
18707	1
18708	1
18709	1
18710	1
18711	1
18712	1
18713	1
18714	1
18715	1
18716	1
18717	1
18718	1
18719	1
18720	1
18721	1
18722	1
18723	1
18724	1
18725	1
18726	1
18727	1
18728	1
18729	1
18730	1
18731	1
18732	1
18733	1
18734	1
18735	1
18736	1
18737	1
18738	1
18739	1
18740	1
18741	1
18742	1
18743	1
18744	1
18745	1
18746	1
18747	1
18748	1
18749	1
18750	1
18751	1
18752	1
18753	1
18754	1
18755	1
18756	1
18757	1
18758	1
18759	1
18760	1
18761	1
18762	1
18763	1
18764	1
18765	1
18766	1
18767	1
18768	1
18769	1
18770	1
18771	1
18772	1
18773	1
18774	1
18775	1
18776	1
18777	1
18778	1
18779	1
18780	1
18781	1
18782	1
18783	1
18784	1
18785	1
18786	1
18787	1
18788	1
18789	1
18790	1
18791	1
18792	1
18793	1
18794	1
18795	1
18796	1
18797	1
18798	1
18799	1
18800	1
18801	1
18802	1
18803	1
18804	1
18805	1
18806	1
18807	1
18808	1
18809	1
18810	1
18811	1
18812	1
18813	1
18814	1
18815	1
18816	1
18817	1
18818	1
18819	1
18820	1
18821	1
18822	1
18823	1
18824	1
18825	1
18826	1
18827	1
18828	1
18829	1
18830	1
18831	1
18832	1
18833	1
18834	1
18835	1
18836	1
18837	1
18838	1
18839	1
18840	1
18841	1
18842	1
18843	1
18844	1
18845	1
18846	1
18847	1
18848	1
18849	1
18850	1
18851	1
18852	1
18853	1
18854	1
18855	1
1121	1
1136	1
1149	1
1164	1
1177	1
1192	1
1207	1
1220	1
1235	1
1248	1
1250	1
1263	1
1278	1
1291	1
1306	1
1321	1
1334	1
1349	1
1362	1
1377	1
1392	1
1405	1
1420	1
1433	1
1435	1
1448	1
1463	1
1476	1
1491	1
1506	1
1519	1
1534	1
1547	1
1562	1
1577	1
1590	1
1605	1
1618	1
1620	1
1633	1
1648	1
1661	1
1676	1
1691	1
1704	1
1719	1
1732	1
1747	1
1762	1
1775	1
1790	1
1803	1
1805	1
1818	1
1833	1
1846	1
1861	1
1876	1
1889	1
1904	1
1917	1
1932	1
1947	1
1960	1
1975	1
1988	1
1990	1
2003	1
2018	1
2031	1
2046	1
2061	1
2074	1
2089	1
2102	1
2117	1
2132	1
2145	1
2160	1
2173	1
2175	1
2188	1
2203	1
2216	1
2231	1
2246	1
2259	1
2274	1
2287	1
2302	1
2317	1
2330	1
2345	1
2358	1
2360	1
2373	1
2388	1
2401	1
2416	1
2431	1
2444	1
2459	1
2472	1
2487	1
2502	1
2515	1
2530	1
2543	1
2545	1
2558	1
2573	1
2586	1
2601	1
2616	1
2629	1
2644	1
2657	1
2672	1
2687	1
2700	1
2715	1
2728	1
2730	1
2743	1
2758	1
2771	1
2786	1
2801	1
2814	1
2829	1
2842	1
2857	1
2872	1
2885	1
2900	1
2913	1
2915	1
2928	1
2943	1
2956	1
2971	1
2986	1
2999	1
3014	1
3027	1
3042	1
3057	1
3070	1
3085	1
3098	1
3100	1
3113	1
3128	1
3141	1
3156	1
3171	1
3184	1
3199	1
3212	1
3227	1
3242	1
3255	1
3270	1
3283	1
3285	1
3298	1
3313	1
3326	1
3341	1
3356	1
3369	1
3384	1
3397	1
3412	1
3427	1
3440	1
3455	1
3468	1
3470	1
3483	1
3498	1
3511	1
3526	1
3541	1
3554	1
3569	1
3582	1
3597	1
3612	1
3625	1
3640	1
3653	1
3655	1
3668	1
3683	1
3696	1
3711	1
3726	1
3739	1
3754	1
3767	1
3782	1
3797	1
3810	1
3825	1
3838	1
3840	1
3853	1
3868	1
3881	1
3896	1
3911	1
3924	1
3939	1
3952	1
3967	1
3982	1
3995	1
4010	1
4023	1
4025	1
4038	1
4053	1
4066	1
4081	1
4096	1
4109	1
4124	1
4137	1
4152	1
4167	1
4180	1
4195	1
4208	1
4210	1
4223	1
4238	1
4251	1
4266	1
4281	1
4294	1
4309	1
4322	1
4337	1
4352	1
4365	1
4380	1
4393	1
4395	1
4408	1
4423	1
4436	1
4451	1
4466	1
4479	1
4494	1
4507	1
4522	1
4537	1
4550	1
4565	1
4578	1
4580	1
4593	1
4608	1
4621	1
4636	1
4651	1
4664	1
4679	1
4692	1
4707	1
4722	1
4735	1
4750	1
4763	1
4765	1
4778	1
4793	1
4806	1
4821	1
4836	1
4849	1
4864	1
4877	1
4892	1
4907	1
4920	1
4935	1
4948	1
4950	1
4963	1
4978	1
4991	1
5006	1
5021	1
5034	1
5049	1
5062	1
5077	1
5092	1
5105	1
5120	1
5133	1
5135	1
5148	1
5163	1
5176	1
5191	1
5206	1
5219	1
5234	1
5247	1
5262	1
5277	1
5290	1
5305	1
5318	1
5320	1
5333	1
5348	1
5361	1
5376	1
5391	1
5404	1
5419	1
5432	1
5447	1
5462	1
5475	1
5490	1
5503	1
5505	1
5518	1
5533	1
5546	1
5561	1
5576	1
5589	1
5604	1
5617	1
5632	1
5647	1
5660	1
5675	1
5688	1
5690	1
5703	1
5718	1
5731	1
5746	1
5761	1
5774	1
5789	1
5802	1
5817	1
5832	1
5845	1
5860	1
5873	1
5875	1
5888	1
5903	1
5916	1
5931	1
5946	1
5959	1
5974	1
5987	1
6002	1
6017	1
6030	1
6045	1
6058	1
6060	1
6073	1
6088	1
6101	1
6116	1
6131	1
6144	1
6159	1
6172	1
6187	1
6202	1
6215	1
6230	1
6243	1
6245	1
6258	1
6273	1
6286	1
6301	1
6316	1
6329	1
6344	1
6357	1
6372	1
6387	1
6400	1
6415	1
6428	1
6430	1
6443	1
6458	1
6471	1
6486	1
6501	1
6514	1
6529	1
6542	1
6557	1
6572	1
6585	1
6600	1
6613	1
6615	1
6628	1
6643	1
6656	1
6671	1
6686	1
6699	1
6714	1
18856	1
18857	1
18858	1
18859	1
18860	1
18861	1
18862	1
18863	1
18864	1
18865	1
18866	1
18867	1
18868	1
18869	1
18870	1
18871	1
18872	1
18873	1
18874	1
18875	1
18876	1
18877	1
18878	1
18879	1
18880	1
18881	1
18882	1
18883	1
18884	1
18885	1
18886	1
18887	1
18888	1
18889	1
18890	1
18891	1
18892	1
18893	1
18894	1
18895	1
18896	1
18897	1
18898	1
18899	1
18900	1
18901	1
18902	1
18903	1
18904	1
18905	1
18906	1
18907	1
18908	1
18909	1
18910	1
18911	1
18912	1
18913	1
18914	1
18915	1
18916	1
18917	1
18918	1
18919	1
18920	1
18921	1
18922	1
18923	1
18924	1
18925	1
18926	1
18927	1
18928	1
18929	1
18930	1
18931	1
18932	1
18933	1
18934	1
18935	1
18936	1
18937	1
18938	1
18939	1
18940	1
18941	1
18942	1
18943	1
18944	1
18945	1
18946	1
18947	1
18948	1
18949	1
18950	1
18951	1
18952	1
18953	1
18954	1
18955	1
18956	1
18957	1
18958	1
18959	1
18960	1
18961	1
18962	1
18963	1
18964	1
18965	1
18966	1
18967	1
18968	1
18969	1
18970	1
18971	1
18972	1
18973	1
18974	1
18975	1
18976	1
18977	1
18978	1
18979	1
18980	1
18981	1
18982	1
18983	1
18984	1
18985	1
18986	1
18987	1
18988	1
18989	1
18990	1
18991	1
18992	1
18993	1
18994	1
18995	1
18996	1
18997	1
18998	1
18999	1
19000	1
19001	1
19002	1
19003	1
19004	1
19005	1
19006	1
19007	1
19008	1
19009	1
19010	1
19011	1
19012	1
19013	1
19014	1
19015	1
19016	1
19017	1
19018	1
19019	1
19020	1
19021	1
19022	1
19023	1
19024	1
19025	1
19026	1
19027	1
19028	1
19029	1
19030	1
19031	1
19032	1
19033	1
19034	1
19035	1
19036	1
19037	1
19038	1
19039	1
19040	1
19041	1
19042	1
19043	1
19044	1
19045	1
19046	1
19047	1
19048	1
19049	1
19050	1
19051	1
19052	1
19053	1
19054	1
19055	1
19056	1
19057	1
19058	1
19059	1
19060	1
19061	1
19062	1
19063	1
19064	1
19065	1
19066	1
19067	1
19068	1
19069	1
19070	1
19071	1
19072	1
19073	1
19074	1
19075	1
19076	1
19077	1
19078	1
19079	1
19080	1
19081	1
19082	1
19083	1
19084	1
19085	1
19086	1
19087	1
19088	1
19089	1
19090	1
19091	1
19092	1
19093	1
19094	1
19095	1
19096	1
19097	1
19098	1
19099	1
19100	1
19101	1
19102	1
19103	1
19104	1
19105	1
19106	1
19107	1
19108	1
19109	1
19110	1
19111	1
19112	1
19113	1
19114	1
19115	1
19116	1
19117	1
19118	1
19119	1
19120	1
19121	1
19122	1
19123	1
19124	1
19125	1
19126	1
19127	1
19128	1
19129	1
19130	1
19131	1
19132	1
19133	1
19134	1
19135	1
19136	1
19137	1
19138	1
19139	1
19140	1
19141	1
19142	1
19143	1
19144	1
19145	1
19146	1
19147	1
19148	1
19149	1
19150	1
19151	1
19152	1
19153	1
19154	1
19155	1
19156	1
19157	1
19158	1
19159	1
19160	1
19161	1
19162	1
19163	1
19164	1
19165	1
19166	1
19167	1
19168	1
19169	1
19170	1
19171	1
19172	1
19173	1
19174	1
19175	1
19176	1
19177	1
19178	1
19179	1
19180	1
19181	1
19182	1
19183	1
19184	1
19185	1
19186	1
19187	1
19188	1
19189	1
19190	1
19191	1
19192	1
19193	1
19194	1
19195	1
19196	1
19197	1
19198	1
19199	1
19200	1
19201	1
19202	1
19203	1
19204	1
19205	1
19206	1
19207	1
19208	1
19209	1
19210	1
19211	1
19212	1
19213	1
19214	1
19215	1
19216	1
19217	1
19218	1
19219	1
19220	1
19221	1
19222	1
19223	1
19224	1
19225	1
19226	1
19227	1
19228	1
19229	1
19230	1
19231	1
19232	1
19233	1
19234	1
19235	1
19236	1
19237	1
19238	1
19239	1
19240	1
19241	1
19242	1
19243	1
19244	1
19245	1
19246	1
19247	1
19248	1
19249	1
19250	1
19251	1
19252	1
19253	1
19254	1
19255	1
19256	1
19257	1
19258	1
19259	1
19260	1
19261	1
19262	1
19263	1
19264	1
19265	1
19266	1
19267	1
19268	1
19269	1
19270	1
19271	1
19272	1
19273	1
19274	1
19275	1
19276	1
19277	1
19278	1
19279	1
19280	1
19281	1
19282	1
19283	1
19284	1
19285	1
19286	1
19287	1
19288	1
19289	1
19290	1
19291	1
19292	1
19293	1
19294	1
19295	1
19296	1
19297	1
19298	1
19299	1
19300	1
19301	1
19302	1
19303	1
19304	1
19305	1
19306	1
19307	1
19308	1
19309	1
19373	1
19374	1
19375	1
19376	1
19377	1
19378	1
19379	1
19380	1
19381	1
19382	1
19383	1
19384	1
19385	1
19386	1
19387	1
19388	1
19389	1
19390	1
19391	1
19392	1
19393	1
19394	1
19395	1
19396	1
19397	1
19398	1
19399	1
19400	1
19401	1
19402	1
19403	1
19404	1
19405	1
19406	1
19407	1
19408	1
19409	1
19410	1
19411	1
19412	1
19413	1
19414	1
19415	1
19416	1
19417	1
19418	1
19419	1
19420	1
19421	1
19422	1
19423	1
19424	1
19425	1
19426	1
19427	1
19428	1
19429	1
19430	1
19431	1
19432	1
19433	1
19434	1
19435	1
19436	1
19437	1
19438	1
19439	1
19440	1
19441	1
19442	1
19443	1
19444	1
19445	1
19446	1
19447	1
19448	1
19449	1
19450	1
19451	1
19452	1
19453	1
19454	1
19455	1
19456	1
19457	1
19458	1
19459	1
19460	1
19461	1
19462	1
19463	1
19464	1
19465	1
19466	1
19467	1
19468	1
19469	1
19470	1
19471	1
19472	1
19473	1
19474	1
19475	1
19476	1
19477	1
19478	1
19479	1
19480	1
19481	1
19482	1
19483	1
19484	1
19485	1
19486	1
19487	1
19488	1
19489	1
19490	1
19491	1
19492	1
19493	1
19494	1
19495	1
19496	1
19497	1
19498	1
19499	1
19500	1
19501	1
19502	1
19503	1
19504	1
19505	1
19506	1
19507	1
19508	1
19509	1
19510	1
19511	1
19512	1
19513	1
19514	1
19515	1
19516	1
19517	1
19518	1
19519	1
19520	1
19521	1
19522	1
19523	1
19524	1
19525	1
19526	1
19527	1
19528	1
19529	1
19530	1
19531	1
19532	1
19533	1
19534	1
19535	1
19536	1
19537	1
19538	1
19539	1
19540	1
19541	1
19542	1
19543	1
19544	1
19545	1
19546	1
19547	1
19548	1
19549	1
19550	1
19551	1
19552	1
19553	1
19554	1
19555	1
19556	1
19557	1
19558	1
19559	1
19560	1
19561	1
19562	1
19563	1
19564	1
19565	1
19566	1
19567	1
19568	1
19569	1
19570	1
19571	1
19572	1
19573	1
19574	1
19575	1
19576	1
19577	1
19578	1
19579	1
19580	1
19581	1
19582	1
19583	1
19584	1
19585	1
19586	1
19587	1
19588	1
19589	1
19590	1
19591	1
19592	1
19593	1
19594	1
19595	1
19596	1
19597	1
19598	1
19599	1
19600	1
19601	1
19602	1
19603	1
19604	1
19605	1
19606	1
19607	1
19608	1
19609	1
19610	1
19611	1
19612	1
19613	1
19614	1
19615	1
19616	1
19617	1
19618	1
19619	1
19620	1
19621	1
19622	1
19623	1
19624	1
19625	1
19626	1
19627	1
19628	1
19629	1
19630	1
19631	1
19632	1
19633	1
19634	1
19635	1
19636	1
19637	1
19638	1
19639	1
19640	1
19641	1
19642	1
19643	1
19644	1
19645	1
19646	1
19647	1
19648	1
19649	1
19650	1
19651	1
19652	1
19653	1
19654	1
19655	1
19656	1
19657	1
19658	1
19659	1
19660	1
19661	1
19662	1
19663	1
19664	1
19665	1
19666	1
19667	1
19668	1
19669	1
19670	1
19671	1
19672	1
19673	1
19674	1
19675	1
19676	1
19677	1
19678	1
19679	1
19680	1
19681	1
19682	1
19683	1
19684	1
19685	1
19686	1
19687	1
19688	1
19689	1
19690	1
19691	1
19692	1
19693	1
19694	1
19695	1
19696	1
19697	1
19698	1
19699	1
19700	1
19701	1
19702	1
19703	1
19704	1
19705	1
19706	1
19707	1
19708	1
19709	1
19710	1
19711	1
19712	1
19713	1
19714	1
19715	1
19716	1
19717	1
19718	1
19719	1
19720	1
19721	1
19722	1
19723	1
19724	1
19725	1
19726	1
19727	1
19728	1
19729	1
19730	1
19731	1
19732	1
19733	1
19734	1
19735	1
19736	1
19737	1
19738	1
19739	1
19740	1
19741	1
19742	1
19743	1
19744	1
19745	1
19746	1
19747	1
19748	1
19749	1
19750	1
19751	1
19752	1
19753	1
19754	1
19755	1
19756	1
19757	1
19758	1
19759	1
19760	1
19761	1
19762	1
19763	1
19796	1
19797	1
19798	1
19799	1
19800	1
19801	1
19802	1
19803	1
19804	1
19805	1
19806	1
19807	1
19808	1
19809	1
19810	1
19811	1
19812	1
19813	1
19814	1
19815	1
19816	1
19817	1
19818	1
19819	1
19820	1
19821	1
19822	1
19823	1
19824	1
19825	1
19826	1
19827	1
19828	1
19829	1
19830	1
19831	1
19832	1
19833	1
19834	1
19835	1
19836	1
19837	1
19838	1
19839	1
19840	1
19841	1
19842	1
19843	1
19844	1
19845	1
19846	1
19847	1
19848	1
19849	1
19850	1
19851	1
19852	1
19853	1
19854	1
19855	1
19856	1
19857	1
19858	1
19859	1
19860	1
19861	1
19862	1
19863	1
19864	1
19865	1
19866	1
19867	1
19868	1
19869	1
19870	1
19871	1
19872	1
19873	1
19874	1
19875	1
19876	1
19877	1
19878	1
19879	1
19880	1
19881	1
19882	1
19883	1
19884	1
19885	1
19886	1
19887	1
19888	1
19889	1
19890	1
19891	1
19892	1
19893	1
19894	1
19895	1
19896	1
19897	1
19898	1
19899	1
19900	1
19901	1
19902	1
19903	1
19904	1
19905	1
19906	1
19907	1
19908	1
19909	1
19910	1
19911	1
19912	1
19913	1
19914	1
19915	1
19916	1
19917	1
19918	1
19919	1
19920	1
19921	1
19922	1
19923	1
19924	1
19925	1
19926	1
19927	1
19928	1
19929	1
19930	1
19931	1
19932	1
19933	1
19934	1
19935	1
19936	1
19937	1
19938	1
19939	1
19940	1
19941	1
19942	1
19943	1
19944	1
19945	1
19946	1
19947	1
19948	1
19949	1
19950	1
19951	1
19952	1
19953	1
19954	1
19955	1
19956	1
19957	1
19958	1
19959	1
19960	1
19961	1
19962	1
19963	1
19964	1
19965	1
19966	1
19967	1
19968	1
19969	1
19970	1
19971	1
19972	1
19973	1
19974	1
19975	1
19976	1
19977	1
19978	1
19979	1
19980	1
19981	1
19982	1
19983	1
19984	1
19985	1
19986	1
19987	1
19988	1
19989	1
19990	1
19991	1
19992	1
19993	1
19994	1
19995	1
19996	1
19997	1
19998	1
19999	1
20000	1
\.
COPY public.tenanted (id, n, account) FROM stdin;
2	0	2
5	0	2
8	0	2
11	0	2
14	0	2
17	0	2
20	0	2
23	0	2
25	0	1
26	0	2
28	0	1
29	0	2
31	0	1
32	0	2
34	0	1
35	0	2
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
3	1	0
6	1	0
9	1	0
12	1	0
1	1	1
4	1	1
7	1	1
10	1	1
15	1	0
18	1	0
21	1	0
24	1	0
13	1	1
16	1	1
19	1	1
22	1	1
27	1	0
30	1	0
33	1	0
36	1	0
\.
COPY public.two_columns (id, at, span, n) FROM stdin;
3	2020-01-02 03:04:05.678+00	\N	0
6	2020-01-03 03:04:05.678+00	\N	0
9	2020-01-04 03:04:05.678+00	\N	0
12	2020-01-05 03:04:05.678+00	\N	0
15	2020-01-05 03:04:05.678+00	\N	0
18	2020-01-06 03:04:05.678+00	\N	0
21	2020-01-07 03:04:05.678+00	\N	0
24	2020-01-08 03:04:05.678+00	\N	0
25	2020-01-08 03:04:05.678+00	-1 days +02:00:00	0
27	2020-01-08 03:04:05.678+00	\N	0
28	2020-01-09 03:04:05.678+00	-1 days +02:00:00	0
29	2020-01-09 03:04:05.678+00	-2 days +04:00:00	0
30	2020-01-09 03:04:05.678+00	\N	0
31	2020-01-09 03:04:05.678+00	-1 days +02:00:00	0
32	2020-01-10 03:04:05.678+00	-2 days +04:00:00	0
33	2020-01-10 03:04:05.678+00	\N	0
34	2020-01-10 03:04:05.678+00	-1 days +02:00:00	0
35	2020-01-10 03:04:05.678+00	-2 days +04:00:00	0
36	2020-01-11 03:04:05.678+00	\N	0
37	2020-01-11 03:04:05.678+00	-1 days +02:00:00	0
38	2020-01-11 03:04:05.678+00	-2 days +04:00:00	0
39	2020-01-11 03:04:05.678+00	\N	0
40	2020-01-12 03:04:05.678+00	-1 days +02:00:00	0
41	2020-01-12 03:04:05.678+00	-2 days +04:00:00	0
42	2020-01-12 03:04:05.678+00	\N	0
43	2020-01-12 03:04:05.678+00	-1 days +02:00:00	0
44	2020-01-13 03:04:05.678+00	-2 days +04:00:00	0
45	2020-01-13 03:04:05.678+00	\N	0
46	2020-01-13 03:04:05.678+00	-1 days +02:00:00	0
47	2020-01-13 03:04:05.678+00	-2 days +04:00:00	0
48	2020-01-14 03:04:05.678+00	\N	0
49	2020-01-14 03:04:05.678+00	-1 days +02:00:00	0
50	2020-01-14 03:04:05.678+00	-2 days +04:00:00	0
51	2020-01-14 03:04:05.678+00	\N	0
52	2020-01-15 03:04:05.678+00	-1 days +02:00:00	0
53	2020-01-15 03:04:05.678+00	-2 days +04:00:00	0
54	2020-01-15 03:04:05.678+00	\N	0
55	2020-01-15 03:04:05.678+00	-1 days +02:00:00	0
56	2020-01-16 03:04:05.678+00	-2 days +04:00:00	0
57	2020-01-16 03:04:05.678+00	\N	0
58	2020-01-16 03:04:05.678+00	-1 days +02:00:00	0
59	2020-01-16 03:04:05.678+00	-2 days +04:00:00	0
60	2020-01-17 03:04:05.678+00	\N	0
61	2020-01-17 03:04:05.678+00	-1 days +02:00:00	0
62	2020-01-17 03:04:05.678+00	-2 days +04:00:00	0
63	2020-01-17 03:04:05.678+00	\N	0
64	2020-01-18 03:04:05.678+00	-1 days +02:00:00	0
65	2020-01-18 03:04:05.678+00	-2 days +04:00:00	0
66	2020-01-18 03:04:05.678+00	\N	0
67	2020-01-18 03:04:05.678+00	-1 days +02:00:00	0
68	2020-01-19 03:04:05.678+00	-2 days +04:00:00	0
69	2020-01-19 03:04:05.678+00	\N	0
70	2020-01-19 03:04:05.678+00	-1 days +02:00:00	0
71	2020-01-19 03:04:05.678+00	-2 days +04:00:00	0
72	2020-01-20 03:04:05.678+00	\N	0
73	2020-01-20 03:04:05.678+00	-1 days +02:00:00	0
74	2020-01-20 03:04:05.678+00	-2 days +04:00:00	0
75	2020-01-20 03:04:05.678+00	\N	0
1	2020-01-02 03:04:05.678+00	-1 days +02:00:00	1
2	2020-01-02 03:04:05.678+00	-2 days +04:00:00	1
4	2020-01-03 03:04:05.678+00	-1 days +02:00:00	1
5	2020-01-03 03:04:05.678+00	-2 days +04:00:00	1
7	2020-01-03 03:04:05.678+00	-1 days +02:00:00	1
8	2020-01-04 03:04:05.678+00	-2 days +04:00:00	1
10	2020-01-04 03:04:05.678+00	-1 days +02:00:00	1
11	2020-01-04 03:04:05.678+00	-2 days +04:00:00	1
14	2020-01-05 03:04:05.678+00	-2 days +04:00:00	1
13	2020-01-05 03:04:05.678+00	-1 days +02:00:00	1
16	2020-01-06 03:04:05.678+00	-1 days +02:00:00	1
17	2020-01-06 03:04:05.678+00	-2 days +04:00:00	1
19	2020-01-06 03:04:05.678+00	-1 days +02:00:00	1
20	2020-01-07 03:04:05.678+00	-2 days +04:00:00	1
22	2020-01-07 03:04:05.678+00	-1 days +02:00:00	1
23	2020-01-07 03:04:05.678+00	-2 days +04:00:00	1
26	2020-01-08 03:04:05.678+00	-2 days +04:00:00	1
\.
COPY public.undoable (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY public.undoing (id, n, account) FROM stdin;
37	1	1
38	1	2
39	1	0
40	1	1
17	1	2
18	1	0
19	1	1
20	1	2
41	1	2
42	1	0
43	1	1
44	1	2
21	1	0
22	1	1
23	1	2
24	1	0
45	1	0
46	1	1
47	1	2
48	1	0
25	1	1
26	1	2
27	1	0
28	1	1
49	1	1
50	1	2
51	1	0
52	1	1
29	1	2
30	1	0
31	1	1
32	1	2
53	1	2
54	1	0
55	1	1
56	1	2
33	1	0
34	1	1
35	1	2
36	1	0
57	1	0
58	1	1
59	1	2
60	1	0
1	0	1
3	0	0
4	0	1
5	0	2
6	0	0
7	0	1
8	0	2
9	0	0
10	0	1
11	0	2
12	0	0
13	0	1
14	0	2
15	0	0
16	0	1
\.
COPY public.users (id, org_id) FROM stdin;
0	0
1	10
2	20
\.
COPY public.verifying (id, n, account) FROM stdin;
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
37	1	1
38	1	2
39	1	0
40	1	1
17	1	2
18	1	0
19	1	1
20	1	2
41	1	2
42	1	0
43	1	1
44	1	2
21	1	0
22	1	1
23	1	2
24	1	0
45	1	0
46	1	1
47	1	2
48	1	0
25	1	1
26	1	2
27	1	0
28	1	1
49	1	1
50	1	2
51	1	0
52	1	1
29	1	2
30	1	0
31	1	1
32	1	2
53	1	2
54	1	0
55	1	1
56	1	2
33	1	0
34	1	1
35	1	2
36	1	0
57	1	0
58	1	1
59	1	2
60	1	0
\.
COPY public.waiting (id, n, account) FROM stdin;
1	0	1
2	0	2
3	0	0
4	0	1
5	0	2
6	0	0
7	0	1
8	0	2
9	0	0
10	0	1
11	0	2
12	0	0
13	0	1
14	0	2
15	0	0
16	0	1
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
\.
COPY public.waved_through (id, n, account) FROM stdin;
1	0	1
2	0	2
3	0	0
4	0	1
5	0	2
6	0	0
7	0	1
8	0	2
9	0	0
10	0	1
11	0	2
12	0	0
13	0	1
14	0	2
15	0	0
16	0	1
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
\.
COPY public.with_arguments (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY shop.elsewhere (id, n, account) FROM stdin;
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
1	1	1
2	1	2
3	1	0
4	1	1
5	1	2
6	1	0
7	1	1
8	1	2
9	1	0
10	1	1
11	1	2
12	1	0
13	1	1
14	1	2
15	1	0
16	1	1
\.
COPY west.each_schema (id, n, account) FROM stdin;
1	0	1
2	0	2
3	0	0
4	0	1
5	0	2
6	0	0
7	0	1
8	0	2
9	0	0
10	0	1
11	0	2
12	0	0
13	0	1
14	0	2
15	0	0
16	0	1
17	0	2
18	0	0
19	0	1
20	0	2
21	0	0
22	0	1
23	0	2
24	0	0
25	0	1
26	0	2
27	0	0
28	0	1
29	0	2
30	0	0
31	0	1
32	0	2
33	0	0
34	0	1
35	0	2
36	0	0
37	0	1
38	0	2
39	0	0
40	0	1
41	0	2
42	0	0
43	0	1
44	0	2
45	0	0
46	0	1
47	0	2
48	0	0
49	0	1
50	0	2
51	0	0
52	0	1
53	0	2
54	0	0
55	0	1
56	0	2
57	0	0
58	0	1
59	0	2
60	0	0
\.
SELECT pg_catalog.setval('backfill.errors_id_seq', 4, true);
SELECT pg_catalog.setval('backfill.runs_number_seq', 47, true);
SELECT pg_catalog.setval('backfill.undo_order', 34, true);
ALTER TABLE ONLY backfill.errors
    ADD CONSTRAINT errors_pkey PRIMARY KEY (id);
ALTER TABLE ONLY backfill.indexes
    ADD CONSTRAINT indexes_pkey PRIMARY KEY (run_id, schema_name, index_name);
ALTER TABLE ONLY backfill.input_1_452a421ea642
    ADD CONSTRAINT input_1_452a421ea642_pkey PRIMARY KEY (id);
ALTER TABLE ONLY backfill.lanes
    ADD CONSTRAINT lanes_pkey PRIMARY KEY (run_id, lane);
ALTER TABLE ONLY backfill.launches
    ADD CONSTRAINT launches_pkey PRIMARY KEY (job);
ALTER TABLE ONLY backfill.order_9a4445cb2f0c
    ADD CONSTRAINT order_9a4445cb2f0c_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY backfill.pause_counter
    ADD CONSTRAINT pause_counter_pkey PRIMARY KEY (identity);
ALTER TABLE ONLY backfill.pauses
    ADD CONSTRAINT pauses_pkey PRIMARY KEY (flag);
ALTER TABLE ONLY backfill.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY backfill.samples
    ADD CONSTRAINT samples_pkey PRIMARY KEY (run_id, lane, slot);
ALTER TABLE ONLY backfill.schema_version
    ADD CONSTRAINT schema_version_pkey PRIMARY KEY (version);
ALTER TABLE ONLY east.each_schema
    ADD CONSTRAINT each_schema_pkey PRIMARY KEY (id);
ALTER TABLE ONLY north.each_schema
    ADD CONSTRAINT each_schema_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.between_steps
    ADD CONSTRAINT between_steps_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.built_in
    ADD CONSTRAINT built_in_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.by_each
    ADD CONSTRAINT by_each_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.by_keys
    ADD CONSTRAINT by_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.by_rows
    ADD CONSTRAINT by_rows_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.called_later
    ADD CONSTRAINT called_later_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.called
    ADD CONSTRAINT called_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.called_small
    ADD CONSTRAINT called_small_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.cancelled
    ADD CONSTRAINT cancelled_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.deleting
    ADD CONSTRAINT deleting_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.diesel
    ADD CONSTRAINT diesel_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.drained
    ADD CONSTRAINT drained_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.failing
    ADD CONSTRAINT failing_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.filled
    ADD CONSTRAINT filled_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.finished
    ADD CONSTRAINT finished_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.from_file
    ADD CONSTRAINT from_file_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.hashed
    ADD CONSTRAINT hashed_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.indexed
    ADD CONSTRAINT indexed_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.late_rows
    ADD CONSTRAINT late_rows_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.limited
    ADD CONSTRAINT limited_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.parted
    ADD CONSTRAINT parted_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.parted_0
    ADD CONSTRAINT parted_0_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.parted_1
    ADD CONSTRAINT parted_1_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.paused
    ADD CONSTRAINT paused_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.piped
    ADD CONSTRAINT piped_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plain
    ADD CONSTRAINT plain_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.prisma
    ADD CONSTRAINT prisma_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.queued
    ADD CONSTRAINT queued_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.scattered
    ADD CONSTRAINT scattered_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.skipping
    ADD CONSTRAINT skipping_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.stored_keys
    ADD CONSTRAINT stored_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.stored_part
    ADD CONSTRAINT stored_part_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.stored_rows
    ADD CONSTRAINT stored_rows_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.striped
    ADD CONSTRAINT striped_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.t
    ADD CONSTRAINT t_pkey PRIMARY KEY (a);
ALTER TABLE ONLY public.tapered
    ADD CONSTRAINT tapered_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tenanted
    ADD CONSTRAINT tenanted_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.two_columns
    ADD CONSTRAINT two_columns_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.undoable
    ADD CONSTRAINT undoable_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.undoing
    ADD CONSTRAINT undoing_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.verifying
    ADD CONSTRAINT verifying_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.waiting
    ADD CONSTRAINT waiting_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.waved_through
    ADD CONSTRAINT waved_through_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.with_arguments
    ADD CONSTRAINT with_arguments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY shop.elsewhere
    ADD CONSTRAINT elsewhere_pkey PRIMARY KEY (id);
ALTER TABLE ONLY west.each_schema
    ADD CONSTRAINT each_schema_pkey PRIMARY KEY (id);
CREATE INDEX errors_run_id_kind_id_idx ON backfill.errors USING btree (run_id, kind, id);
CREATE INDEX lanes_run_id_state_queued_at_lane_idx ON backfill.lanes USING btree (run_id, state, queued_at, lane) WHERE (state <> 'done'::text);
CREATE UNIQUE INDEX lanes_tenant ON backfill.lanes USING btree (run_id, phase, tenant) WHERE (tenant IS NOT NULL);
CREATE INDEX runs_job_number_idx ON backfill.runs USING btree (job, number);
CREATE INDEX runs_number_idx ON backfill.runs USING btree (number) WHERE active;
CREATE INDEX snapshot_1b6abe89a0a0_id_idx ON backfill.snapshot_1b6abe89a0a0 USING btree (id);
CREATE INDEX snapshot_b9af0b28fce3_id_idx ON backfill.snapshot_b9af0b28fce3 USING btree (id);
CREATE INDEX undo_e0c461e172a9_id_idx ON backfill.undo_e0c461e172a9 USING btree (id);
CREATE INDEX tenanted_account_id_idx ON public.tenanted USING btree (account, id);
CREATE INDEX two_columns_at_span_idx ON public.two_columns USING btree (at, span);
ALTER INDEX public.parted_pkey ATTACH PARTITION public.parted_0_pkey;
ALTER INDEX public.parted_pkey ATTACH PARTITION public.parted_1_pkey;
CREATE TRIGGER afterwards AFTER UPDATE ON public.parted FOR EACH ROW EXECUTE FUNCTION public.do_nothing();
ALTER TABLE ONLY backfill.errors
    ADD CONSTRAINT errors_run_id_fkey FOREIGN KEY (run_id) REFERENCES backfill.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY backfill.indexes
    ADD CONSTRAINT indexes_run_id_fkey FOREIGN KEY (run_id) REFERENCES backfill.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY backfill.lanes
    ADD CONSTRAINT lanes_run_id_fkey FOREIGN KEY (run_id) REFERENCES backfill.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY backfill.samples
    ADD CONSTRAINT samples_run_id_fkey FOREIGN KEY (run_id) REFERENCES backfill.runs(id) ON DELETE CASCADE;
REVOKE ALL ON FUNCTION backfill.enqueue(name text, sql text, args jsonb, settings jsonb) FROM PUBLIC;
REVOKE ALL ON FUNCTION backfill.ensure_succeeded(name text) FROM PUBLIC;
