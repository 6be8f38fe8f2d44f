CREATE FUNCTION {refresh}(backfill_key {log}) RETURNS void LANGUAGE plpgsql AS {quote}
#variable_conflict use_column
BEGIN
    {statement};
END {quote}
