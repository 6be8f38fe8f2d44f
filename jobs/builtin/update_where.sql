-- Runs UPDATE table SET set WHERE where, in batches.
-- @arg table identifier
-- @arg set sql
-- @arg where sql
-- @table :"table"
UPDATE :"table" SET :set WHERE (:where);
