-- @key at, span
-- @query
SELECT at, span, id FROM two_columns;
-- @update
UPDATE two_columns SET n = n + 1 FROM :rows AS r WHERE two_columns.id = r.id;
