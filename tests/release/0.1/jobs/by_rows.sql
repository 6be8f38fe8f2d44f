-- @query
SELECT id, 1 AS step FROM by_rows;
-- @update
UPDATE by_rows SET n = n + r.step FROM :rows AS r WHERE by_rows.id = r.id;
-- @count
SELECT count(*) FROM by_rows;
