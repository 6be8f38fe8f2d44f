-- @schemas
SELECT unnest(ARRAY['east', 'north', 'west']);
-- @update
UPDATE each_schema SET n = n + 1;
