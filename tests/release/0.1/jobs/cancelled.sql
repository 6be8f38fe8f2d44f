-- @table cancelled
UPDATE cancelled SET n = n + 1 WHERE :batch;
