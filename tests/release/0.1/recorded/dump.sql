-- Made by scripts/record-release with the programs of commit f977a86.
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
CREATE SCHEMA shop;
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
    CONSTRAINT runs_phase_check CHECK ((phase = ANY (ARRAY['walk'::text, 'verify'::text, 'undo'::text]))),
    CONSTRAINT runs_state_check CHECK ((state = ANY (ARRAY['waiting'::text, 'queued'::text, 'running'::text, 'undoing'::text, 'succeeded'::text, 'partial'::text, 'failed'::text, 'cancelled'::text, 'undone'::text])))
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
    version integer NOT NULL
);
CREATE TABLE backfill.snapshot_12be898978cb (
    id bigint
);
CREATE TABLE backfill.snapshot_63b5226a108c (
    id bigint,
    step integer
);
CREATE TABLE backfill.undo_2dd60fe878cc (
    id bigint,
    backfill_order bigint,
    backfill_old_1 integer,
    backfill_new_1 integer
);
CREATE TABLE backfill.undo_40b4515895cb (
    id bigint,
    backfill_order bigint,
    backfill_old_1 integer,
    backfill_new_1 integer
);
CREATE TABLE backfill.undo_e580f90356a3 (
    id bigint,
    backfill_order bigint,
    backfill_old_1 bigint,
    backfill_old_2 integer,
    backfill_old_3 integer
);
CREATE SEQUENCE backfill.undo_order
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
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
CREATE TABLE public.hashed (
    id text NOT NULL,
    n integer DEFAULT 0 NOT NULL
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
CREATE TABLE public.queued (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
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
CREATE TABLE public.stored_rows (
    id bigint NOT NULL,
    n integer DEFAULT 0 NOT NULL,
    account integer
);
CREATE TABLE public.striped (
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
ALTER TABLE ONLY public.parted ATTACH PARTITION public.parted_0 FOR VALUES WITH (modulus 2, remainder 0);
ALTER TABLE ONLY public.parted ATTACH PARTITION public.parted_1 FOR VALUES WITH (modulus 2, remainder 1);
COPY backfill.errors (id, run_id, lane, kind, key, after_key, row_count, sqlstate, message, redo, created_at) FROM stdin;
1	2dd60fe878cc	2	left	["2"]	\N	1	\N	left as it is: it has been written or deleted since	f	2026-12-23 03:14:42.138156+00
2	60180a8b03ce	1	skipped	["7"]	["6"]	1	23514	./jobs/skipping.sql:3: new row for relation "skipping" violates check constraint "bad_row" (Failing row contains (7, 1, 1).)	f	2026-12-23 03:14:43.090538+00
3	bbe77df7edcf	0	failed	["33"]	["32"]	1	23514	./jobs/failing.sql:2: new row for relation "failing" violates check constraint "bad_row" (Failing row contains (33, 1, 0).)	f	2026-12-23 03:14:44.631922+00
4	60180a8b03ce	0	skipped	["33"]	["32"]	1	23514	./jobs/skipping.sql:3: new row for relation "skipping" violates check constraint "bad_row" (Failing row contains (33, 1, 0).)	f	2026-12-23 03:14:44.806352+00
\.
COPY backfill.lanes (run_id, lane, phase, state, seq, tenant, tenant_row, cursor, "window", pace, course, redo, attempt, hold, reason, rows_scanned, rows_changed, rows_skipped, rows_left, batches, batch_ms, retries, throttled_ms, created_at, queued_at, not_before, updated_at, started_at, completed_at) FROM stdin;
ffc82474b630	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	28	28	0	0	7	49.242000000000004	0	0	2026-12-23 03:14:32.320152+00	-infinity	\N	2026-12-23 03:14:32.647086+00	2026-12-23 03:14:32.393925+00	2026-12-23 03:14:32.647087+00
2dd60fe878cc	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	32	32	0	0	8	69.98100000000001	0	0	2026-12-23 03:14:33.724664+00	-infinity	\N	2026-12-23 03:14:34.227146+00	2026-12-23 03:14:33.799539+00	2026-12-23 03:14:34.227146+00
2dd60fe878cc	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	28	28	0	0	7	53.641	0	0	2026-12-23 03:14:33.802791+00	-infinity	\N	2026-12-23 03:14:34.258579+00	2026-12-23 03:14:33.86573+00	2026-12-23 03:14:34.258579+00
487553e9ec1d	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	32	32	0	0	8	40.864999999999995	0	0	2026-12-23 03:14:33.239547+00	-infinity	\N	2026-12-23 03:14:33.547473+00	2026-12-23 03:14:33.284379+00	2026-12-23 03:14:33.547473+00
5a7236b82561	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	32	32	0	0	8	39.09	0	0	2026-12-23 03:14:32.774855+00	-infinity	\N	2026-12-23 03:14:33.077977+00	2026-12-23 03:14:32.830548+00	2026-12-23 03:14:33.077977+00
5a7236b82561	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	28	28	0	0	7	40.93000000000001	0	0	2026-12-23 03:14:32.831425+00	-infinity	\N	2026-12-23 03:14:33.094249+00	2026-12-23 03:14:32.87937+00	2026-12-23 03:14:33.094249+00
ffc82474b630	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	32	32	0	0	8	43.737	0	0	2026-12-23 03:14:32.241801+00	-infinity	\N	2026-12-23 03:14:32.633821+00	2026-12-23 03:14:32.319213+00	2026-12-23 03:14:32.633821+00
487553e9ec1d	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	28	28	0	0	7	49.762	0	0	2026-12-23 03:14:33.285382+00	-infinity	\N	2026-12-23 03:14:33.563726+00	2026-12-23 03:14:33.327152+00	2026-12-23 03:14:33.563726+00
e580f90356a3	1	walk	done	10	\N	\N	["60"]	{}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	28	28	0	0	7	40.828	0	0	2026-12-23 03:14:34.525733+00	-infinity	\N	2026-12-23 03:14:34.92504+00	2026-12-23 03:14:34.587375+00	2026-12-23 03:14:34.92504+00
e580f90356a3	0	walk	done	11	\N	\N	["36"]	{}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	32	32	0	0	8	60.168	0	0	2026-12-23 03:14:34.450497+00	-infinity	\N	2026-12-23 03:14:34.899891+00	2026-12-23 03:14:34.523115+00	2026-12-23 03:14:34.899891+00
b19a6280a9c6	0	walk	done	3	\N	\N	["60"]	{}	{"hot": 1.0, "limit": 240, "match": 1.0, "windows": 1, "cut_size": 100}	{}	0	0	\N	\N	60	60	0	0	1	0.644	0	0	2026-12-23 03:14:35.203051+00	-infinity	\N	2026-12-23 03:14:35.315076+00	2026-12-23 03:14:35.271789+00	2026-12-23 03:14:35.315076+00
2cd486cad374	0	walk	open	6	\N	\N	["2020-01-08 03:04:05.678+00", "-2 days +04:00:00"]	{"rows": 32, "after": ["2020-01-05 03:04:05.678+00", "-2 days +04:00:00"], "split": true, "slices": [{"rows": 32, "through": ["2020-01-17 03:04:05.678+00", "-2 days +04:00:00"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	13	13	0	0	3	37.20099999999999	0	0	2026-12-23 03:14:35.950885+00	-infinity	2026-12-23 03:14:37.036643+00	2026-12-23 03:14:36.536643+00	2026-12-23 03:14:36.050079+00	\N
226224a2925b	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	11.034	0	0	2026-12-23 03:14:36.316249+00	-infinity	2026-12-23 03:14:37.166722+00	2026-12-23 03:14:36.666722+00	2026-12-23 03:14:36.426839+00	\N
ffbf016f82de	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	10.51	0	0	2026-12-23 03:14:35.828719+00	-infinity	2026-12-23 03:14:36.704356+00	2026-12-23 03:14:36.204357+00	2026-12-23 03:14:35.923107+00	\N
2cd486cad374	1	walk	open	4	\N	\N	["2020-01-17 03:04:05.678+00", "-2 days +04:00:00"]	{"last": true, "rows": 9, "after": ["2020-01-17 03:04:05.678+00", "-2 days +04:00:00"], "slices": [{"rows": 9, "through": ["2020-01-20 03:04:05.678+00", "-1 days +02:00:00"]}]}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	6.122	0	0	2026-12-23 03:14:36.054945+00	-infinity	2026-12-23 03:14:36.9781+00	2026-12-23 03:14:36.4781+00	2026-12-23 03:14:36.177639+00	\N
f5de40fc3d67	0	walk	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	12.74	0	0	2026-12-23 03:14:36.454579+00	-infinity	2026-12-23 03:14:37.359029+00	2026-12-23 03:14:36.859029+00	2026-12-23 03:14:36.567721+00	\N
ffbf016f82de	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	14.335999999999999	0	0	2026-12-23 03:14:35.710911+00	-infinity	2026-12-23 03:14:36.721976+00	2026-12-23 03:14:36.221976+00	2026-12-23 03:14:35.820307+00	\N
41c99391f5ab	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	4.385	0	0	2026-12-23 03:14:35.584299+00	-infinity	2026-12-23 03:14:36.34261+00	2026-12-23 03:14:35.84261+00	2026-12-23 03:14:35.650608+00	\N
41c99391f5ab	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	17.756999999999998	0	0	2026-12-23 03:14:35.470237+00	-infinity	2026-12-23 03:14:36.362579+00	2026-12-23 03:14:35.862579+00	2026-12-23 03:14:35.577371+00	\N
226224a2925b	0	walk	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	18.811	0	0	2026-12-23 03:14:36.199273+00	-infinity	2026-12-23 03:14:37.210721+00	2026-12-23 03:14:36.710721+00	2026-12-23 03:14:36.310893+00	\N
7586e846f261	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	2.273	0	0	2026-12-23 03:14:36.773855+00	-infinity	2026-12-23 03:14:37.440415+00	2026-12-23 03:14:36.940415+00	2026-12-23 03:14:36.8489+00	\N
7586e846f261	0	walk	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	4.96	0	0	2026-12-23 03:14:36.681082+00	-infinity	2026-12-23 03:14:37.456493+00	2026-12-23 03:14:36.956493+00	2026-12-23 03:14:36.772876+00	\N
f5de40fc3d67	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	5.182	0	0	2026-12-23 03:14:36.571149+00	-infinity	2026-12-23 03:14:37.325086+00	2026-12-23 03:14:36.825086+00	2026-12-23 03:14:36.635008+00	\N
4d25198baf82	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	7.167	0	0	2026-12-23 03:14:37.028635+00	-infinity	2026-12-23 03:14:37.793978+00	2026-12-23 03:14:37.293979+00	2026-12-23 03:14:37.098397+00	\N
4d25198baf82	0	walk	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	17.394	0	0	2026-12-23 03:14:36.982245+00	-infinity	2026-12-23 03:14:37.86001+00	2026-12-23 03:14:37.360011+00	2026-12-23 03:14:37.027842+00	\N
12be898978cb	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	8.374	0	0	2026-12-23 03:14:37.343119+00	-infinity	2026-12-23 03:14:38.182355+00	2026-12-23 03:14:37.682355+00	2026-12-23 03:14:37.415106+00	\N
12be898978cb	0	walk	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	20.581	0	0	2026-12-23 03:14:37.21163+00	-infinity	2026-12-23 03:14:38.21781+00	2026-12-23 03:14:37.71781+00	2026-12-23 03:14:37.342014+00	\N
63b5226a108c	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	8.823	0	0	2026-12-23 03:14:37.630216+00	-infinity	2026-12-23 03:14:38.362784+00	2026-12-23 03:14:37.862784+00	2026-12-23 03:14:37.704489+00	\N
63b5226a108c	0	walk	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	10.285	0	0	2026-12-23 03:14:37.47059+00	-infinity	2026-12-23 03:14:38.433697+00	2026-12-23 03:14:37.933697+00	2026-12-23 03:14:37.622874+00	\N
0c0bdd8ee71c	0	walk	open	6	\N	\N	["16"]	{"rows": 28, "seen": {"rows": 8, "examples": ["9", "10", "11", "12", "13"], "keys_digest": 3768180031, "rows_digest": 3768180031}, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	17.358	0	0	2026-12-23 03:14:37.703803+00	-infinity	2026-12-23 03:14:38.589805+00	2026-12-23 03:14:38.089805+00	2026-12-23 03:14:37.765273+00	\N
08bc5716fd5b	1	walk	open	7	0	{"tenant": "0"}	["36"]	{"last": true, "rows": 16, "after": ["12"], "split": true, "slices": [{"rows": 16, "through": ["60"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{"begun": true, "frontier": ["60"], "exhausted": true, "remaining": -20, "waterline": ["60"]}	0	0	throttled	the throttle query is true	12	12	0	0	3	12.376999999999999	0	0	2026-12-23 03:14:38.04322+00	-infinity	2026-12-23 03:14:38.833805+00	2026-12-23 03:14:38.333806+00	2026-12-23 03:14:38.119507+00	\N
08bc5716fd5b	3	walk	pending	0	2	{"tenant": "2"}	\N	\N	{}	{}	0	0	\N	\N	0	0	0	0	0	0	0	0	2026-12-23 03:14:38.043336+00	-infinity	\N	2026-12-23 03:14:38.043336+00	\N	\N
08bc5716fd5b	0	walk	done	1	\N	\N	\N	{}	{}	{}	0	0	\N	\N	0	0	0	0	0	0	0	0	2026-12-23 03:14:37.919727+00	-infinity	\N	2026-12-23 03:14:38.055093+00	2026-12-23 03:14:38.055093+00	2026-12-23 03:14:38.055093+00
0c0bdd8ee71c	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	2.385	0	0	2026-12-23 03:14:37.77038+00	-infinity	2026-12-23 03:14:38.57906+00	2026-12-23 03:14:38.07906+00	2026-12-23 03:14:37.837786+00	\N
08bc5716fd5b	2	walk	open	6	1	{"tenant": "1"}	["22"]	{"last": true, "rows": 16, "after": ["10"], "split": true, "slices": [{"rows": 16, "through": ["58"]}], "changed": 4, "scanned": 4}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{"begun": true, "frontier": ["58"], "exhausted": true, "remaining": -20, "waterline": ["58"]}	0	0	throttled	the throttle query is true	8	8	0	0	2	3.204	0	0	2026-12-23 03:14:38.043325+00	-infinity	2026-12-23 03:14:38.81819+00	2026-12-23 03:14:38.31819+00	2026-12-23 03:14:38.142062+00	\N
00f580b7c594	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	2.408	0	0	2026-12-23 03:14:39.145818+00	-infinity	2026-12-23 03:14:39.955627+00	2026-12-23 03:14:39.455628+00	2026-12-23 03:14:39.210601+00	\N
40b4515895cb	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	5.12	0	0	2026-12-23 03:14:38.891822+00	-infinity	2026-12-23 03:14:39.655183+00	2026-12-23 03:14:39.155184+00	2026-12-23 03:14:38.940052+00	\N
e6a19732422a	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	8.068	0	0	2026-12-23 03:14:39.426892+00	-infinity	2026-12-23 03:14:40.652198+00	2026-12-23 03:14:40.152198+00	2026-12-23 03:14:39.555398+00	\N
ac63fcd87807	1	walk	open	17	\N	\N	["396"]	{"hot": 13, "rows": 32, "after": ["380"], "split": true, "slices": [{"rows": 32, "through": ["412"]}], "changed": 16, "scanned": 16, "updated": 16}	{"hot": 0.75, "limit": 16, "match": 1.0, "windows": 3, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	52	52	0	0	13	49.703	0	0	2026-12-23 03:14:39.871242+00	-infinity	2026-12-23 03:14:45.440987+00	2026-12-23 03:14:44.940987+00	2026-12-23 03:14:40.111976+00	\N
41a6de66aa15	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	28	28	0	0	7	27.149	0	0	2026-12-23 03:14:40.0834+00	-infinity	\N	2026-12-23 03:14:43.547309+00	2026-12-23 03:14:40.307229+00	2026-12-23 03:14:43.547309+00
718d6203467e	1	walk	open	22	\N	\N	["412"]	{"rows": 32, "after": ["412"], "slices": [{"rows": 32, "through": ["444"]}]}	{"hot": 0.90625, "limit": 16, "match": 1.0, "windows": 4, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	68	68	0	0	17	69.104	0	0	2026-12-23 03:14:39.633633+00	-infinity	2026-12-23 03:14:45.835185+00	2026-12-23 03:14:45.335185+00	2026-12-23 03:14:39.768291+00	\N
a70ca462448e	1	walk	open	5	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	7.787	0	0	2026-12-23 03:14:39.386129+00	-infinity	2026-12-23 03:14:40.529034+00	2026-12-23 03:14:40.029034+00	2026-12-23 03:14:39.513039+00	\N
a70ca462448e	0	walk	open	7	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	17.139	0	0	2026-12-23 03:14:39.255848+00	-infinity	2026-12-23 03:14:40.674766+00	2026-12-23 03:14:40.174766+00	2026-12-23 03:14:39.382817+00	\N
718d6203467e	0	walk	open	24	\N	\N	["8"]	{"hot": 36, "rows": 340, "after": ["8"], "slices": [{"rows": 68, "visit": "1711", "through": ["76"], "visit_ms": 1797995683887, "earlier_visit": "1402"}, {"rows": 68, "visit": "1755", "through": ["144"], "visit_ms": 1797995684266, "earlier_visit": "1452"}, {"rows": 68, "visit": "1808", "through": ["212"], "visit_ms": 1797995684759, "earlier_visit": "1524"}, {"rows": 68, "visit": "1844", "through": ["280"], "visit_ms": 1797995685055, "earlier_visit": "1596"}, {"rows": 68, "visit": "1866", "through": ["348"], "visit_ms": 1797995685250, "earlier_visit": "1656"}], "stripe": 2, "changed": 40, "modulus": 17, "scanned": 40, "updated": 40}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4, "plain_limit": 16}	{}	0	0	throttled	the throttle query is true	44	44	0	0	11	57.613	0	0	2026-12-23 03:14:39.472211+00	-infinity	2026-12-23 03:14:45.856671+00	2026-12-23 03:14:45.356671+00	2026-12-23 03:14:39.631458+00	\N
ac63fcd87807	0	walk	open	19	\N	\N	["008"]	{"hot": 40, "rows": 340, "after": ["008"], "hashed": true, "slices": [{"rows": 68, "visit": "1677", "through": ["076"], "visit_ms": 1797995683577, "earlier_visit": "1479"}, {"rows": 68, "visit": "1703", "through": ["144"], "visit_ms": 1797995683820, "earlier_visit": "1514"}, {"rows": 68, "visit": "1728", "through": ["212"], "visit_ms": 1797995684038, "earlier_visit": "1550"}, {"rows": 68, "visit": "1752", "through": ["280"], "visit_ms": 1797995684239, "earlier_visit": "1586"}, {"rows": 68, "visit": "1826", "through": ["348"], "visit_ms": 1797995684909, "earlier_visit": "1647"}], "stripe": 2, "changed": 41, "modulus": 17, "scanned": 41, "updated": 41}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4, "plain_limit": 16}	{}	0	0	throttled	the throttle query is true	45	45	0	0	14	51.735	0	0	2026-12-23 03:14:39.642536+00	-infinity	2026-12-23 03:14:45.544347+00	2026-12-23 03:14:45.044347+00	2026-12-23 03:14:39.865242+00	\N
bf7c532e23a8	0	walk	open	5	\N	\N	["12"]	{"last": true, "split": true, "slices": [{"rows": 0, "through": []}], "changed": 12, "scanned": 12}	{"limit": 16}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	10.251	0	0	2026-12-23 03:14:38.410112+00	-infinity	2026-12-23 03:14:39.026505+00	2026-12-23 03:14:38.526505+00	2026-12-23 03:14:38.472242+00	\N
40b4515895cb	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	9.285	0	0	2026-12-23 03:14:38.817838+00	-infinity	2026-12-23 03:14:39.672205+00	2026-12-23 03:14:39.172205+00	2026-12-23 03:14:38.89092+00	\N
5724df715ede	0	walk	open	5	\N	\N	["12"]	{"last": true, "split": true, "slices": [{"rows": 0, "through": []}], "changed": 12, "scanned": 12}	{"limit": 16}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	4.877000000000001	0	0	2026-12-23 03:14:38.551675+00	-infinity	2026-12-23 03:14:39.197415+00	2026-12-23 03:14:38.697415+00	2026-12-23 03:14:38.608345+00	\N
e6a19732422a	0	walk	open	7	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	13.244	0	0	2026-12-23 03:14:38.194002+00	-infinity	2026-12-23 03:14:40.888715+00	2026-12-23 03:14:40.388716+00	2026-12-23 03:14:39.422221+00	\N
00f580b7c594	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	4.875	0	0	2026-12-23 03:14:39.037615+00	-infinity	2026-12-23 03:14:40.06851+00	2026-12-23 03:14:39.56851+00	2026-12-23 03:14:39.139547+00	\N
41a6de66aa15	0	walk	done	11	\N	\N	["36"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	32	32	0	0	8	25.352000000000004	0	0	2026-12-23 03:14:39.825998+00	-infinity	\N	2026-12-23 03:14:43.522735+00	2026-12-23 03:14:40.079597+00	2026-12-23 03:14:43.522735+00
77e0492865c6	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	8.129999999999999	0	0	2026-12-23 03:14:39.999806+00	-infinity	2026-12-23 03:14:42.460131+00	2026-12-23 03:14:41.960131+00	2026-12-23 03:14:40.271029+00	\N
9006eadc4665	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	5.505000000000001	0	0	2026-12-23 03:14:40.212914+00	-infinity	2026-12-23 03:14:42.852516+00	2026-12-23 03:14:42.352516+00	2026-12-23 03:14:40.47331+00	\N
2dd60fe878cc	2	undo	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8}	{"limit": 16, "match": 0.75, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	11	0	1	3	15.905000000000001	0	0	2026-12-23 03:14:41.316804+00	-infinity	2026-12-23 03:14:44.110242+00	2026-12-23 03:14:43.610243+00	2026-12-23 03:14:41.744164+00	\N
4a32788e2b96	0	walk	open	6	\N	\N	["16"]	{"hot": 8, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 8, "scanned": 8, "updated": 8}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	12	0	0	3	8.062999999999999	0	0	2026-12-23 03:14:40.460836+00	-infinity	2026-12-23 03:14:43.374902+00	2026-12-23 03:14:42.874902+00	2026-12-23 03:14:40.770995+00	\N
60180a8b03ce	0	walk	done	16	\N	\N	["60"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 3, "cut_size": 4}	{}	0	0	\N	\N	36	35	1	0	9	38.678000000000004	0	0	2026-12-23 03:14:40.931348+00	-infinity	\N	2026-12-23 03:14:45.285201+00	2026-12-23 03:14:41.438504+00	2026-12-23 03:14:45.285201+00
9006eadc4665	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	6.765	0	0	2026-12-23 03:14:40.477749+00	-infinity	2026-12-23 03:14:42.391847+00	2026-12-23 03:14:41.891847+00	2026-12-23 03:14:40.713392+00	\N
4a32788e2b96	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	1.931	0	0	2026-12-23 03:14:40.779905+00	-infinity	2026-12-23 03:14:42.968456+00	2026-12-23 03:14:42.468456+00	2026-12-23 03:14:41.194106+00	\N
bbe77df7edcf	0	walk	failed	12	\N	\N	["32"]	{"hot": 24, "rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "changed": 24, "scanned": 24, "updated": 24}	{"hot": 1.0, "limit": 16, "match": 1.0, "suspect": 2, "windows": 2, "cut_size": 4}	{}	0	0	\N	row id = 33: ./jobs/failing.sql:2: new row for relation "failing" violates check constraint "bad_row" (Failing row contains (33, 1, 0).)	28	28	0	0	7	37.212	0	0	2026-12-23 03:14:40.699551+00	-infinity	\N	2026-12-23 03:14:44.632322+00	2026-12-23 03:14:41.134695+00	\N
bbe77df7edcf	1	walk	done	10	\N	\N	["60"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	\N	\N	28	28	0	0	7	44.405	0	0	2026-12-23 03:14:41.142717+00	-infinity	\N	2026-12-23 03:14:44.382792+00	2026-12-23 03:14:41.557329+00	2026-12-23 03:14:44.382792+00
77e0492865c6	1	walk	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	5.737	0	0	2026-12-23 03:14:40.278511+00	-infinity	2026-12-23 03:14:42.162716+00	2026-12-23 03:14:41.662716+00	2026-12-23 03:14:40.511572+00	\N
41a6de66aa15	3	verify	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	0	0	0	1	0.392	0	0	2026-12-23 03:14:43.81073+00	-infinity	2026-12-23 03:14:45.201462+00	2026-12-23 03:14:44.701462+00	2026-12-23 03:14:44.01186+00	\N
41a6de66aa15	2	verify	open	6	\N	\N	["16"]	{"rows": 28, "after": ["8"], "split": true, "slices": [{"rows": 28, "through": ["36"]}], "scanned": 8}	{"limit": 16, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	12	0	0	0	3	11.902000000000001	0	0	2026-12-23 03:14:43.549727+00	-infinity	2026-12-23 03:14:45.373574+00	2026-12-23 03:14:44.873575+00	2026-12-23 03:14:43.802944+00	\N
60180a8b03ce	1	walk	done	13	\N	\N	["56"]	{}	{"hot": 1.0, "limit": 16, "match": 1.0, "windows": 3, "cut_size": 4}	{}	0	0	\N	\N	24	23	1	0	7	28.348	0	0	2026-12-23 03:14:41.447029+00	-infinity	\N	2026-12-23 03:14:45.10997+00	2026-12-23 03:14:41.837193+00	2026-12-23 03:14:45.10997+00
240c9cc8dddc	0	walk	open	0	\N	\N	\N	\N	{}	{}	0	0	waiting	comes after paused, whose run is running	0	0	0	0	0	0	0	0	2026-12-23 03:14:49.735984+00	-infinity	\N	2026-12-23 03:14:49.735984+00	\N	\N
2dd60fe878cc	3	undo	open	4	\N	\N	["36"]	{"last": true, "rows": 24, "after": ["36"], "slices": [{"rows": 24, "through": ["60"]}]}	{"limit": 16, "match": 1.0, "windows": 2, "cut_size": 4}	{}	0	0	throttled	the throttle query is true	4	4	0	0	1	0.897	0	0	2026-12-23 03:14:41.750702+00	-infinity	2026-12-23 03:14:43.81636+00	2026-12-23 03:14:43.31636+00	2026-12-23 03:14:42.161749+00	\N
8b63ee543545	0	walk	open	0	\N	\N	\N	\N	{}	{}	0	0	\N	\N	0	0	0	0	0	0	0	0	2026-12-23 03:14:49.902817+00	-infinity	\N	2026-12-23 03:14:49.902817+00	\N	\N
\.
COPY backfill.pause_counter (identity, counter) FROM stdin;
07851709-2a26-4476-a036-6a512b3754dd	1797995689483512
\.
COPY backfill.pauses (flag, until, created_at) FROM stdin;
paused:paused	\N	2026-12-23 03:14:49.486196+00
\.
COPY backfill.runs (id, number, job, args, given, kind, source, plan, settings, state, phase, course, total, phase_total, error, advice, has_undo, created_at, tuned_at, started_at, finished_at) FROM stdin;
ac63fcd87807	25	hashed	{}	{}	table	-- @table hashed\nUPDATE hashed SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "text"}], "file": "./jobs/hashed.sql", "alias": "hashed", "table": "public.hashed", "actions": [{"reach": "confined", "aliases": ["hashed"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "text"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["412"], "remaining": 488, "waterline": ["900"]}	900	900	\N	\N	f	2026-12-23 03:14:39.634091+00	2026-12-23 03:14:46.059388+00	2026-12-23 03:14:39.84812+00	\N
ffc82474b630	1	finished	{}	{}	table	-- @table finished\nUPDATE finished SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/finished.sql", "alias": "finished", "table": "public.finished", "actions": [{"reach": "confined", "aliases": ["finished"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"batch-size": "4"}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:32.236459+00	2026-12-23 03:14:32.23646+00	2026-12-23 03:14:32.286456+00	2026-12-23 03:14:32.646656+00
5a7236b82561	2	limited	{}	{}	table	-- The release took this job, though its LIMIT counts in each batch.\n-- @table limited\nUPDATE limited SET n = n + 1 WHERE id IN (SELECT id FROM limited WHERE :batch LIMIT 1000);\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/limited.sql", "alias": "limited", "table": "public.limited", "actions": [{"reach": "guarded", "aliases": ["limited"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"batch-size": "4"}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:32.768146+00	2026-12-23 03:14:32.768146+00	2026-12-23 03:14:32.808216+00	2026-12-23 03:14:33.093901+00
487553e9ec1d	3	dropped	{}	{}	table	-- @table dropped\nUPDATE dropped SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/dropped.sql", "alias": "dropped", "table": "public.dropped", "actions": [{"reach": "confined", "aliases": ["dropped"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"batch-size": "4"}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:33.236267+00	2026-12-23 03:14:33.236267+00	2026-12-23 03:14:33.270026+00	2026-12-23 03:14:33.563351+00
e580f90356a3	5	deleting	{}	{}	table	-- @table deleting\n-- @undo\nDELETE FROM deleting WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/deleting.sql", "alias": "deleting", "table": "public.deleting", "actions": [{"reach": "confined", "aliases": ["deleting"], "counted": true}], "identity": [{"name": "id", "type": "bigint"}], "undo_key": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "undo_table": "public.deleting", "search_path": "public", "undo_columns": [{"name": "id", "type": "bigint"}, {"name": "n", "type": "integer"}, {"name": "account", "type": "integer"}], "undo_deletes": true}	{"batch-size": "4"}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	t	2026-12-23 03:14:34.435493+00	2026-12-23 03:14:34.435493+00	2026-12-23 03:14:34.496334+00	2026-12-23 03:14:34.924612+00
f5de40fc3d67	11	by_rows	{}	{}	query	-- @query\nSELECT id, 1 AS step FROM by_rows;\n-- @update\nUPDATE by_rows SET n = n + r.step FROM :rows AS r WHERE by_rows.id = r.id;\n-- @count\nSELECT count(*) FROM by_rows;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/by_rows.sql", "inputs": [{"name": "id", "type": "bigint"}, {"name": "step", "type": "integer"}], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}, {"name": "step", "type": "integer"}], "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.by_rows"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:36.448191+00	2026-12-23 03:14:45.935282+00	2026-12-23 03:14:36.55726+00	\N
b19a6280a9c6	6	fill_column	{"table": "filled", "value": "1", "column": "n", "overwrite": "false"}	{"table": "filled", "value": "1", "column": "n"}	table	-- Sets a column to one value where it is NULL, or with overwrite=true wherever it differs.\n-- @arg table identifier\n-- @arg column identifier\n-- @arg value unknown\n-- @arg overwrite boolean = false\n-- @table :"table"\n\n-- A number or a time is rounded as the column would round it. Any other type loses its length and its\n-- domain, with which a cast would cut a long value in silence; the assignment then refuses that value.\n-- @derive\nSELECT CASE WHEN typcategory IN ('N', 'D', 'T') THEN format_type(atttypid, atttypmod)\n            ELSE format_type(pg_type.oid, -1) END AS column_type\nFROM pg_attribute, pg_type\nWHERE attrelid = :table::regclass AND attname = (parse_ident(:column))[1]\n  AND pg_type.oid = pg_typeof(coalesce((SELECT :"table".:"column" FROM :"table" LIMIT 0), NULL));\n\n-- Texts are compared, because json has no equality, and some types hold different values to be equal.\n-- @update\nUPDATE :"table" SET :"column" = CAST(:value AS :column_type)\nWHERE (:"column" IS NULL\n       OR :overwrite AND :"column"::text <> CAST(:value AS :column_type)::text COLLATE "C")\n  AND :batch;\n	{"key": [{"name": "id", "type": "integer"}], "file": "fill_column", "alias": "filled", "table": "public.filled", "actions": [{"reach": "confined", "aliases": ["\\"filled\\""], "counted": true}], "derived": {"column_type": "integer"}, "assigned": ["n"], "identity": [{"name": "id", "type": "integer"}], "arguments": [{"name": "table", "type": null}, {"name": "column", "type": null}, {"name": "value", "type": null}, {"name": "overwrite", "type": "boolean"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{}	succeeded	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:35.189987+00	2026-12-23 03:14:35.189987+00	2026-12-23 03:14:35.240285+00	2026-12-23 03:14:35.314517+00
41c99391f5ab	7	plain	{}	{}	table	-- @table plain\nUPDATE plain SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/plain.sql", "alias": "plain", "table": "public.plain", "actions": [{"reach": "confined", "aliases": ["plain"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:35.465146+00	2026-12-23 03:14:46.482708+00	2026-12-23 03:14:35.533898+00	\N
226224a2925b	10	by_keys	{}	{}	query	-- @key id\n-- @query\nSELECT id FROM by_keys FOR UPDATE;\n-- @update\nUPDATE by_keys SET n = n + 1 WHERE id = ANY(:keys);\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/by_keys.sql", "inputs": [{"name": "id", "type": "bigint"}], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}], "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.by_keys"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:36.19275+00	2026-12-23 03:14:46.615464+00	2026-12-23 03:14:36.289066+00	\N
ffbf016f82de	8	parted	{}	{}	table	-- @table parted\nUPDATE parted SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/parted.sql", "alias": "parted", "table": "public.parted", "actions": [{"reach": "confined", "aliases": ["parted"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public", "has_children": true, "has_after_trigger": true}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:35.702585+00	2026-12-23 03:14:46.195208+00	2026-12-23 03:14:35.795189+00	\N
7586e846f261	12	by_each	{}	{}	query	-- @key id\n-- @query\nSELECT id FROM by_each;\n-- @each\nUPDATE by_each SET n = n + 1 WHERE id = :id;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/by_each.sql", "inputs": [{"name": "id", "type": "bigint"}], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}], "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.by_each"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:36.668811+00	2026-12-23 03:14:46.754857+00	2026-12-23 03:14:36.754322+00	\N
0c0bdd8ee71c	16	drained	{}	{}	query	-- @drain\n-- @key id\n-- @query\nSELECT id FROM drained WHERE n = 0;\n-- @update\nUPDATE drained SET n = n + 1 WHERE id = ANY(:keys);\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/drained.sql", "inputs": [{"name": "id", "type": "bigint"}], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}], "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.drained"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"seen": {"rows": 8, "examples": ["1", "2", "3", "4", "5"], "keys_digest": 4229128996, "rows_digest": 4229128996}, "begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:37.697177+00	2026-12-23 03:14:47.367841+00	2026-12-23 03:14:37.747285+00	\N
40b4515895cb	21	undoable	{}	{}	table	-- @table undoable\n-- @undo n\nUPDATE undoable SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/undoable.sql", "alias": "undoable", "table": "public.undoable", "actions": [{"reach": "confined", "aliases": ["undoable"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "undo_key": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "undo_table": "public.undoable", "search_path": "public", "undo_columns": [{"name": "n", "type": "integer"}]}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	t	2026-12-23 03:14:38.810283+00	2026-12-23 03:14:46.916695+00	2026-12-23 03:14:38.85716+00	\N
4d25198baf82	13	piped	{}	{}	query	-- @command pass_on\n-- @key id\n-- @query\nSELECT id FROM piped;\n-- @update\nUPDATE piped SET n = n + 1 FROM :rows AS r WHERE piped.id = r.id;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/piped.sql", "inputs": [{"name": "id", "type": "bigint"}], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}], "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.piped"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:36.968428+00	2026-12-23 03:14:47.104432+00	2026-12-23 03:14:37.018694+00	\N
12be898978cb	14	stored_keys	{}	{}	table	-- @table stored_keys\n-- @snapshot\nUPDATE stored_keys SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/stored_keys.sql", "alias": "stored_keys", "table": "public.stored_keys", "actions": [{"reach": "confined", "aliases": ["stored_keys"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:37.203553+00	2026-12-23 03:14:47.235398+00	2026-12-23 03:14:37.315143+00	\N
718d6203467e	24	striped	{}	{}	table	-- @table striped\nUPDATE striped SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/striped.sql", "alias": "striped", "table": "public.striped", "actions": [{"reach": "confined", "aliases": ["striped"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["444"], "remaining": 456, "waterline": ["900"]}	900	900	\N	\N	f	2026-12-23 03:14:39.466985+00	2026-12-23 03:14:47.514704+00	2026-12-23 03:14:39.610447+00	\N
bf7c532e23a8	19	bump_c	{}	{}	c		{"file": "bump_c", "actions": [], "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "exhausted": true}	\N	\N	\N	\N	f	2026-12-23 03:14:38.399608+00	2026-12-23 03:14:48.022318+00	2026-12-23 03:14:38.463494+00	\N
00f580b7c594	22	paused	{}	{}	table	-- @table paused\nUPDATE paused SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/paused.sql", "alias": "paused", "table": "public.paused", "actions": [{"reach": "confined", "aliases": ["paused"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:39.030729+00	2026-12-23 03:14:48.4349+00	2026-12-23 03:14:39.125179+00	\N
5724df715ede	20	backfill_org_id_c	{}	{}	c	-- An example in C: gives each post the organization of its author.\n	{"file": "backfill_org_id_c", "actions": [], "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "exhausted": true}	60	60	\N	\N	f	2026-12-23 03:14:38.545357+00	2026-12-23 03:14:48.183376+00	2026-12-23 03:14:38.599799+00	\N
a70ca462448e	23	cancelled	{}	{}	table	-- @table cancelled\nUPDATE cancelled SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/cancelled.sql", "alias": "cancelled", "table": "public.cancelled", "actions": [{"reach": "confined", "aliases": ["cancelled"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	cancelled	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:39.248695+00	2026-12-23 03:14:48.57806+00	2026-12-23 03:14:39.355514+00	2026-12-23 03:14:49.561468+00
63b5226a108c	15	stored_rows	{}	{}	query	-- @snapshot\n-- @expect-all\n-- @key id\n-- @query\nSELECT id, 1 - n AS step FROM stored_rows;\n-- @update\nUPDATE stored_rows SET n = n + r.step FROM :rows AS r WHERE stored_rows.id = r.id;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/stored_rows.sql", "inputs": [{"name": "id", "type": "bigint"}, {"name": "step", "type": "integer"}], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "id", "type": "bigint"}, {"name": "step", "type": "integer"}], "origin_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "origin_table": "public.stored_rows"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:37.462768+00	2026-12-23 03:14:47.701807+00	2026-12-23 03:14:37.592743+00	\N
e6a19732422a	18	late_rows	{}	{}	table	-- @table late_rows\n-- @catch-up 3s\nUPDATE late_rows SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/late_rows.sql", "alias": "late_rows", "table": "public.late_rows", "actions": [{"reach": "confined", "aliases": ["late_rows"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:38.183382+00	2026-12-23 03:14:48.313826+00	2026-12-23 03:14:38.287886+00	\N
77e0492865c6	27	update_where	{"set": "n = n + 1", "table": "built_in", "where": "id > 0"}	{"set": "n = n + 1", "table": "built_in", "where": "id > 0"}	table	-- Runs UPDATE table SET set WHERE where, in batches.\n-- @arg table identifier\n-- @arg set sql\n-- @arg where sql\n-- @table :"table"\nUPDATE :"table" SET :set WHERE (:where) AND :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "update_where", "alias": "built_in", "table": "public.built_in", "actions": [{"reach": "confined", "aliases": ["\\"built_in\\""], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "arguments": [{"name": "table", "type": null}, {"name": "set", "type": null}, {"name": "where", "type": null}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:39.992763+00	2026-12-23 03:14:48.703716+00	2026-12-23 03:14:40.246179+00	\N
9006eadc4665	28	with_arguments	{"day": "2020-01-02", "span": "1 day 02:00:00", "step": "1", "since": "2020-01-01 18:04:00+00"}	{"day": "2020-01-02", "step": "1", "since": "2020-01-01 18:04:00+00"}	table	-- @arg step int\n-- @arg day date\n-- @arg since timestamptz\n-- @arg span interval = '1 day 2 hours'\n-- @table with_arguments AS w\nUPDATE with_arguments w SET n = n + :step WHERE :day = date '2020-01-02' AND :since < now() - :span AND :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/with_arguments.sql", "alias": "w", "table": "public.with_arguments", "actions": [{"reach": "confined", "aliases": ["w"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "arguments": [{"name": "step", "type": "integer"}, {"name": "day", "type": "date"}, {"name": "since", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:40.19923+00	2026-12-23 03:14:48.877056+00	2026-12-23 03:14:40.455622+00	\N
4a32788e2b96	29	elsewhere	{}	{}	table	-- @table elsewhere\nUPDATE elsewhere SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/elsewhere.sql", "alias": "elsewhere", "table": "shop.elsewhere", "actions": [{"reach": "confined", "aliases": ["elsewhere"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "shop"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:40.452406+00	2026-12-23 03:14:49.01526+00	2026-12-23 03:14:40.747591+00	\N
60180a8b03ce	31	skipping	{}	{}	table	-- @table skipping\n-- @on-error skip\nUPDATE skipping SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/skipping.sql", "alias": "skipping", "table": "public.skipping", "actions": [{"reach": "confined", "aliases": ["skipping"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"on-error": "skip", "batch-size": "4"}	partial	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:40.914366+00	2026-12-23 03:14:40.914366+00	2026-12-23 03:14:41.411339+00	2026-12-23 03:14:45.284876+00
bbe77df7edcf	30	failing	{}	{}	table	-- @table failing\nUPDATE failing SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/failing.sql", "alias": "failing", "table": "public.failing", "actions": [{"reach": "confined", "aliases": ["failing"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{"batch-size": "4"}	failed	walk	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	row id = 33: ./jobs/failing.sql:2: new row for relation "failing" violates check constraint "bad_row" (Failing row contains (33, 1, 0).)	\N	f	2026-12-23 03:14:40.687954+00	2026-12-23 03:14:40.687954+00	2026-12-23 03:14:41.115844+00	2026-12-23 03:14:44.632084+00
41a6de66aa15	26	verifying	{}	{}	table	-- @table verifying\nUPDATE verifying SET n = n + 1 WHERE :batch;\n-- @verify\nSELECT id FROM verifying WHERE n <> 1;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/verifying.sql", "alias": "verifying", "table": "public.verifying", "actions": [{"reach": "confined", "aliases": ["verifying"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "verify_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "verify_table": "public.verifying", "verify_table_key": [{"name": "id", "type": "bigint"}]}	{"throttle": "none", "batch-size": "4"}	running	verify	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	f	2026-12-23 03:14:39.817633+00	2026-12-23 03:14:49.193284+00	2026-12-23 03:14:40.066946+00	\N
8b63ee543545	33	queued	{}	{}	table	-- @table queued\nUPDATE queued SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/queued.sql", "alias": "queued", "table": "public.queued", "actions": [{"reach": "confined", "aliases": ["queued"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{}	queued	walk	{}	\N	\N	\N	\N	f	2026-12-23 03:14:49.893799+00	2026-12-23 03:14:49.893799+00	\N	\N
2cd486cad374	9	two_columns	{}	{}	query	-- @key at, span\n-- @query\nSELECT at, span, id FROM two_columns;\n-- @update\nUPDATE two_columns SET n = n + 1 FROM :rows AS r WHERE two_columns.id = r.id;\n	{"key": [{"name": "at", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}], "file": "./jobs/two_columns.sql", "inputs": [{"name": "at", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}, {"name": "id", "type": "integer"}], "actions": [{"reach": "elsewhere", "aliases": [], "counted": true}], "columns": [{"name": "at", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}, {"name": "id", "type": "integer"}], "origin_key": [{"name": "at", "type": "timestamp with time zone"}, {"name": "span", "type": "interval"}], "search_path": "public", "key_nullable": true, "origin_table": "public.two_columns"}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "frontier": ["2020-01-20 03:04:05.678+00", "-1 days +02:00:00"], "exhausted": true, "nulls_due": true, "remaining": 26, "waterline": ["2020-01-20 03:04:05.678+00", "-1 days +02:00:00"]}	75	75	\N	\N	f	2026-12-23 03:14:35.936025+00	2026-12-23 03:14:46.336827+00	2026-12-23 03:14:36.039132+00	\N
08bc5716fd5b	17	tenanted	{}	{}	table	-- @table tenanted\n-- @tenants\nSELECT generate_series(0, 2) AS tenant;\n-- @ready\nSELECT :tenant >= 0;\n-- @update\nUPDATE tenanted SET n = n + 1 WHERE account = :tenant AND :batch;\n-- @verify\nSELECT id FROM tenanted WHERE account = :tenant AND n <> 1;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/tenanted.sql", "alias": "tenanted", "table": "public.tenanted", "actions": [{"reach": "confined", "aliases": ["tenanted"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "verify_key": [{"name": "id", "type": "bigint"}], "search_path": "public", "tenant_field": "account", "verify_table": "public.tenanted", "tenant_columns": [{"name": "tenant", "type": "integer"}], "verify_by_tenant": true, "verify_table_key": [{"name": "id", "type": "bigint"}]}	{"throttle": "none", "batch-size": "4"}	running	walk	{"begun": true, "exhausted": true, "remaining": 60}	60	60	\N	\N	f	2026-12-23 03:14:37.911638+00	2026-12-23 03:14:47.85161+00	2026-12-23 03:14:38.023524+00	\N
2dd60fe878cc	4	undoing	{}	{}	table	-- @table undoing\n-- @undo\nUPDATE undoing SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/undoing.sql", "alias": "undoing", "table": "public.undoing", "actions": [{"reach": "confined", "aliases": ["undoing"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "undo_key": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "undo_table": "public.undoing", "search_path": "public", "undo_columns": [{"name": "n", "type": "integer"}]}	{"throttle": "none", "batch-size": "4"}	undoing	undo	{"begun": true, "frontier": ["60"], "exhausted": true, "waterline": ["60"]}	60	60	\N	\N	t	2026-12-23 03:14:33.71556+00	2026-12-23 03:14:49.341+00	2026-12-23 03:14:33.766635+00	\N
240c9cc8dddc	32	waiting	{}	{}	table	-- @table waiting\n-- @after paused\nUPDATE waiting SET n = n + 1 WHERE :batch;\n	{"key": [{"name": "id", "type": "bigint"}], "file": "./jobs/waiting.sql", "alias": "waiting", "table": "public.waiting", "actions": [{"reach": "confined", "aliases": ["waiting"], "counted": true}], "assigned": ["n"], "identity": [{"name": "id", "type": "bigint"}], "key_hashes": true, "key_unique": true, "search_path": "public"}	{}	waiting	walk	{}	\N	\N	\N	\N	f	2026-12-23 03:14:49.727332+00	2026-12-23 03:14:49.727332+00	\N	\N
\.
COPY backfill.samples (run_id, lane, slot, at, rows_scanned, batches, batch_ms) FROM stdin;
e580f90356a3	0	437	2026-12-23 03:14:34+00	32	8	60.168
e580f90356a3	1	437	2026-12-23 03:14:34+00	28	7	40.828
b19a6280a9c6	0	437	2026-12-23 03:14:34+00	60	1	0.644
41c99391f5ab	1	437	2026-12-23 03:14:34+00	4	1	4.385
ffc82474b630	0	436	2026-12-23 03:14:32+00	32	8	43.737
ffc82474b630	1	436	2026-12-23 03:14:32+00	28	7	49.242000000000004
41c99391f5ab	0	437	2026-12-23 03:14:34+00	12	3	17.756999999999998
ffbf016f82de	0	437	2026-12-23 03:14:34+00	4	1	3.906
ffbf016f82de	1	437	2026-12-23 03:14:34+00	4	1	10.51
ffbf016f82de	0	438	2026-12-23 03:14:36+00	8	2	10.43
2cd486cad374	1	438	2026-12-23 03:14:36+00	4	1	6.122
2cd486cad374	0	438	2026-12-23 03:14:36+00	13	3	37.20099999999999
226224a2925b	1	438	2026-12-23 03:14:36+00	4	1	11.034
5a7236b82561	0	436	2026-12-23 03:14:32+00	32	8	39.09
5a7236b82561	1	436	2026-12-23 03:14:32+00	28	7	40.93000000000001
226224a2925b	0	438	2026-12-23 03:14:36+00	12	3	18.811
f5de40fc3d67	1	438	2026-12-23 03:14:36+00	4	1	5.182
f5de40fc3d67	0	438	2026-12-23 03:14:36+00	12	3	12.74
7586e846f261	1	438	2026-12-23 03:14:36+00	4	1	2.273
7586e846f261	0	438	2026-12-23 03:14:36+00	12	3	4.96
487553e9ec1d	0	436	2026-12-23 03:14:32+00	32	8	40.864999999999995
487553e9ec1d	1	436	2026-12-23 03:14:32+00	28	7	49.762
4d25198baf82	1	438	2026-12-23 03:14:36+00	4	1	7.167
2dd60fe878cc	0	436	2026-12-23 03:14:32+00	12	3	16.709
2dd60fe878cc	1	436	2026-12-23 03:14:32+00	8	2	12.706
4d25198baf82	0	438	2026-12-23 03:14:36+00	12	3	17.394
12be898978cb	1	438	2026-12-23 03:14:36+00	4	1	8.374
12be898978cb	0	438	2026-12-23 03:14:36+00	12	3	20.581
2dd60fe878cc	0	437	2026-12-23 03:14:34+00	20	5	53.27199999999999
2dd60fe878cc	1	437	2026-12-23 03:14:34+00	20	5	40.934999999999995
63b5226a108c	1	438	2026-12-23 03:14:36+00	4	1	8.823
63b5226a108c	0	438	2026-12-23 03:14:36+00	12	3	10.285
0c0bdd8ee71c	1	438	2026-12-23 03:14:36+00	4	1	2.385
0c0bdd8ee71c	0	438	2026-12-23 03:14:36+00	8	2	6.339
0c0bdd8ee71c	0	439	2026-12-23 03:14:38+00	4	1	11.019
08bc5716fd5b	2	439	2026-12-23 03:14:38+00	8	2	3.204
08bc5716fd5b	1	439	2026-12-23 03:14:38+00	12	3	12.376999999999999
bf7c532e23a8	0	439	2026-12-23 03:14:38+00	12	3	10.251
5724df715ede	0	439	2026-12-23 03:14:38+00	12	3	4.877000000000001
40b4515895cb	1	439	2026-12-23 03:14:38+00	4	1	5.12
41a6de66aa15	2	442	2026-12-23 03:14:44+00	8	2	9.926
40b4515895cb	0	439	2026-12-23 03:14:38+00	12	3	9.285
00f580b7c594	1	439	2026-12-23 03:14:38+00	4	1	2.408
2dd60fe878cc	3	441	2026-12-23 03:14:42+00	4	1	0.897
00f580b7c594	0	439	2026-12-23 03:14:38+00	12	3	4.875
a70ca462448e	1	439	2026-12-23 03:14:38+00	4	1	7.787
e6a19732422a	1	439	2026-12-23 03:14:38+00	4	1	8.068
ac63fcd87807	0	442	2026-12-23 03:14:44+00	13	4	9.811
718d6203467e	0	439	2026-12-23 03:14:38+00	4	1	1.785
e6a19732422a	0	439	2026-12-23 03:14:38+00	8	2	10.152999999999999
a70ca462448e	0	439	2026-12-23 03:14:38+00	12	3	17.139
718d6203467e	1	439	2026-12-23 03:14:38+00	4	1	2.544
e6a19732422a	0	440	2026-12-23 03:14:40+00	4	1	3.091
ac63fcd87807	0	441	2026-12-23 03:14:42+00	18	6	32.141
77e0492865c6	1	440	2026-12-23 03:14:40+00	4	1	5.737
60180a8b03ce	0	441	2026-12-23 03:14:42+00	20	5	25.625999999999998
60180a8b03ce	1	441	2026-12-23 03:14:42+00	7	3	12.835
718d6203467e	1	441	2026-12-23 03:14:42+00	20	5	29.332000000000004
9006eadc4665	1	440	2026-12-23 03:14:40+00	4	1	6.765
bbe77df7edcf	0	441	2026-12-23 03:14:42+00	24	6	31.674
bbe77df7edcf	1	441	2026-12-23 03:14:42+00	20	5	25.749000000000002
41a6de66aa15	2	441	2026-12-23 03:14:42+00	4	1	1.976
718d6203467e	0	440	2026-12-23 03:14:40+00	12	3	24.703
ac63fcd87807	1	442	2026-12-23 03:14:44+00	16	4	13.969000000000001
bbe77df7edcf	0	440	2026-12-23 03:14:40+00	4	1	5.538
77e0492865c6	0	440	2026-12-23 03:14:40+00	12	3	8.129999999999999
4a32788e2b96	1	440	2026-12-23 03:14:40+00	4	1	1.931
41a6de66aa15	0	440	2026-12-23 03:14:40+00	16	4	17.292
41a6de66aa15	1	440	2026-12-23 03:14:40+00	12	3	15.048
ac63fcd87807	0	440	2026-12-23 03:14:40+00	14	4	9.783
ac63fcd87807	1	440	2026-12-23 03:14:40+00	16	4	12.018
60180a8b03ce	0	440	2026-12-23 03:14:40+00	4	1	1.456
718d6203467e	1	440	2026-12-23 03:14:40+00	20	5	20.449999999999996
9006eadc4665	0	440	2026-12-23 03:14:40+00	12	3	5.505000000000001
bbe77df7edcf	1	440	2026-12-23 03:14:40+00	4	1	8.714
4a32788e2b96	0	440	2026-12-23 03:14:40+00	8	2	2.79
4a32788e2b96	0	441	2026-12-23 03:14:42+00	4	1	5.273
41a6de66aa15	0	441	2026-12-23 03:14:42+00	16	4	8.06
41a6de66aa15	1	441	2026-12-23 03:14:42+00	16	4	12.100999999999999
2dd60fe878cc	2	441	2026-12-23 03:14:42+00	12	3	15.905000000000001
bbe77df7edcf	1	442	2026-12-23 03:14:44+00	4	1	9.942
41a6de66aa15	3	442	2026-12-23 03:14:44+00	4	1	0.392
60180a8b03ce	1	442	2026-12-23 03:14:44+00	16	4	15.513
ac63fcd87807	1	441	2026-12-23 03:14:42+00	20	5	23.716
718d6203467e	0	441	2026-12-23 03:14:42+00	12	3	12.232
718d6203467e	1	442	2026-12-23 03:14:44+00	24	6	16.778
718d6203467e	0	442	2026-12-23 03:14:44+00	16	4	18.893
60180a8b03ce	0	442	2026-12-23 03:14:44+00	11	3	11.596
\.
COPY backfill.schema_version (version) FROM stdin;
1
\.
COPY backfill.snapshot_12be898978cb (id) FROM stdin;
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
COPY backfill.snapshot_63b5226a108c (id, step) FROM stdin;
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
COPY backfill.undo_2dd60fe878cc (id, backfill_order, backfill_old_1, backfill_new_1) FROM stdin;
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
COPY backfill.undo_40b4515895cb (id, backfill_order, backfill_old_1, backfill_new_1) FROM stdin;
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
COPY backfill.undo_e580f90356a3 (id, backfill_order, backfill_old_1, backfill_old_2, backfill_old_3) FROM stdin;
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
COPY public.hashed (id, n) FROM stdin;
009	0
010	0
011	0
012	0
014	0
015	0
016	0
017	0
018	0
021	0
022	0
023	0
024	0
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
038	0
039	0
040	0
041	0
042	0
043	0
044	0
045	0
047	0
048	0
050	0
051	0
052	0
053	0
054	0
055	0
056	0
059	0
060	0
061	0
062	0
064	0
065	0
066	0
067	0
068	0
069	0
070	0
071	0
073	0
074	0
075	0
076	0
077	0
078	0
079	0
080	0
081	0
082	0
083	0
084	0
085	0
086	0
087	0
088	0
090	0
091	0
092	0
093	0
094	0
095	0
096	0
097	0
098	0
099	0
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
138	0
139	0
141	0
142	0
143	0
144	0
146	0
147	0
148	0
149	0
150	0
151	0
152	0
154	0
155	0
156	0
157	0
158	0
159	0
160	0
161	0
162	0
163	0
164	0
165	0
166	0
167	0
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
183	0
184	0
185	0
186	0
187	0
188	0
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
207	0
208	0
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
019	1
025	1
037	1
046	1
057	1
058	1
063	1
115	1
117	1
145	1
153	1
182	1
013	1
020	1
049	1
089	1
116	1
140	1
168	1
189	1
219	1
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
253	0
254	0
255	0
256	0
258	0
259	0
261	0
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
276	0
277	0
278	0
279	0
281	0
283	0
284	0
287	0
288	0
289	0
290	0
292	0
293	0
294	0
295	0
296	0
297	0
298	0
299	0
300	0
301	0
303	0
304	0
305	0
306	0
308	0
309	0
310	0
311	0
312	0
313	0
315	0
316	0
318	0
319	0
320	0
321	0
322	0
324	0
325	0
326	0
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
345	0
346	0
347	0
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
241	1
257	1
262	1
280	1
365	1
366	1
367	1
285	1
302	1
323	1
344	1
369	1
370	1
371	1
348	1
373	1
374	1
375	1
376	1
377	1
378	1
379	1
381	1
382	1
383	1
384	1
231	1
260	1
385	1
386	1
387	1
282	1
286	1
291	1
307	1
389	1
390	1
391	1
314	1
317	1
327	1
343	1
393	1
394	1
395	1
453	0
454	0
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
468	0
469	0
470	0
471	0
472	0
473	0
474	0
475	0
476	0
477	0
478	0
479	0
480	0
481	0
482	0
483	0
484	0
485	0
486	0
487	0
488	0
489	0
490	0
491	0
492	0
493	0
494	0
495	0
496	0
497	0
498	0
499	0
500	0
501	0
502	0
503	0
504	0
505	0
506	0
507	0
508	0
509	0
510	0
511	0
512	0
513	0
514	0
515	0
516	0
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
072	1
349	1
350	1
351	1
352	1
364	1
368	1
372	1
380	1
388	1
392	1
396	1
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
13	1	\N
14	2	\N
15	0	\N
16	1	\N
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
19	0
20	0
21	0
22	0
23	0
24	0
25	0
26	0
27	0
28	0
29	0
30	0
31	0
32	0
33	0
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
46	0
47	0
48	0
49	0
50	0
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
70	0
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
87	0
88	0
89	0
90	0
91	0
92	0
93	0
94	0
95	0
96	0
97	0
98	0
99	0
100	0
101	0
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
115	0
116	0
117	0
118	0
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
138	0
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
149	0
150	0
151	0
152	0
155	0
156	0
157	0
158	0
159	0
160	0
161	0
162	0
163	0
164	0
165	0
166	0
167	0
168	0
169	0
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
184	0
185	0
5	1
6	1
7	1
8	1
17	1
34	1
51	1
85	1
102	1
119	1
136	1
153	1
170	1
18	1
35	1
52	1
69	1
86	1
103	1
120	1
154	1
171	1
186	0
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
206	0
207	0
208	0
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
223	0
224	0
225	0
226	0
227	0
228	0
229	0
230	0
231	0
232	0
233	0
234	0
235	0
236	0
237	0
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
253	0
254	0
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
301	0
302	0
303	0
304	0
305	0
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
342	0
343	0
344	0
345	0
346	0
347	0
348	0
353	1
354	1
355	1
356	1
357	1
358	1
359	1
187	1
204	1
361	1
362	1
363	1
364	1
365	1
366	1
367	1
368	1
221	1
238	1
255	1
369	1
370	1
289	1
306	1
323	1
340	1
188	1
205	1
222	1
239	1
256	1
290	1
307	1
324	1
341	1
413	0
414	0
415	0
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
453	0
454	0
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
468	0
469	0
470	0
471	0
472	0
473	0
474	0
475	0
476	0
477	0
478	0
479	0
480	0
481	0
482	0
483	0
484	0
485	0
486	0
487	0
488	0
489	0
490	0
491	0
492	0
493	0
494	0
495	0
496	0
497	0
498	0
499	0
500	0
501	0
502	0
503	0
504	0
505	0
506	0
507	0
508	0
509	0
510	0
511	0
512	0
513	0
514	0
515	0
516	0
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
373	1
374	1
377	1
378	1
379	1
380	1
381	1
382	1
383	1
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
397	1
398	1
399	1
400	1
401	1
402	1
403	1
405	1
406	1
407	1
408	1
409	1
410	1
411	1
412	1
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
68	1
349	1
350	1
351	1
352	1
360	1
272	1
371	1
372	1
375	1
376	1
384	1
137	1
396	1
404	1
273	1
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
SELECT pg_catalog.setval('backfill.errors_id_seq', 4, true);
SELECT pg_catalog.setval('backfill.runs_number_seq', 33, true);
SELECT pg_catalog.setval('backfill.undo_order', 34, true);
ALTER TABLE ONLY backfill.errors
    ADD CONSTRAINT errors_pkey PRIMARY KEY (id);
ALTER TABLE ONLY backfill.lanes
    ADD CONSTRAINT lanes_pkey PRIMARY KEY (run_id, lane);
ALTER TABLE ONLY backfill.pauses
    ADD CONSTRAINT pauses_pkey PRIMARY KEY (flag);
ALTER TABLE ONLY backfill.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY backfill.samples
    ADD CONSTRAINT samples_pkey PRIMARY KEY (run_id, lane, slot);
ALTER TABLE ONLY public.built_in
    ADD CONSTRAINT built_in_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.by_each
    ADD CONSTRAINT by_each_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.by_keys
    ADD CONSTRAINT by_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.by_rows
    ADD CONSTRAINT by_rows_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.cancelled
    ADD CONSTRAINT cancelled_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.deleting
    ADD CONSTRAINT deleting_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.drained
    ADD CONSTRAINT drained_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.failing
    ADD CONSTRAINT failing_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.filled
    ADD CONSTRAINT filled_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.finished
    ADD CONSTRAINT finished_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.hashed
    ADD CONSTRAINT hashed_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.queued
    ADD CONSTRAINT queued_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.skipping
    ADD CONSTRAINT skipping_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.stored_keys
    ADD CONSTRAINT stored_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.stored_rows
    ADD CONSTRAINT stored_rows_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.striped
    ADD CONSTRAINT striped_pkey PRIMARY KEY (id);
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
ALTER TABLE ONLY public.with_arguments
    ADD CONSTRAINT with_arguments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY shop.elsewhere
    ADD CONSTRAINT elsewhere_pkey PRIMARY KEY (id);
CREATE INDEX errors_run_id_kind_id_idx ON backfill.errors USING btree (run_id, kind, id);
CREATE INDEX lanes_run_id_state_queued_at_lane_idx ON backfill.lanes USING btree (run_id, state, queued_at, lane) WHERE (state <> 'done'::text);
CREATE UNIQUE INDEX lanes_tenant ON backfill.lanes USING btree (run_id, phase, tenant) WHERE (tenant IS NOT NULL);
CREATE INDEX runs_job_number_idx ON backfill.runs USING btree (job, number);
CREATE INDEX runs_number_idx ON backfill.runs USING btree (number) WHERE active;
CREATE INDEX snapshot_12be898978cb_id_idx ON backfill.snapshot_12be898978cb USING btree (id);
CREATE INDEX snapshot_63b5226a108c_id_idx ON backfill.snapshot_63b5226a108c USING btree (id);
CREATE INDEX undo_2dd60fe878cc_id_idx ON backfill.undo_2dd60fe878cc USING btree (id);
CREATE INDEX tenanted_account_id_idx ON public.tenanted USING btree (account, id);
CREATE INDEX two_columns_at_span_idx ON public.two_columns USING btree (at, span);
ALTER INDEX public.parted_pkey ATTACH PARTITION public.parted_0_pkey;
ALTER INDEX public.parted_pkey ATTACH PARTITION public.parted_1_pkey;
CREATE TRIGGER afterwards AFTER UPDATE ON public.parted FOR EACH ROW EXECUTE FUNCTION public.do_nothing();
ALTER TABLE ONLY backfill.errors
    ADD CONSTRAINT errors_run_id_fkey FOREIGN KEY (run_id) REFERENCES backfill.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY backfill.lanes
    ADD CONSTRAINT lanes_run_id_fkey FOREIGN KEY (run_id) REFERENCES backfill.runs(id) ON DELETE CASCADE;
ALTER TABLE ONLY backfill.samples
    ADD CONSTRAINT samples_run_id_fkey FOREIGN KEY (run_id) REFERENCES backfill.runs(id) ON DELETE CASCADE;
