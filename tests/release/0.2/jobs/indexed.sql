-- @indexes rebuild
UPDATE indexed SET n = n + 1;
