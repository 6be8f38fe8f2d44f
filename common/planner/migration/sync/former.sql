-- A row with a new key starts afresh from the values that it has.
CREATE FUNCTION {note_former}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER {settings} AS {quote}
#variable_conflict use_column
BEGIN
    IF TG_OP = 'DELETE' OR TG_OP = 'UPDATE' AND {key_changed} THEN
        DELETE FROM {former} backfill_entry WHERE {is_of_old};
    END IF;
    IF TG_OP <> 'DELETE' THEN
        INSERT INTO {log} VALUES ({new_key});
{listing}
    END IF;
    RETURN NULL;
END {quote}
