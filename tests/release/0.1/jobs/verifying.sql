-- @table verifying
UPDATE verifying SET n = n + 1 WHERE :batch;
-- @verify
SELECT id FROM verifying WHERE n <> 1;
