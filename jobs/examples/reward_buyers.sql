-- Gives 10 points to each customer who has ordered.
-- @key id
-- @query
SELECT id FROM customers
WHERE EXISTS (SELECT FROM orders WHERE customer_id = customers.id)
FOR UPDATE;
-- @update
UPDATE customers SET points = points + 10 WHERE id = ANY(:keys);
