-- A row that a second run would change again is left as the application wrote it.
CREATE FUNCTION {refresh}(backfill_key {log}) RETURNS void LANGUAGE plpgsql AS {quote}
#variable_conflict use_column
BEGIN
    {statement};
    IF FOUND THEN
        {statement};
    END IF;
    IF FOUND THEN
        RAISE SQLSTATE 'BF002';
    END IF;
EXCEPTION WHEN SQLSTATE 'BF002' THEN
    NULL;
END {quote}
