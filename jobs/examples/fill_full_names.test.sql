TRUNCATE customers CASCADE;
INSERT INTO customers (id, first_name, last_name, email)
SELECT id, 'First', 'Last', 'customer@example.com' FROM generate_series(1, 4) id;
TRUNCATE notices;
UPDATE customers SET full_name = 'Chosen' WHERE id = 2;
-- @run
SELECT id, full_name, body FROM customers LEFT JOIN notices ON customer_id = id WHERE id < 3 ORDER BY id;
-- => 1 | First Last | We now address you as First Last
-- => 2 | Chosen     | NULL
SELECT count(*) = 3 FROM notices;
