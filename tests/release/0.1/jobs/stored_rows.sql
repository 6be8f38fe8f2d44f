-- @snapshot
-- @expect-all
-- @key id
-- @query
SELECT id, 1 - n AS step FROM stored_rows;
-- @update
UPDATE stored_rows SET n = n + r.step FROM :rows AS r WHERE stored_rows.id = r.id;
