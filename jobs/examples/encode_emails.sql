-- Stores each address with its domain in ASCII, which SQL cannot work out.
-- @command encode_emails.py
-- @key id
-- @query
SELECT id, email FROM customers WHERE ascii_email IS NULL;
-- @update
UPDATE customers SET ascii_email = encoded.ascii_email
FROM :rows AS encoded
WHERE customers.id = encoded.id AND customers.email = encoded.email;
