-- The settings of this session that can change what a job means, as one JSON object.
-- $1 is the job's text, and $2 the name of our schema, spelt as in SQL.
SELECT jsonb_object_agg(name, value) FROM (
    -- "$user" is resolved now, since a worker may log in as another role. Where it stands for our own schema,
    -- that goes last, so that it hides none of the application's tables.
    SELECT 'search_path' AS name, coalesce(string_agg(quote_ident(schema), ', ' ORDER BY
               schema = current_user AND schema = (parse_ident($2))[1], place), '') AS value
    FROM unnest(current_schemas(false)) WITH ORDINALITY path (schema, place)
    WHERE schema !~ '^pg_temp'
    UNION
    SELECT name, current_setting(name) FROM pg_settings
    WHERE name IN ('TimeZone', 'timezone_abbreviations', 'DateStyle', 'IntervalStyle', 'extra_float_digits',
                   'bytea_output', 'lc_monetary', 'lc_numeric', 'lc_time', 'default_text_search_config',
                   'xmlbinary', 'xmloption', 'array_nulls', 'transform_null_equals', 'quote_all_identifiers',
                   'session_replication_role')
       OR context = 'user' AND source IN ('user', 'database user', 'client', 'session')
          -- These are a batch's own, or speak of the connection alone.
          AND name !~ '_timeout$|^(default_)?transaction_|^client_|^tcp_|^log_|^debug_|^trace_|^temp_buffers$'
          AND name NOT IN ('search_path', 'application_name', 'row_security', 'jit', 'synchronous_commit',
                           'standard_conforming_strings')
    UNION
    -- The application's own settings are listed nowhere, so they are found where they are read. NULL keeps
    -- a worker's role from lending its own value, where the session has the database's, or may do without one.
    SELECT name, CASE WHEN NOT is_of_database THEN nullif(current_setting(name, true), '') END
    FROM (VALUES ('[:]funcid (2077|3294) ')) of_current_setting (call), LATERAL (
          SELECT $1::text
          UNION ALL SELECT prosrc FROM pg_proc WHERE oid >= 16384 AND prosrc ~* 'current_setting'
          UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE oid >= 16384 AND prosrc = ''
          UNION ALL SELECT pg_get_expr(adbin, 0) FROM pg_attrdef WHERE adbin::text ~ call AND adbin::text !~ '[{]VAR '
          UNION ALL SELECT pg_get_ruledef(oid) FROM pg_rewrite WHERE oid >= 16384 AND concat(ev_qual, ev_action) ~ call
          UNION ALL SELECT concat(pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid)) FROM pg_policy
                    WHERE concat(polqual, polwithcheck) ~ call
          UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgqual::text ~ call AND tgname !~ '^[!~]backfill '
          UNION ALL SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conbin::text ~ call) code (text),
         regexp_matches(text, 'current_setting[ (]+''+([A-Za-z0-9_]+[.][A-Za-z0-9_.]+)''+[^,()]*(, *true)?', 'gi')
             found (parts),
         lower(parts[1]) name, LATERAL (SELECT EXISTS (
             SELECT FROM pg_db_role_setting
             WHERE setrole = 0 AND name || '=' || current_setting(name, true) = ANY (setconfig)
               AND setdatabase IN (0, (SELECT oid FROM pg_database WHERE datname = current_database())))
         ) origin (is_of_database)
    WHERE (current_setting(name, true) <> '' OR parts[2] IS NOT NULL) AND name !~ '^pgbackfill[.]'
      AND name NOT IN (SELECT lower(known.name) FROM pg_settings known)
) settings
