-- @table dropped
UPDATE dropped SET n = n + 1 WHERE :batch;
