UPDATE stored_part SET n = n + 1 WHERE account = 0;
-- Computed again after the first batch, this count would add nothing.
UPDATE stored_part SET n = n + (SELECT count(*) / 40 FROM stored_part WHERE n = 0) WHERE account <> 0;
