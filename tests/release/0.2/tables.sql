-- What the jobs of this folder work on, beside the tables of the release before.
DO $$
DECLARE name text;
BEGIN
    CREATE SCHEMA east;
    CREATE SCHEMA north;
    CREATE SCHEMA west;
    FOREACH name IN ARRAY ARRAY['between_steps', 'stored_part', 'indexed', 'from_file', 'called', 'called_later',
        'called_small', 'waved_through', 'prisma', 'diesel', 'east.each_schema', 'north.each_schema',
        'west.each_schema'] LOOP
        EXECUTE format('CREATE TABLE %s (id bigint PRIMARY KEY, n int NOT NULL DEFAULT 0, account int)', name);
        EXECUTE format('INSERT INTO %s SELECT id, 0, id %% 3 FROM generate_series(1, 60) id', name);
    END LOOP;
END $$;
CREATE INDEX indexed_n ON indexed (n);

CREATE TABLE scattered (id text PRIMARY KEY, n int NOT NULL DEFAULT 0) WITH (fillfactor = 10);
INSERT INTO scattered SELECT left(md5(id::text), 8) FROM generate_series(1, 300) id;
CREATE TABLE tapered (id bigint PRIMARY KEY, n int NOT NULL DEFAULT 0);
INSERT INTO tapered SELECT generate_series(1, 20000);

-- For the C job that names its table.
CREATE TABLE t (a bigint PRIMARY KEY, n int NOT NULL DEFAULT 0, batch bigint);
INSERT INTO t SELECT generate_series(1, 60);
ANALYZE;
