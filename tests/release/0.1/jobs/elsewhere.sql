-- @table elsewhere
UPDATE elsewhere SET n = n + 1 WHERE :batch;
