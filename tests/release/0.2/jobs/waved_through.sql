UPDATE waved_through SET n = n + 1;
