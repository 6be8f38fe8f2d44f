TRUNCATE posts;
INSERT INTO posts (id, title, user_id, uid, slug, created_at, body)
SELECT id, title, 1, gen_random_uuid(), 'old', now(), ''
FROM (VALUES (1, 'Hello, World!'), (2, '  C in 2 days'), (3, 'A title that is too long')) AS given (id, title);
-- @run longest=12
SELECT slug FROM posts ORDER BY id;
-- => hello-world
-- => c-in-2-days
-- => a-title-that
