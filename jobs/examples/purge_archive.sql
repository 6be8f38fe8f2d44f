-- Deletes the archived orders of 2020, at night, once all have been archived.
-- @after archive_orders
-- @window 22:00-06:00 Europe/Berlin
-- @table archived_orders
DELETE FROM archived_orders WHERE placed_on < '2021-01-01' AND :batch;
