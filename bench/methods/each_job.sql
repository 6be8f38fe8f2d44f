-- @key id
-- @query
SELECT posts.id, users.org_id FROM posts JOIN users ON users.id = user_id WHERE organization_id IS NULL;
-- @each
UPDATE posts SET organization_id = :org_id WHERE id = :id AND organization_id IS NULL;
