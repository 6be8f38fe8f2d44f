-- @table parted
UPDATE parted SET n = n + 1 WHERE :batch;
