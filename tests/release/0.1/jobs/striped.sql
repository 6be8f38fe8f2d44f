-- @table striped
UPDATE striped SET n = n + 1 WHERE :batch;
