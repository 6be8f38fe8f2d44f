-- Stores what each customer has spent.
-- @key id
-- @query
SELECT id, (SELECT coalesce(sum(total_cents), 0) FROM orders WHERE customer_id = customers.id) AS cents
FROM customers WHERE spent_cents IS NULL;
-- @update
UPDATE customers SET spent_cents = sums.cents
FROM :rows AS sums
WHERE customers.id = sums.id AND customers.spent_cents IS NULL;
