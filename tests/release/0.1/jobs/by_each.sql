-- @key id
-- @query
SELECT id FROM by_each;
-- @each
UPDATE by_each SET n = n + 1 WHERE id = :id;
