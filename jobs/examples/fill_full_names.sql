-- Fills in each customer's full name, and leaves them a notice.
-- @key id
-- @query
SELECT id, concat_ws(' ', first_name, last_name) AS name FROM customers WHERE full_name IS NULL;
-- @each
UPDATE customers SET full_name = :name WHERE id = :id AND full_name IS NULL;
INSERT INTO notices VALUES (:id, 'We now address you as ' || :name);
