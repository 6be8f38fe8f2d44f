-- @table tenanted
-- @tenants
SELECT generate_series(0, 2) AS tenant;
-- @ready
SELECT :tenant >= 0;
-- @update
UPDATE tenanted SET n = n + 1 WHERE account = :tenant AND :batch;
-- @verify
SELECT id FROM tenanted WHERE account = :tenant AND n <> 1;
