-- @command pass_on
-- @key id
-- @query
SELECT id FROM piped;
-- @update
UPDATE piped SET n = n + 1 FROM :rows AS r WHERE piped.id = r.id;
