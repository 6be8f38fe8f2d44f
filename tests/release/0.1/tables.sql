-- What the jobs of this folder work on. Each job adds 1 to the column n of the table that has its name.
DO $$
DECLARE name text;
BEGIN
    FOREACH name IN ARRAY ARRAY['plain', 'by_keys', 'by_rows', 'by_each', 'piped', 'stored_keys', 'stored_rows', 'drained',
        'tenanted', 'late_rows', 'counters', 'built_in', 'with_arguments', 'paused', 'waiting', 'queued', 'failing',
        'skipping', 'cancelled', 'verifying', 'undoable', 'undoing', 'deleting', 'finished', 'limited', 'dropped'] LOOP
        EXECUTE format('CREATE TABLE %I (id bigint PRIMARY KEY, n int NOT NULL DEFAULT 0, account int)', name);
        EXECUTE format('INSERT INTO %I SELECT id, 0, id %% 3 FROM generate_series(1, 60) id', name);
    END LOOP;
END $$;
ALTER TABLE failing ADD CONSTRAINT bad_row CHECK (id <> 33 OR n = 0);
ALTER TABLE skipping ADD CONSTRAINT bad_row CHECK (id NOT IN (7, 33) OR n = 0);
CREATE INDEX ON tenanted (account, id);
CREATE TABLE filled AS SELECT id, NULL::int AS n FROM generate_series(1, 60) id;
ALTER TABLE filled ADD PRIMARY KEY (id);

CREATE TABLE striped (id bigint PRIMARY KEY, n int NOT NULL DEFAULT 0);
INSERT INTO striped SELECT generate_series(1, 900);
CREATE TABLE hashed (id text PRIMARY KEY, n int NOT NULL DEFAULT 0);
INSERT INTO hashed SELECT to_char(id, 'FM000') FROM generate_series(1, 900) id;

-- A key of two columns, with ties and NULLs, whose text depends on the session's settings.
CREATE TABLE two_columns (id int PRIMARY KEY, at timestamptz, span interval, n int NOT NULL DEFAULT 0);
INSERT INTO two_columns
SELECT id, timestamptz '2020-01-02 03:04:05.678+00' + id / 4 * interval '1 day', nullif(id % 3, 0) * interval '-1 day 2 hours'
FROM generate_series(1, 75) id;
CREATE INDEX ON two_columns (at, span);

CREATE TABLE parted (id bigint PRIMARY KEY, n int NOT NULL DEFAULT 0) PARTITION BY HASH (id);
CREATE TABLE parted_0 PARTITION OF parted FOR VALUES WITH (MODULUS 2, REMAINDER 0);
CREATE TABLE parted_1 PARTITION OF parted FOR VALUES WITH (MODULUS 2, REMAINDER 1);
INSERT INTO parted SELECT generate_series(1, 60);
CREATE FUNCTION do_nothing() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
CREATE TRIGGER afterwards AFTER UPDATE ON parted FOR EACH ROW EXECUTE FUNCTION do_nothing();

-- For the built-in C job.
CREATE TABLE users AS SELECT id, id * 10 AS org_id FROM generate_series(0, 2) id;
CREATE TABLE posts (id bigint PRIMARY KEY, user_id int, organization_id int);
INSERT INTO posts SELECT id, id % 3 FROM generate_series(1, 60) id;

CREATE SCHEMA shop;
CREATE TABLE shop.elsewhere (LIKE plain INCLUDING ALL);
INSERT INTO shop.elsewhere SELECT * FROM plain;
ANALYZE;
