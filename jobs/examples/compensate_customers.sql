-- Gives 25 points for each order of 2020, as the orders stand when the run starts.
-- @snapshot
-- @expect-all
-- @key id
-- @query
SELECT customer_id AS id, 25 * count(*) AS points
FROM orders WHERE placed_on < '2021-01-01' GROUP BY customer_id;
-- @update
UPDATE customers SET points = customers.points + owed.points
FROM :rows AS owed WHERE customers.id = owed.id;
