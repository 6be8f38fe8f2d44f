-- @table stored_keys
-- @snapshot
UPDATE stored_keys SET n = n + 1 WHERE :batch;
