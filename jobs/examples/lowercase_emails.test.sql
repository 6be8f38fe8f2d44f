TRUNCATE customers CASCADE;
INSERT INTO customers (id, first_name, last_name, email)
SELECT id, 'First', 'Last', 'customer@example.com' FROM generate_series(1, 4) id;
UPDATE customers SET email = 'Ann@Example.COM' WHERE id = 3;
-- @run
SELECT email, count(*) FROM customers GROUP BY email ORDER BY email;
-- => ann@example.com      | 1
-- => customer@example.com | 3
