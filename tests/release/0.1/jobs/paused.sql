-- @table paused
UPDATE paused SET n = n + 1 WHERE :batch;
