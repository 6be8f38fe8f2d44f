CREATE FUNCTION {compute}(backfill_row {table}) RETURNS {table} LANGUAGE plpgsql AS {quote}
#variable_conflict use_column
DECLARE
    backfill_new record;
BEGIN
{computation}
    RETURN backfill_row;
END {quote};

-- The row is locked before it is computed, so that whoever writes it last has read last.
CREATE FUNCTION {refresh}(backfill_key {log}) RETURNS void LANGUAGE plpgsql AS {quote}
#variable_conflict use_column
DECLARE
    backfill_found record;
    backfill_old {table};
    backfill_new {table};
BEGIN
    FOR backfill_found IN
        SELECT backfill_target AS whole, ctid AS place FROM {table} backfill_target WHERE {has_key} FOR NO KEY UPDATE
    LOOP
        backfill_old := backfill_found.whole;
        backfill_new := {compute}(backfill_old);
        IF EXISTS (SELECT FROM {written} backfill_entry WHERE {is_entry}) THEN
{keeping}
        END IF;
        IF record_image_ne(ROW({old_values}), ROW({new_values})) THEN
            UPDATE {table} backfill_target SET ({columns}) = ROW({new_values}) WHERE {has_key} AND ctid = backfill_found.place;
        END IF;
    END LOOP;
END {quote};

-- A row that moves to another partition is deleted and inserted, with values that may be ours.
CREATE FUNCTION {note_own}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER {settings} AS {quote}
#variable_conflict use_column
BEGIN
    IF TG_OP = 'DELETE' THEN
        PERFORM set_config('pgbackfill.moved', ROW({old_columns})::text, true);
    ELSIF TG_OP = 'UPDATE' OR ROW({new_columns})::text IS DISTINCT FROM current_setting('pgbackfill.moved', true) THEN
        INSERT INTO {log} VALUES ({new_key});
{noting}
    END IF;
    RETURN NULL;
END {quote};

-- A row that cannot be computed is in the log, and fails there.
CREATE FUNCTION {compute_now}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER {settings} AS {quote}
#variable_conflict use_column
DECLARE
    backfill_new {table};
    backfill_key {log};
BEGIN
    IF TG_OP = 'UPDATE' AND NOT {inputs_changed} AND NOT ({outputs_changed} AND pg_trigger_depth() = 1) THEN
        RETURN NEW;
    END IF;
    backfill_key := ROW({new_key});
    BEGIN
        backfill_new := {compute}(NEW);
    EXCEPTION WHEN OTHERS THEN
        backfill_new := NEW;
{standing_in}
    END;
{setting}{converting}
    RETURN NEW;
END {quote}
