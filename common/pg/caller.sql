-- Runs a statement as the function's owner. Returns each of its rows as the text of a record, then the number of
-- rows that it processed, and leaves the cursor backfill_result open to be described.
-- The statement is `template` with the values `given`, as literals. If `typed_like` is its text with parameters,
-- each literal gets the type that PostgreSQL infers for its parameter.
-- The search path is the job's, so every name here has its schema.
CREATE FUNCTION pg_temp.backfill_as_caller(
    template pg_catalog.text, given pg_catalog.text[], typed_like pg_catalog.text) RETURNS SETOF pg_catalog.text
LANGUAGE plpgsql SECURITY DEFINER AS $$
DECLARE
    types pg_catalog.regtype[];
    statement pg_catalog.text;
    result pg_catalog.refcursor := 'backfill_result';
    fetched pg_catalog.record;
    processed pg_catalog.int8 := 0;
    has_rows pg_catalog.bool := true;
    own_versions CURSOR FOR
        SELECT pg_catalog.array_agg(ctid) FROM pg_catalog.pg_proc
        WHERE proname OPERATOR(pg_catalog.=) 'backfill_as_caller'
          AND pronamespace OPERATOR(pg_catalog.=) pg_catalog.pg_my_temp_schema();
    version_before pg_catalog.tid[];
    version_after pg_catalog.tid[];
BEGIN
    OPEN own_versions;
    FETCH own_versions INTO version_before;
    CLOSE own_versions;

    IF typed_like IS NOT NULL THEN
        EXECUTE pg_catalog.concat('PREPARE backfill_typed AS ', typed_like);
        SELECT parameter_types INTO types FROM pg_catalog.pg_prepared_statements
        WHERE name OPERATOR(pg_catalog.=) 'backfill_typed';
        DEALLOCATE backfill_typed;
    END IF;
    statement := pg_catalog.format(template, VARIADIC ARRAY(
        SELECT pg_catalog.concat_ws('::', pg_catalog.quote_nullable(value), pg_catalog.format_type(types[place], '-1'))
        FROM pg_catalog.unnest(given) WITH ORDINALITY listed (value, place) ORDER BY place));

    BEGIN
        OPEN result NO SCROLL FOR EXECUTE statement;
    EXCEPTION WHEN invalid_cursor_definition THEN
        has_rows := false;
    END;
    WHILE has_rows LOOP
        FETCH result INTO fetched;
        EXIT WHEN NOT FOUND;
        processed := processed OPERATOR(pg_catalog.+) 1;
        RETURN NEXT fetched::pg_catalog.text;
    END LOOP;
    IF NOT has_rows THEN
        EXECUTE statement;
        GET DIAGNOSTICS processed = ROW_COUNT;
        OPEN result FOR SELECT;
    END IF;
    RETURN NEXT processed::pg_catalog.text;

    -- As its owner, the job could make this function SECURITY INVOKER for its next statement.
    OPEN own_versions;
    FETCH own_versions INTO version_after;
    CLOSE own_versions;
    IF (version_after OPERATOR(pg_catalog.=) version_before) IS NOT TRUE THEN
        RAISE insufficient_privilege USING MESSAGE = 'a job may not change the function backfill_as_caller';
    END IF;
END
$$
