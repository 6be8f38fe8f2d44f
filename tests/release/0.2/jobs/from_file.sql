-- @input steps (id bigint PRIMARY KEY, step int)
UPDATE from_file SET n = n + steps.step FROM steps WHERE steps.id = from_file.id;
