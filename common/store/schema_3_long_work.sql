-- The part of version 3 in which long work shows its progress.

-- A lane's own row is locked for as long as its turn lasts, so a second connection writes here, once a second.
CREATE TABLE {schema}.long_work (
    run_id text NOT NULL REFERENCES {schema}.runs ON DELETE CASCADE,
    lane integer NOT NULL,
    hold text,                        -- in place of the lane's
    reason text NOT NULL,
    valid_until timestamptz NOT NULL, -- the row of a process that has died is passed over after this
    PRIMARY KEY (run_id, lane)
);
