UPDATE scattered SET n = n + 1;
