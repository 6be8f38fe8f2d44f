-- @table skipping
-- @on-error skip
UPDATE skipping SET n = n + 1 WHERE :batch;
