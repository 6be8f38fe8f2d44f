UPDATE diesel SET n = n + 1;
