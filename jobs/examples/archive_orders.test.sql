TRUNCATE accounts, customers, archived_orders CASCADE;
INSERT INTO accounts VALUES (1, 10), (2, 20);
INSERT INTO customers (id, first_name, last_name, email)
SELECT id, 'First', 'Last', 'customer@example.com' FROM generate_series(1, 4) id;
INSERT INTO orders VALUES (1, 1, 1, 100, '2020-05-05'), (2, 1, 1, 200, '2021-01-01'), (3, 1, 1, 300, '2020-12-31');
-- @run before=2021-01-01
SELECT id FROM orders;
-- => 2
SELECT id, total_cents FROM archived_orders ORDER BY id;
-- => 1 | 100
-- => 3 | 300
