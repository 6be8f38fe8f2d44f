-- Moves old orders to the archive.
-- @arg before date = '2022-01-01'
-- @table orders
INSERT INTO archived_orders SELECT * FROM orders WHERE placed_on < :before AND :batch;
DELETE FROM orders WHERE placed_on < :before AND :batch;
