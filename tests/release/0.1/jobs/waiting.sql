-- @table waiting
-- @after paused
UPDATE waiting SET n = n + 1 WHERE :batch;
