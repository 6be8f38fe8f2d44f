-- @table hashed
UPDATE hashed SET n = n + 1 WHERE :batch;
