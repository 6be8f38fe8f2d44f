-- @table failing
UPDATE failing SET n = n + 1 WHERE :batch;
