TRUNCATE accounts, customers, archived_orders CASCADE;
INSERT INTO accounts VALUES (1, 10), (2, 20);
INSERT INTO customers (id, first_name, last_name, email)
SELECT id, 'First', 'Last', 'customer@example.com' FROM generate_series(1, 4) id;
INSERT INTO orders SELECT id, 1, 1 + id % 3, 100, '2020-06-01' FROM generate_series(1, 4) id;
INSERT INTO orders VALUES (5, 1, 4, 100, '2021-01-01');
-- @run
SELECT array_agg(points ORDER BY id) FROM customers;
-- => {25,50,25,0}
