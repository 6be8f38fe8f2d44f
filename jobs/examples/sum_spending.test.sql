TRUNCATE accounts, customers, archived_orders CASCADE;
INSERT INTO accounts VALUES (1, 10), (2, 20);
INSERT INTO customers (id, first_name, last_name, email)
SELECT id, 'First', 'Last', 'customer@example.com' FROM generate_series(1, 4) id;
INSERT INTO orders VALUES (1, 1, 1, 100, '2020-01-01'), (2, 1, 1, 250, '2020-01-02'), (3, 2, 3, 40, '2020-01-03');
UPDATE customers SET spent_cents = 7 WHERE id = 4;
-- @run
SELECT array_agg(spent_cents ORDER BY id) FROM customers;
-- => {350,0,40,7}
