SELECT pg_sleep(2) FROM users LIMIT 1;
