-- The release took this job, though its LIMIT counts in each batch.
-- @table limited
UPDATE limited SET n = n + 1 WHERE id IN (SELECT id FROM limited WHERE :batch LIMIT 1000);
