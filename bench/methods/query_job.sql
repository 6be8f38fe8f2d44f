-- @key id
-- @query
SELECT id FROM posts WHERE organization_id IS NULL;
-- @update
UPDATE posts SET organization_id = users.org_id
FROM users
WHERE users.id = posts.user_id AND posts.organization_id IS NULL AND posts.id = ANY(:keys);
