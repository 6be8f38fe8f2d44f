-- @table undoing
-- @undo
UPDATE undoing SET n = n + 1 WHERE :batch;
