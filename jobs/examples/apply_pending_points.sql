-- Adds pending points to their customers, until none are pending.
-- @drain
-- @key id
-- @query
SELECT id, customer_id, points FROM pending_points;
-- @each
UPDATE customers SET points = points + :points WHERE id = :customer_id;
DELETE FROM pending_points WHERE id = :id;
