TRUNCATE customers CASCADE;
INSERT INTO customers (id, first_name, last_name, email)
SELECT id, 'First', 'Last', 'customer@example.com' FROM generate_series(1, 4) id;
UPDATE customers SET email = 'ann@bücher.example' WHERE id = 3;
-- @run
SELECT ascii_email FROM customers WHERE id = 3;
-- => ann@xn--bcher-kva.example
SELECT ascii_email = email FROM customers WHERE id <> 3;
