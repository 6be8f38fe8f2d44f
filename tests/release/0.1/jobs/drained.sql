-- @drain
-- @key id
-- @query
SELECT id FROM drained WHERE n = 0;
-- @update
UPDATE drained SET n = n + 1 WHERE id = ANY(:keys);
