-- What a session holds that outlasts a transaction, as JSON: its role, its settings, and for each of its objects
-- the statement that removes it. `code` is the answer of pooled_code.sql.
SELECT jsonb_build_object(
    'user', session_user,
    'role', current_setting('role'),
    'settings', (
        SELECT coalesce(jsonb_object_agg(name, setting), '{}') FROM (
            SELECT name, setting FROM pg_settings
            WHERE source = 'session' AND name !~ '^transaction_(isolation|read_only|deferrable)$'
            UNION ALL
            SELECT name, current_setting(name, true) FROM jsonb_array_elements_text(code->'names') name
            WHERE current_setting(name, true) <> '') settings),
    'objects', ARRAY(
        SELECT format('DROP %s IF EXISTS %s CASCADE', type, identity)
        FROM pg_depend, pg_identify_object(classid, objid, 0)
        WHERE refclassid = 'pg_namespace'::regclass AND refobjid = pg_my_temp_schema()
        UNION SELECT format('DEALLOCATE %I', name) FROM pg_prepared_statements WHERE from_sql
        UNION SELECT format('CLOSE %I', name) FROM pg_cursors WHERE is_holdable
        UNION SELECT format('UNLISTEN %I', channel) FROM pg_listening_channels() channel
        UNION SELECT format('SELECT pg_advisory_unlock%s(%s)', CASE mode WHEN 'ShareLock' THEN '_shared' END,
                            CASE objsubid WHEN 1 THEN (classid::bigint << 32 | objid::bigint) || '::bigint'
                                          ELSE classid::int || ', ' || objid::int END)
        FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()
        ORDER BY 1))
