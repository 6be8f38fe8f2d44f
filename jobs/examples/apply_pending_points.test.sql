TRUNCATE customers CASCADE;
INSERT INTO customers (id, first_name, last_name, email)
SELECT id, 'First', 'Last', 'customer@example.com' FROM generate_series(1, 4) id;
TRUNCATE pending_points;
INSERT INTO pending_points VALUES (1, 1, 5), (2, 2, 7), (3, 1, 10);
-- @run
SELECT array_agg(points ORDER BY id) FROM customers;
-- => {15,7,0,0}
SELECT NOT EXISTS (SELECT FROM pending_points);
