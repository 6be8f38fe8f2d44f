-- Version 2 of the schema.

-- A publication refuses updates to a table without a primary key, so the keys come first.
-- The default is for a schema-only dump, which has no rows and must still tell its version.
ALTER TABLE {schema}.schema_version ADD PRIMARY KEY (version), ALTER version SET DEFAULT 2;
ALTER TABLE {schema}.pause_counter ADD PRIMARY KEY (identity);
UPDATE {schema}.schema_version SET version = 2;

ALTER TABLE {schema}.runs
    ADD step integer NOT NULL DEFAULT 0,        -- its place in the plan's steps
    ADD target text,                            -- tells runs in different schemas apart; NULL matches any
    ADD fingerprint jsonb,                      -- of the tables that it walks and writes
    ADD started_by text,
    ADD accepted_by text,
    ADD accepted_at timestamptz,
    ADD accepted_reason text,
    DROP CONSTRAINT runs_state_check,
    ADD CONSTRAINT runs_state_check CHECK (state IN (
        'waiting', 'queued', 'running', 'undoing',
        'succeeded', 'partial', 'failed', 'cancelled', 'undone', 'accepted'));
-- Set apart from the column, so that older runs are not put down to whoever migrates.
ALTER TABLE {schema}.runs ALTER started_by SET DEFAULT session_user;

ALTER TABLE {schema}.errors ADD step integer NOT NULL DEFAULT 0;

-- Written with each new run. A transaction whose snapshot is too old to see the job's run fails on this row,
-- and so cannot start a second one.
CREATE TABLE {schema}.launches (job text PRIMARY KEY, run_id text NOT NULL);

ALTER TABLE {schema}.runs
    ADD index_stage text CHECK (index_stage IN ('kept', 'dropping', 'dropped', 'building')),
    ADD ending text;                            -- the state that it takes once its indexes are back

-- The indexes that a run has dropped, or is about to. A row goes when its index is valid again.
CREATE TABLE {schema}.indexes (
    run_id text NOT NULL REFERENCES {schema}.runs ON DELETE CASCADE,
    schema_name text NOT NULL,
    index_name text NOT NULL,
    table_name text NOT NULL,                   -- qualified and quoted
    definition text NOT NULL,                   -- CREATE INDEX CONCURRENTLY ...
    finishing jsonb NOT NULL,                   -- statements for its comment, statistics targets and clustering mark
    doomed_name text,                           -- what it, or a failed build of it, was renamed to for dropping
    failures integer NOT NULL DEFAULT 0,
    error text,
    not_before timestamptz,
    PRIMARY KEY (run_id, schema_name, index_name)
);

-- Where the tables were that the job names without a schema: {"posts": {"schema": "public", "oid": 16384}}.
ALTER TABLE {schema}.runs ADD resolved jsonb;
-- Of an older run only the walked table is known. One that may have named its schema stays as it was.
UPDATE {schema}.runs r
SET target = format('%I.%I', spelt[1], spelt[2]),
    resolved = jsonb_build_object(spelt[2], jsonb_build_object('schema', spelt[1], 'oid', (
        SELECT c.oid::bigint FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
        WHERE nspname = spelt[1] AND relname = spelt[2])))
FROM (SELECT id, parse_ident(coalesce(plan->>'table', plan->>'origin_table')) AS spelt,
             regexp_split_to_array(lower(source || ' ' || args::text), $$\W+$$) AS words
      FROM {schema}.runs) older
WHERE r.id = older.id AND cardinality(spelt) = 2 AND spelt[1] <> (parse_ident(schema_name))[1]
  AND regexp_split_to_array(lower(spelt[2]), $$\W+$$) <@ words
  AND NOT regexp_split_to_array(lower(spelt[1]), $$\W+$$) <@ words AND 'search_path' <> ALL (words);

-- Of a run that enqueue() started: the tables that it may touch, each with whether it may write it.
ALTER TABLE {schema}.runs ADD touches jsonb;

-- What the functions hand to each other; see job_parts() and job_statements().
CREATE TYPE {schema}.job_part AS (word text, value text, tokens text[], kinds text[]);
CREATE TYPE {schema}.job_statement AS (
    role text, verb text, sql text, setting text, has_batch boolean, unknown_placeholder text);
-- Under @schemas, a lane has what a run has otherwise.
ALTER TABLE {schema}.lanes ADD plan jsonb, ADD step integer NOT NULL DEFAULT 0, ADD fingerprint jsonb;
