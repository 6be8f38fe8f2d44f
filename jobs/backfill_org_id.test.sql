TRUNCATE posts, users, organizations;
INSERT INTO organizations VALUES (1, 'Acme'), (2, 'Globex');
INSERT INTO users VALUES (10, 'ann', 1), (20, 'bob', 2);
INSERT INTO posts (id, user_id, organization_id, uid, slug, created_at, title, body)
SELECT id, author, organization, gen_random_uuid(), 'post', now(), 'Post', ''
FROM (VALUES (1, 10, NULL), (2, 20, NULL), (3, 10, 2), (4, 99, NULL), (5, 20, NULL))
     AS given (id, author, organization);

-- @run

-- A post that has an organization keeps it, and one with no author gets none.
SELECT id, organization_id FROM posts ORDER BY id;
-- => 1 | 1
-- => 2 | 2
-- => 3 | 2
-- => 4 | NULL
-- => 5 | 2
