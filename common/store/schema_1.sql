-- Version 1 of the schema. A released version is never edited: a change is a new file.

CREATE TABLE {schema}.schema_version (version integer NOT NULL);
INSERT INTO {schema}.schema_version VALUES (1);

CREATE TABLE {schema}.runs (
    id text PRIMARY KEY,
    number bigint GENERATED ALWAYS AS IDENTITY, -- orders runs by age
    job text NOT NULL,
    args jsonb NOT NULL,                        -- texts, normalised by type, defaults included
    given jsonb NOT NULL,                       -- the same without the defaults
    kind text NOT NULL,                         -- table, query or c
    source text NOT NULL,                       -- the job file
    plan jsonb NOT NULL,                        -- what enqueue resolved: table, key, types, search_path
    settings jsonb NOT NULL,                    -- only those that someone gave
    -- "throttled" and "paused" are not stored: they follow from lanes.hold and from pauses.
    state text NOT NULL CHECK (state IN ('waiting', 'queued', 'running', 'undoing',
                                         'succeeded', 'partial', 'failed', 'cancelled', 'undone')),
    active boolean GENERATED ALWAYS AS (state IN ('waiting', 'queued', 'running', 'undoing')) STORED,
    phase text NOT NULL DEFAULT 'walk' CHECK (phase IN ('walk', 'verify', 'undo')),
    course jsonb NOT NULL DEFAULT '{}',         -- where the phase stands: frontier, waterline, round
    total bigint,                               -- rows that the walk is expected to scan
    phase_total bigint,                         -- the same for the current phase
    error text,
    advice text,                                -- what slows the run, if the user can mend it
    has_undo boolean NOT NULL DEFAULT false,    -- its undo table exists
    created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    tuned_at timestamptz NOT NULL DEFAULT clock_timestamp(), -- last set, retry or undo
    started_at timestamptz,
    finished_at timestamptz
);
CREATE INDEX ON {schema}.runs (job, number);
CREATE INDEX ON {schema}.runs (number) WHERE active;

-- A lane's row is the fence: a batch locks it, compares seq, and commits with seq raised.
-- An active run always has an open lane, and each of its open lanes has one message in Redis.
CREATE TABLE {schema}.lanes (
    run_id text NOT NULL REFERENCES {schema}.runs ON DELETE CASCADE,
    lane integer NOT NULL,
    phase text NOT NULL DEFAULT 'walk',
    state text NOT NULL CHECK (state IN ('pending', 'open', 'done', 'failed')),
    seq bigint NOT NULL DEFAULT 0,
    tenant text,                                -- the first column of its @tenants row
    tenant_row jsonb,                           -- all columns, as texts
    cursor jsonb,                               -- the last key done, as texts
    "window" jsonb,                             -- the key range in hand: bounds, modulus, position
    pace jsonb NOT NULL DEFAULT '{}',           -- batch size, and what has gone wrong lately
    course jsonb NOT NULL DEFAULT '{}',         -- as in runs: a tenant has a course of its own
    redo integer NOT NULL DEFAULT 0,            -- skipped rows that are to be tried again
    attempt integer NOT NULL DEFAULT 0,
    hold text CHECK (hold IN ('waiting', 'throttled', 'retrying')),
    reason text,                                -- why it is held, or why it failed
    -- In the verify phase rows_skipped counts wrong rows. In the undo phase rows_changed counts rows
    -- restored, and rows_left those that the application has written since.
    rows_scanned bigint NOT NULL DEFAULT 0,
    rows_changed bigint NOT NULL DEFAULT 0,
    rows_skipped bigint NOT NULL DEFAULT 0,
    rows_left bigint NOT NULL DEFAULT 0,
    batches bigint NOT NULL DEFAULT 0,
    batch_ms double precision NOT NULL DEFAULT 0, -- spent in committed batches
    retries bigint NOT NULL DEFAULT 0,          -- attempts spent
    throttled_ms bigint NOT NULL DEFAULT 0,     -- spent held by a throttle or a lock
    created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    queued_at timestamptz NOT NULL DEFAULT '-infinity', -- pending lanes open in this order, then by number
    not_before timestamptz,
    updated_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    started_at timestamptz,
    completed_at timestamptz,
    PRIMARY KEY (run_id, lane)
) WITH (fillfactor = 70);
CREATE INDEX ON {schema}.lanes (run_id, state, queued_at, lane) WHERE state <> 'done';
CREATE UNIQUE INDEX lanes_tenant ON {schema}.lanes (run_id, phase, tenant) WHERE tenant IS NOT NULL;

CREATE VIEW {schema}.audit AS
SELECT runs.job, runs.args, lanes.run_id, lanes.lane, lanes.tenant, lanes.state, lanes.reason,
       lanes.created_at, lanes.started_at, lanes.completed_at,
       lanes.rows_scanned, lanes.rows_changed, lanes.rows_skipped, lanes.batches
FROM {schema}.lanes JOIN {schema}.runs ON runs.id = lanes.run_id
WHERE lanes.phase = 'walk' AND (lanes.tenant IS NOT NULL OR NOT runs.plan ? 'tenant_columns');

-- Rows that need a person's eye.
CREATE TABLE {schema}.errors (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    run_id text NOT NULL REFERENCES {schema}.runs ON DELETE CASCADE,
    lane integer NOT NULL,
    -- skipped: by on-error skip. failed: it stopped the run. wrong: found by @verify. left: by undo.
    kind text NOT NULL CHECK (kind IN ('skipped', 'failed', 'wrong', 'left')),
    key jsonb NOT NULL,                         -- texts, in the order of the key's columns
    after_key jsonb,                            -- the cursor before it, by which a C job finds it again
    row_count bigint NOT NULL DEFAULT 1,        -- above 1 if rows share the key
    sqlstate text,
    message text NOT NULL,
    redo boolean NOT NULL DEFAULT false,
    created_at timestamptz NOT NULL DEFAULT clock_timestamp()
);
CREATE INDEX ON {schema}.errors (run_id, kind, id);

-- The last hour of each lane in steps of two seconds, as a ring: for rates, ETAs and charts.
CREATE TABLE {schema}.samples (
    run_id text NOT NULL REFERENCES {schema}.runs ON DELETE CASCADE,
    lane integer NOT NULL,
    slot integer NOT NULL,
    at timestamptz NOT NULL,                    -- the start of the step
    rows_scanned bigint NOT NULL,
    batches integer NOT NULL,
    batch_ms double precision NOT NULL,
    PRIMARY KEY (run_id, lane, slot)
) WITH (fillfactor = 70);

-- A flag is a Redis key without the prefix: paused, paused:JOB or paused-run:ID.
CREATE TABLE {schema}.pauses (
    flag text PRIMARY KEY,
    until timestamptz,                          -- NULL: until it is resumed
    created_at timestamptz NOT NULL DEFAULT clock_timestamp()
);

-- Raised by each change to pauses and copied to Redis, so that a Redis which has lost a flag is not
-- taken for an operator who deleted it. `identity` tells this database's counter from another's.
CREATE TABLE {schema}.pause_counter (identity text NOT NULL, counter bigint NOT NULL);
INSERT INTO {schema}.pause_counter VALUES (gen_random_uuid(), 0);

-- Orders the writes in undo tables.
CREATE SEQUENCE {schema}.undo_order;
