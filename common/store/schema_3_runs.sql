-- The part of the upgrade to version 3 that needs the functions.

UPDATE {schema}.runs r SET written = {schema}.written_by(r) WHERE NOT active;

UPDATE {schema}.runs r
SET keeps_order = true, comes_after = {schema}.unfinished_before(r, plan->'origin_session'->>'search_path', '{}')
WHERE touches IS NOT NULL AND started_at IS NULL;

-- A folder whose name starts with a digit is a migration's. Of any other, only `enqueue` can tell that it is not
-- the jobs folder; see control/namesakes.h.
PERFORM {schema}.rename_run(id, folder) FROM {schema}.runs,
    substring(plan->>'file' FROM '(?i)(?:^|/)([0-9][A-Za-z0-9_.-]*)/(migration|up)[.]sql$') folder
WHERE lower(job) IN ('migration', 'up') AND length(folder) <= {most_name_bytes};

PERFORM {schema}.secure_run(id) FROM {schema}.runs;
