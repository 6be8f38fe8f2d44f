-- @key id
-- @query
SELECT id FROM by_keys FOR UPDATE;
-- @update
UPDATE by_keys SET n = n + 1 WHERE id = ANY(:keys);
