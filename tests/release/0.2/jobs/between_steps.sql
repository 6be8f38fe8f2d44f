UPDATE between_steps SET n = n + 1 WHERE account = 0;
-- Computed again after the first batch, this count would add nothing.
UPDATE between_steps SET n = n + (SELECT count(*) / 40 FROM between_steps WHERE n = 0) WHERE account <> 0;
