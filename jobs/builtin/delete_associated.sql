-- Deletes the rows whose column holds one value, such as all that belong to a closed account.
-- @arg table identifier
-- @arg column identifier
-- @arg value unknown
-- @table :"table"
DELETE FROM :"table" WHERE :"table".:"column" = :value AND :batch;
