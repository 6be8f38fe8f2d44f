UPDATE prisma SET n = n + 1;
