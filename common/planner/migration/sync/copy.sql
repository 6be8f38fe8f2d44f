-- One row is changed in place, as others may refer to a value that its default gave it.
CREATE FUNCTION {refresh}(backfill_key {log}) RETURNS void LANGUAGE plpgsql AS {quote}
#variable_conflict use_column
DECLARE
    backfill_wanted text[];
    backfill_present text[];
BEGIN
    backfill_wanted := ARRAY({with}SELECT {distinct}ROW({wanted_values})::text FROM {source} WHERE {is_wanted} ORDER BY 1);
    backfill_present := ARRAY(SELECT ROW({present_values})::text FROM {table} backfill_copy WHERE {is_present} ORDER BY 1);
    IF backfill_wanted = backfill_present THEN
        DELETE FROM {written} backfill_entry WHERE {is_entry};
    ELSIF EXISTS (SELECT FROM {written} backfill_entry WHERE {is_entry}) THEN
        RETURN;
    ELSIF cardinality(backfill_wanted) = 1 AND cardinality(backfill_present) = 1 THEN
        {update};
    ELSE
        DELETE FROM {table} backfill_copy WHERE {is_present};
        {with}INSERT INTO {table} AS {alias} ({columns}) OVERRIDING SYSTEM VALUE SELECT {all_values} FROM {source} WHERE {is_wanted}{conflict};
    END IF;
END {quote};

CREATE FUNCTION {note_own}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER {settings} AS {quote}
BEGIN
    IF TG_OP <> 'INSERT' THEN
        INSERT INTO {written} VALUES ({old_key});
        INSERT INTO {log} VALUES ({old_key});
    END IF;
    IF TG_OP <> 'DELETE' THEN
        INSERT INTO {written} VALUES ({new_key});
        INSERT INTO {log} VALUES ({new_key});
    END IF;
    RETURN NULL;
-- A key that is beyond the source's type has no row there.
EXCEPTION WHEN data_exception THEN
    RETURN NULL;
END {quote}
