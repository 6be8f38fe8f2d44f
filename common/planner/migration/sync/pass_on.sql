    IF EXISTS (SELECT FROM {feed_log}) THEN
        WITH taken AS (DELETE FROM {feed_log} WHERE ctid = ANY (ARRAY(SELECT ctid FROM {feed_log} LIMIT backfill_most)) RETURNING *),
             passed AS (INSERT INTO {next_log} SELECT DISTINCT {next_logged} FROM {next} concerned WHERE {concerns})
        SELECT backfill_work + count(*) INTO backfill_work FROM taken;
    END IF;
