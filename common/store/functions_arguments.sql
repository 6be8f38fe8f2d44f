-- A job's arguments, checked and spelt as the programs store them, so that both know a run by the same values.

CREATE OR REPLACE FUNCTION {schema}.job_value_text(value anyelement) RETURNS text
LANGUAGE plpgsql STABLE SET TimeZone = 'UTC' SET DateStyle = 'ISO' SET IntervalStyle = 'postgres'
SET extra_float_digits = 3 SET bytea_output = 'hex' AS $pgbackfill_function$
BEGIN
    RETURN value::text;
END
$pgbackfill_function$;

-- Splits sales.orders at its dots, but for those in double quotes, which are taken off.
CREATE OR REPLACE FUNCTION {schema}.job_name_parts(name text) RETURNS SETOF text
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT CASE WHEN part[1] ~ '^".*"$' THEN replace(substr(part[1], 2, length(part[1]) - 2), '""', '"')
            ELSE part[1] END
FROM regexp_matches(name || '.', '("([^"]|"")*"|[^.]*)[.]', 'g') part
$pgbackfill_function$;

-- `as_name` stands for a placeholder in double quotes, and `as_value` for any other.
CREATE OR REPLACE FUNCTION {schema}.job_arguments(parts {schema}.job_part[], args jsonb)
RETURNS TABLE (name text, type text, value text, given boolean, as_value text, as_name text)
LANGUAGE plpgsql SET standard_conforming_strings = on AS $pgbackfill_function$
DECLARE
    declaration text;
    fields text[];
    spelt_type text;
    json_value jsonb;
BEGIN
    FOR declaration IN SELECT part.value FROM unnest(parts) part WHERE word = 'arg' LOOP
        fields := regexp_match(declaration, '^(\w+)\s+([^=]*[^=\s])\s*(=\s*(.+))?$');
        IF fields IS NULL THEN
            RAISE syntax_error USING MESSAGE = format('@arg takes NAME TYPE [= DEFAULT], not "%s"', declaration);
        END IF;
        name := lower(fields[1]);
        spelt_type := lower(fields[2]);
        type := NULL;
        IF spelt_type NOT IN ('identifier', 'sql', 'unknown') THEN
            type := format_type(fields[2]::regtype, -1);
        END IF;

        SELECT pair.value INTO json_value FROM jsonb_each(args) pair WHERE lower(key) = name;
        given := FOUND;
        IF jsonb_typeof(json_value) = 'array' AND type LIKE '%[]' THEN
            value := ARRAY(SELECT jsonb_array_elements_text(json_value))::text;
        ELSIF given THEN
            value := json_value #>> '{}';
        ELSIF fields[4] IS NULL THEN
            RAISE invalid_parameter_value USING MESSAGE = format('the job needs the argument "%s"', name);
        ELSIF fields[4] ~ $$^'([^']|'')*'$$ THEN
            value := replace(substr(fields[4], 2, length(fields[4]) - 2), '''''', '''');
        ELSE
            value := CASE WHEN lower(fields[4]) <> 'null' THEN fields[4] END;
        END IF;
        IF octet_length(value) > {most_value_bytes} THEN
            RAISE program_limit_exceeded USING
                MESSAGE = format('argument "%s" is over the limit of 64 KiB; load long lists into a table', name);
        END IF;

        IF type IS NOT NULL THEN
            EXECUTE format('SELECT %s.job_value_text($1::%s)', $pgbackfill_name${schema}$pgbackfill_name$, type)
                INTO value USING value;
        END IF;
        SELECT string_agg(quote_ident(part), '.'),
               CASE WHEN spelt_type <> 'identifier' THEN value
                    ELSE string_agg(CASE WHEN part ~ '[."]' THEN quote_ident(part) ELSE part END, '.') END
        INTO as_name, value FROM {schema}.job_name_parts(value) part;
        as_value := format('(%L%s)', value, '::' || type);
        IF spelt_type = 'sql' THEN
            IF EXISTS (SELECT FROM {schema}.job_tokens(value) WHERE token = ';') THEN
                RAISE syntax_error USING MESSAGE = format('argument "%s" cannot hold a semicolon', name);
            END IF;
            as_value := format(E' %s\n', coalesce(value, 'NULL'));
        END IF;
        RETURN NEXT;
    END LOOP;
END
$pgbackfill_function$;

-- The @arg lines for those of `args` that the SQL uses without one. Their type is left to PostgreSQL.
CREATE OR REPLACE FUNCTION {schema}.job_missing_declarations(parts {schema}.job_part[], args jsonb) RETURNS text
LANGUAGE plpgsql AS $pgbackfill_function$
DECLARE
    name text;
    is_identifier boolean;
    lines text := '';
BEGIN
    FOR name IN
        SELECT lower(jsonb_object_keys(args))
        EXCEPT SELECT lower(substring(value FROM $$^\S+$$)) FROM unnest(parts) WHERE word = 'arg'
        ORDER BY 1
    LOOP
        SELECT bool_or(token LIKE ':"%') INTO is_identifier
        FROM unnest(parts) part, unnest(part.tokens, part.kinds) tokens (token, kind)
        WHERE kind = 'placeholder' AND {schema}.job_placeholder(token) = name AND name ~ $$^\w+\Z$$
          AND name NOT IN ('batch', 'keys', 'rows');
        IF is_identifier IS NULL THEN
            RAISE invalid_parameter_value USING MESSAGE = format('the job takes no argument "%s"', name),
                HINT = 'Settings go in the fourth parameter.';
        END IF;
        lines := lines || format(E'\n-- @arg %s %s', name,
                                 CASE WHEN is_identifier THEN 'identifier' ELSE 'unknown' END);
    END LOOP;
    RETURN lines;
END
$pgbackfill_function$;

-- The statements of one section, with the arguments in place and `true` for the batch's placeholder.
CREATE OR REPLACE FUNCTION {schema}.job_statements(parts {schema}.job_part[], section text, args jsonb) RETURNS text[]
LANGUAGE sql AS $pgbackfill_function$
WITH argument AS MATERIALIZED (SELECT * FROM {schema}.job_arguments(parts, args))
SELECT ARRAY(
    SELECT rtrim(string_agg(CASE WHEN placeholder = 'batch' THEN ' true '
                                 WHEN token LIKE ':"%' THEN coalesce(as_name, token)
                                 ELSE coalesce(as_value, token) END, '' ORDER BY place), E' \n')
    FROM unnest(parts) WITH ORDINALITY part,
         unnest(part.tokens, part.kinds) WITH ORDINALITY tokens (token, kind, place),
         LATERAL (SELECT CASE kind WHEN 'placeholder' THEN {schema}.job_placeholder(token) END) named (placeholder)
         LEFT JOIN (SELECT DISTINCT ON (name) * FROM argument) declared ON name = placeholder
    WHERE word = section GROUP BY part.ordinality ORDER BY part.ordinality)
$pgbackfill_function$;
