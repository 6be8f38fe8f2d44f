-- Version 2 of the schema.

-- A publication refuses updates to a table without a primary key, so the keys come first.
-- The default is for a schema-only dump, which has no rows and must still tell its version.
ALTER TABLE {schema}.schema_version ADD PRIMARY KEY (version), ALTER version SET DEFAULT 2;
ALTER TABLE {schema}.pause_counter ADD PRIMARY KEY (identity);
UPDATE {schema}.schema_version SET version = 2;

ALTER TABLE {schema}.runs
    ADD step integer NOT NULL DEFAULT 0,        -- its place in the plan's steps
    ADD target text,                            -- the qualified table that it works on; NULL matches any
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
