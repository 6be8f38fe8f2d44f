UPDATE tapered SET n = n + 1;
