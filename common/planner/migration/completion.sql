DO {quote}
DECLARE
    attached record;
    had_rows boolean;
BEGIN
    -- ENABLE TRIGGER, which follows any DISABLE TRIGGER, takes the ALWAYS away.
    IF EXISTS (SELECT FROM pg_trigger WHERE strpos(tgname, 'backfill {run} ') = 2 AND tgparentid = 0 AND tgenabled <> 'A') THEN
        RAISE 'a trigger of this run has been disabled, so changes may be missing from its log; cancel the run, and start again';
    END IF;
    -- A partition gets its triggers as it is attached. The rows that it brings along lie first, and are no younger.
    FOR attached IN
        SELECT DISTINCT own.tgrelid::regclass AS name, age(own.xmin) AS age
        FROM pg_trigger own JOIN pg_trigger parent ON parent.oid = own.tgparentid
        WHERE strpos(own.tgname, 'backfill {run} ') = 2 AND own.xmin <> parent.xmin
    LOOP
        EXECUTE format('SELECT bool_or(age(xmin) >= $1) FROM (SELECT xmin FROM %s LIMIT 1000) first', attached.name)
            INTO had_rows USING attached.age;
        IF had_rows THEN
            RAISE 'partition % has been attached with rows that are not in the log of this run; cancel the run, and start again', attached.name;
        END IF;
    END LOOP;
END {quote}
