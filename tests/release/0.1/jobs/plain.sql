-- @table plain
UPDATE plain SET n = n + 1 WHERE :batch;
