-- Stores an embedding of each document, from an API that takes 100 texts at a time.
-- @command embed.py
-- @keep-alive
-- @batch-size 100
-- @on-error skip
-- @key id
-- @query
SELECT id, body FROM documents WHERE embedding IS NULL;
-- @update
UPDATE documents SET embedding = answer.embedding
FROM :rows AS answer
WHERE documents.id = answer.id AND documents.body = answer.body;
