-- For the triggers on a table that a statement reads. It has the application's search path, and so names nothing bare.
CREATE FUNCTION {note}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS {quote}
BEGIN
    IF TG_OP OPERATOR(pg_catalog.=) 'INSERT' THEN
        INSERT INTO {feed_log} VALUES ({new});
    ELSIF TG_OP OPERATOR(pg_catalog.=) 'UPDATE' THEN
        INSERT INTO {feed_log} VALUES ({old}), ({new});
    ELSIF TG_OP OPERATOR(pg_catalog.=) 'DELETE' THEN
        INSERT INTO {feed_log} VALUES ({old});
    ELSE
        INSERT INTO {feed_log} SELECT DISTINCT {all} FROM {feed} emptied;
    END IF;
    RETURN NULL;
END {quote}
