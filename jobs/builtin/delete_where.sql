-- Runs DELETE FROM table WHERE where, in batches.
-- @arg table identifier
-- @arg where sql
-- @table :"table"
DELETE FROM :"table" WHERE (:where);
