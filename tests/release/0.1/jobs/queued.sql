-- @table queued
UPDATE queued SET n = n + 1 WHERE :batch;
