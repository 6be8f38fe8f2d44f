TRUNCATE accounts, customers, archived_orders CASCADE;
INSERT INTO accounts VALUES (1, 10), (2, 20);
INSERT INTO customers (id, first_name, last_name, email)
SELECT id, 'First', 'Last', 'customer@example.com' FROM generate_series(1, 4) id;
INSERT INTO orders SELECT id, 1 + id % 2, 1, 1000, '2020-01-01' FROM generate_series(1, 6) id;
-- @run
SELECT account_id, total_cents, count(*) FROM orders GROUP BY 1, 2 ORDER BY 1;
-- => 1 | 1100 | 3
-- => 2 | 1200 | 3
