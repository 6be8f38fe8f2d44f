-- @table undoable
-- @undo n
UPDATE undoable SET n = n + 1 WHERE :batch;
