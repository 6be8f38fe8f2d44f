-- @table finished
UPDATE finished SET n = n + 1 WHERE :batch;
