-- The application beside the chaos tests' runs. A job adds 1 to a row's n, and the application adds 1,000.
CREATE TABLE ledger (table_name text, number int);          -- a row for each of its updates, committed with it
CREATE TABLE deleted (table_name text, number int, n int);  -- the rows that it has deleted, as they were
CREATE COLLATION public."en-x-icu" FROM "C";                -- for a server without ICU
CREATE SEQUENCE late_numbers START 1000000;                 -- of the rows that it inserts

-- Keeps a batch's transaction open for a while, at no cost in CPU, so that faults land inside it.
CREATE FUNCTION linger() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF current_setting('application_name') <> 'application'
       AND current_setting('chaos.lingered', true) IS DISTINCT FROM 'yes' THEN
        PERFORM set_config('chaos.lingered', 'yes', true);
        PERFORM pg_sleep(0.02);
    END IF;
    RETURN NULL;
END $$;

-- The same for the build of an index.
CREATE FUNCTION slow_to_index(number int, n int) RETURNS int LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
    IF number % 300 = 0 AND current_query() LIKE 'CREATE INDEX CONCURRENTLY%' THEN
        PERFORM pg_sleep(0.02);
    END IF;
    RETURN n;
END $$;

CREATE FUNCTION key_of(number int, key_type text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE key_type
        WHEN 'uuid' THEN md5(number::text)::uuid::text
        WHEN 'text' THEN chr(65 + number % 2 * 32) || to_char(number, 'FM0000000')
        ELSE number::text
    END
$$;

CREATE PROCEDURE make_table(name text, key_type text, row_count int, partitioned boolean) LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('CREATE TABLE %s (id %s PRIMARY KEY, number int, account int, n int NOT NULL DEFAULT 0) %s',
                   name, key_type, CASE WHEN partitioned THEN 'PARTITION BY HASH (id)' END);
    FOR part IN 0..CASE WHEN partitioned THEN 1 ELSE -1 END LOOP
        EXECUTE format('CREATE TABLE %1$s_%2$s PARTITION OF %1$s FOR VALUES WITH (MODULUS 2, REMAINDER %2$s)', name, part);
    END LOOP;
    EXECUTE format('INSERT INTO %s SELECT key_of(i, $1)::%s, i, i %% 5 FROM generate_series(1, $2) i', name, key_type)
        USING key_type, row_count;
    EXECUTE format('ANALYZE %s', name);
END $$;

-- It runs until its session ends. A busy one also inserts and deletes, and spends half of its time holding one row.
CREATE PROCEDURE application(tables text[], key_type text, row_count int, busy boolean) LANGUAGE plpgsql AS $$
DECLARE
    hot_number int = 1 + floor(random() * row_count);
    name text;
    number int;
    dice float;
    updated int;
BEGIN
    LOOP
        name = tables[1 + floor(random() * cardinality(tables))];
        number = 1 + floor(random() * row_count);
        dice = CASE WHEN busy THEN random() ELSE 1 END;
        IF dice < 0.05 THEN
            number = nextval('late_numbers');
            EXECUTE format('INSERT INTO %s VALUES (%L, $1, $1 %% 5)', name, key_of(number, key_type)) USING number;
        ELSIF dice < 0.1 AND number <> hot_number THEN
            name = tables[cardinality(tables)]; -- a job may find this table's rows through the others'
            EXECUTE format('WITH gone AS (DELETE FROM %s WHERE id = %L RETURNING number, n)'
                           ' INSERT INTO deleted SELECT $1, * FROM gone', name, key_of(number, key_type)) USING name;
        ELSIF dice < 0.6 THEN
            number = hot_number;
        END IF;
        EXECUTE format('UPDATE %s SET n = n + 1000 WHERE id = %L', name, key_of(number, key_type));
        GET DIAGNOSTICS updated = ROW_COUNT;
        INSERT INTO ledger SELECT name, number WHERE updated > 0;
        PERFORM pg_sleep(0.025);
        COMMIT;
    END LOOP;
END $$;

-- For each row that is or was in a table: how often the job changed it, and how many of its writes have gone missing.
CREATE FUNCTION audit(name text, row_count int)
RETURNS TABLE (number int, due boolean, changes int, lost bigint) LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY EXECUTE format($sql$
        SELECT number, number <= $2 AND kept IS NOT false, coalesce(n %% 1000, 0), coalesce(writes, 0) - coalesce(n / 1000, 0)
        FROM (SELECT number, n, true AS kept FROM %s UNION ALL SELECT number, n, false FROM deleted WHERE table_name = $1) found
        FULL JOIN (SELECT number, count(*) AS writes FROM ledger WHERE table_name = $1 GROUP BY 1) noted USING (number)
        FULL JOIN generate_series(1, $2) number USING (number)
    $sql$, name) USING name, row_count;
END $$;

-- Rebuilds a table with the same rows under another name, and puts it in the old one's place.
CREATE PROCEDURE swap(name text) LANGUAGE plpgsql AS $$
DECLARE
    old record;
BEGIN
    SELECT relnamespace::regnamespace AS schema, relname, inhparent::regclass AS parent,
           pg_get_expr(relpartbound, oid) AS bound
    INTO old FROM pg_class LEFT JOIN pg_inherits ON inhrelid = oid WHERE oid = name::regclass;
    EXECUTE format('CREATE TABLE %s.rebuilt (LIKE %s INCLUDING ALL)', old.schema, name);
    EXECUTE format('INSERT INTO %s.rebuilt SELECT * FROM %s', old.schema, name);
    EXECUTE format('DROP TABLE %s', name);
    EXECUTE format('ALTER TABLE %s.rebuilt RENAME TO %I', old.schema, old.relname);
    IF old.parent IS NOT NULL THEN
        EXECUTE format('ALTER TABLE %s ATTACH PARTITION %s %s', old.parent, name, old.bound);
    END IF;
    EXECUTE format('ANALYZE %s', name);
END $$;

-- Runs DDL under a lock on `locked`, and commits once a batch is waiting for that lock. It does nothing, and gives
-- false, if the job has no row of `name` left to change: the run could then end before it has met the DDL.
CREATE FUNCTION migrate(name text, row_count int, locked text, ddl text) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('LOCK %s', locked);
    IF NOT EXISTS (SELECT FROM audit(name, row_count) WHERE due AND changes = 0) THEN
        RETURN false;
    END IF;
    EXECUTE format(ddl, name);
    FOR nap IN 1..10 LOOP
        EXIT WHEN (SELECT count(*) > 1 FROM pg_locks WHERE NOT granted AND locktype = 'relation');
        PERFORM pg_sleep(0.01);
    END LOOP;
    RETURN true;
EXCEPTION WHEN deadlock_detected THEN -- with the build of an index
    RETURN false;
END $$;
