-- @table late_rows
-- @catch-up 3s
UPDATE late_rows SET n = n + 1 WHERE :batch;
