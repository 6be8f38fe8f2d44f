-- @table deleting
-- @undo
DELETE FROM deleting WHERE :batch;
